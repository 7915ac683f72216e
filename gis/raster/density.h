#pragma once

#include <map>

#include "core/feedback.h"
#include "gis/raster/raster_writer.h"
#include "gis/source/feature_source.h"

namespace surgeline {

/// Lightning that was observed, summed by position.
struct Observed {
  std::vector<std::pair<Point, double>> counts;
  double total = 0;
  std::size_t rows = 0;
  bool by_cell = false;  ///< The rows are counts at the centres of cells, and not single strokes.
  Box extent;            ///< Of all the rows, since lightning in a cloud shows where the network was looking.
  double in_cloud = 0;   ///< Left out of the counts.
  std::vector<std::string> warnings;
};

/// Reads strokes, or cell counts if `count_field` is given or a field is plainly a count. So that no strike is lost,
/// a row with no position or no readable count throws InputError.
[[nodiscard]] Observed read_observed(FeatureSource& source, const std::string& count_field,
                                     std::optional<double> full_turn, const Feedback& feedback);

/// The size of the cells whose centres the counts are at; empty if they lie on no square lattice.
[[nodiscard]] std::optional<double> lattice_step(const Observed& observed);

/// The area of a cell on the ellipsoid.
[[nodiscard]] double cell_area_km2(const Frame& frame, const Transform& to_degrees, const geod_geodesic& ellipsoid,
                                   Cell cell);

struct DensityFigures {
  std::size_t cells_hit = 0;
  double highest = 0;
};

/// Writes each cell's count times `per_count` over its true area. Cells with no lightning get 0.
DensityFigures write_density(const Observed& observed, const Frame& frame, double per_count, OutputFile& output,
                             const Feedback& feedback);

}  // namespace surgeline
