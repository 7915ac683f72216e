#pragma once

#include <list>
#include <map>
#include <mutex>

#include "core/network/traversal.h"
#include "gis/hazard/band_rules.h"
#include "gis/hazard/grid_file.h"
#include "gis/hazard/netcdf_axes.h"
#include "gis/hazard/sampler.h"
#include "gis/io/crs.h"
#include "gis/io/gdal.h"

namespace surgeline {

/// A raster, read a tile at a time and only where it is asked for. Its memory does not grow with its size.
class Grid {
 public:
  /// Throws InputError if the raster cannot be read or placed, or the choice of band or variable is open.
  /// `decoding` is asked once what its values mean.
  Grid(const std::string& source, const GridChoice& choice, const std::function<Decode(const GridFacts&)>& decoding);

  [[nodiscard]] std::vector<std::string> warnings() const;

  [[nodiscard]] const Crs& crs() const { return *crs_; }
  [[nodiscard]] const std::vector<std::string>& files() const { return files_; }
  [[nodiscard]] int columns() const { return columns_; }
  [[nodiscard]] int rows() const { return rows_; }
  /// On uneven axes, that of an even grid with as many cells over the same land.
  [[nodiscard]] const std::array<double, 6>& geotransform() const { return to_world_; }

  /// From the grid's CRS to columns and rows, and back.
  [[nodiscard]] Point to_cells(Point point) const;
  [[nodiscard]] Point to_world(Point cells) const;
  /// Whether its cells differ in size, so that a straight line is not straight in columns and rows.
  [[nodiscard]] bool is_uneven() const { return uneven_; }
  /// On uneven axes: the shares of the way at which a segment meets the edges of cells, rising, and then 1.
  [[nodiscard]] std::vector<double> crossings(Point from, Point to) const;
  /// In a grid of degrees, the same place within half a turn of `longitude`. Otherwise the point itself.
  [[nodiscard]] Point beside(Point point, double longitude) const;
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

  void place(const std::string& own_crs, const std::string& fallback_crs);
  [[nodiscard]] Tile tile(Cell key) const;
  [[nodiscard]] std::vector<double> read_tile(Cell key) const;

  std::string name_;
  Dataset dataset_;
  Decode decode_;
  std::vector<std::string> files_;
  std::optional<LaidOut> laid_out_;
  bool uneven_ = false;
  bool zero_is_hole_;
  std::vector<std::pair<GDALRasterBand*, BandRules>> bands_;
  std::vector<GDALRasterBand*> alphas_;
  std::optional<Crs> crs_;
  int columns_ = 0;
  int rows_ = 0;
  std::array<double, 6> to_world_{};
  std::array<double, 6> to_cells_{};
  std::optional<double> full_turn_;
  std::int64_t columns_per_turn_ = 0;

  mutable std::mutex mutex_;
  mutable std::map<std::string, std::size_t> warnings_;
  mutable std::list<std::pair<Cell, Tile>> recent_;  ///< Most recently used first.
  mutable std::map<Cell, decltype(recent_)::iterator> cached_;
};

}  // namespace surgeline
