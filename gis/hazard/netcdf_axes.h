#pragma once

#include "gis/io/crs.h"
#include "gis/io/gdal.h"

namespace surgeline {

/// The edges of a grid's columns or rows, rising or falling.
struct CellEdges {
  std::vector<double> edges;

  /// In cells from the first edge. Beyond the ends it goes on at the size of the outer cells.
  [[nodiscard]] double position(double coordinate) const;
  [[nodiscard]] bool is_even() const;
};

/// A NetCDF variable, laid out by its own coordinate variables.
struct LaidOut {
  Dataset file;
  Dataset cells;  ///< Columns along x and rows along y, in the file's order, with a band for each other index.
  CellEdges x;
  CellEdges y;
  std::optional<Crs> crs;
};

/// GDAL's raster view takes a variable's last two dimensions for y and x, evenly spaced. Where that is wrong, this
/// gives the right view; otherwise, and for any other format, nothing. Throws InputError if an axis does not rise or
/// fall throughout.
[[nodiscard]] std::optional<LaidOut> lay_out(GDALDataset& variable, const std::string& name);

}  // namespace surgeline
