#pragma once

#include "core/names.h"
#include "gis/raster/blur.h"
#include "report/maps/footprint.h"

namespace surgeline {

/// The widest smoothing, as a standard deviation in cells.
inline constexpr double max_smoothing_cells = 40;

/// What a heatmap's style shows: the share of lines that exceed, the damages caused, or the worst line.
enum class HeatmapLook : std::uint8_t { share, damages, worst };
constexpr Names<3> names_of(HeatmapLook) { return {"share", "damages", "worst"}; }

struct HeatmapSpec {
  double count_sigma_cells = 0;    ///< The smoothing of the counts and of the lines' damages.
  double surface_sigma_cells = 0;  ///< That of the share and of the damages caused. It is no less than the other.
  HeatmapLook look = HeatmapLook::share;
};

/// Writes and commits the bands that docs/maps.md lists, a tile at a time. The frame is north-up in the footprint's
/// CRS, in metres, and covers its extent. Smoothing keeps the sums.
void write_heatmap(const Footprint& footprint, const Frame& frame, const HeatmapSpec& spec, OutputFile& output,
                   const Feedback& feedback);

}  // namespace surgeline
