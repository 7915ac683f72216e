#pragma once

#include "core/feedback.h"
#include "core/k46/risk.h"
#include "gis/hazard/surroundings.h"
#include "gis/raster/raster_writer.h"

namespace surgeline {

/// The reach in km for a hazard.
using Reach = std::function<double(const k46::Hazard&)>;

/// The frame of the grid whose cells are smaller on the ground.
[[nodiscard]] Frame finer_frame(const std::array<HazardSource, 2>& hazards);

/// Writes and commits the map of reach from flash density and resistivity. Returns its shortest and longest, in km.
std::pair<float, float> write_reach(const std::array<HazardSource, 2>& hazards, const Frame& frame, const Reach& reach,
                                    OutputFile& output, const Feedback& feedback);

}  // namespace surgeline
