#pragma once

#include <set>
#include <span>

#include "core/network/traversal.h"
#include "gis/io/crs.h"
#include "gis/io/gdal.h"
#include "gis/style/qml.h"
#include "platform/output_file.h"

namespace surgeline {

/// Where a raster's cells are.
struct Frame {
  Crs crs;
  std::array<double, 6> geotransform{};
  int columns = 0;
  int rows = 0;

  /// From columns and rows to the CRS.
  [[nodiscard]] Point to_world(Point cells) const;
};

/// The most cells that an output may have, counting empty ones.
inline constexpr double max_raster_cells = 2e9;

/// A north-up frame of square cells that covers a box, with cell corners at `origin` plus multiples of the cell.
/// Empty if it would have too many cells.
[[nodiscard]] std::optional<Frame> frame_around(const Crs& crs, const Box& box, double cell, Point origin = {});

/// A round cell size, in the box's unit, that gives a grid of a few thousand cells a side.
[[nodiscard]] double sensible_cell(const Box& box);

/// What a cell of an overview shows of the cells under it. With `mean_or_mark`, a value below 0 is a mark, and wins.
enum class Overview : std::uint8_t { highest, lowest, mean, mean_or_mark };

struct Band {
  std::string name;
  std::string unit;
  Overview overview = Overview::mean;
};

/// Writes a Cloud-Optimised GeoTIFF tile by tile, so memory does not grow with its size. NaN is no data, and so is
/// every tile that is never written. A QGIS style is written beside it.
class RasterWriter {
 public:
  static constexpr int tile_side = 256;
  static constexpr std::size_t tile_cells = std::size_t{tile_side} * tile_side;

  /// The output must outlive it.
  RasterWriter(OutputFile& output, const Frame& frame, std::vector<Band> bands);

  /// The number of tiles across and down.
  [[nodiscard]] Cell tiles() const;

  /// `values` has `tile_cells` for each band in turn, row by row. Those beyond the raster's edge are ignored.
  void write(Cell tile, std::span<float> values);

  /// Adds the overviews and commits the output.
  void commit(const RasterLook& look);

 private:
  void transfer(GDALRasterBand& band, GDALRWFlag direction, Cell tile, float* values) const;
  void add_overviews();
  void reduce(GDALRasterBand& from, GDALRasterBand& to, Overview overview, Cell tile,
              const std::set<Cell>& written) const;

  OutputFile& output_;
  std::vector<Band> bands_;
  Dataset scratch_;
  std::set<Cell> written_;
};

}  // namespace surgeline
