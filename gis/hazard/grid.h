#pragma once

#include <list>
#include <map>
#include <mutex>

#include "core/network/traversal.h"
#include "core/setting.h"
#include "gis/hazard/sampler.h"
#include "gis/io/crs.h"
#include "gis/io/gdal.h"

namespace surgeline {

/// The choices that the user has for one map, for messages to name.
struct MapSettings {
  Setting source;
  Setting field;
  Setting variable;
  Setting band;
};

enum class Quantity : std::uint8_t { flash_density, resistivity, environment };

[[nodiscard]] constexpr MapSettings settings_of(Quantity quantity) {
  using enum Setting;
  if (quantity == Quantity::flash_density) return {flash_density, flash_field, flash_variable, flash_band};
  if (quantity == Quantity::resistivity)
    return {resistivity, resistivity_field, resistivity_variable, resistivity_band};
  return {environment, environment_field, environment_variable, environment_band};
}

struct GridChoice {
  std::string variable;  ///< Of a NetCDF or HDF file that has several.
  std::string band;      ///< A number from 1, or "mean". Needed where there are several.
  std::string fallback_crs;
  Quantity quantity = Quantity::flash_density;
};

/// A raster, read a tile at a time and only where it is asked for. Its memory does not grow with its size.
class Grid {
 public:
  /// Throws InputError if the raster cannot be read or placed, or the choice of band or variable is open.
  Grid(const std::string& source, const GridChoice& choice, Decode decode);

  [[nodiscard]] const Crs& crs() const { return *crs_; }
  [[nodiscard]] const std::vector<std::string>& files() const { return files_; }
  [[nodiscard]] int columns() const { return columns_; }
  [[nodiscard]] int rows() const { return rows_; }
  [[nodiscard]] const std::array<double, 6>& geotransform() const { return to_world_; }

  /// From the grid's CRS to columns and rows, and back.
  [[nodiscard]] Point to_cells(Point point) const;
  [[nodiscard]] Point to_world(Point cells) const;
  /// In a grid of degrees, the same place within half a turn of `longitude`. Otherwise the point itself.
  [[nodiscard]] Point near(Point point, double longitude) const;
  [[nodiscard]] double middle_x() const { return to_world({columns_ / 2.0, rows_ / 2.0}).x; }

  /// Reads cells for one thread, and holds on to the last tile.
  class Reader {
   public:
    explicit Reader(const Grid& grid) : grid_(grid) {}
    /// NaN outside the grid and where there is no data.
    [[nodiscard]] double value(Cell cell);
    /// The value at a point in the grid's CRS.
    [[nodiscard]] double value_at(Point point);

   private:
    const Grid& grid_;
    Cell key_{-1, -1};
    std::shared_ptr<const std::vector<double>> tile_;
  };

 private:
  using Tile = std::shared_ptr<const std::vector<double>>;

  void choose_variable(const GridChoice& choice);
  void choose_bands(const GridChoice& choice);
  void place(const GridChoice& choice);
  [[nodiscard]] Tile tile(Cell key) const;
  [[nodiscard]] std::vector<double> read_tile(Cell key) const;

  std::string name_;
  Dataset dataset_;
  Decode decode_;
  std::vector<std::string> files_;
  std::vector<GDALRasterBand*> bands_;
  std::optional<Crs> crs_;
  int columns_ = 0;
  int rows_ = 0;
  std::array<double, 6> to_world_{};
  std::array<double, 6> to_cells_{};
  std::optional<double> full_turn_;
  std::int64_t columns_per_turn_ = 0;

  mutable std::mutex mutex_;
  mutable std::list<std::pair<Cell, Tile>> recent_;  ///< Most recently used first.
  mutable std::map<Cell, decltype(recent_)::iterator> cached_;
};

}  // namespace surgeline
