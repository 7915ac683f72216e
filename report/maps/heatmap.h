#pragma once

#include "gis/raster/raster_writer.h"
#include "report/maps/footprint.h"

namespace surgeline {

/// The widest smoothing, as a standard deviation in cells.
inline constexpr double max_smoothing_cells = 40;

/// How far a Gaussian of that standard deviation is followed, in cells.
[[nodiscard]] int smoothing_radius(double sigma_cells);

/// Writes and commits the bands that docs/maps.md lists, a tile at a time. The frame is north-up in the footprint's
/// CRS, and reaches `smoothing_radius` beyond its extent. Smoothing spreads the bands that add up, and keeps their
/// sums.
void write_heatmap(const Footprint& footprint, const Frame& frame, double sigma_cells, OutputFile& output,
                   const Feedback& feedback);

}  // namespace surgeline
