#pragma once

#include "core/feedback.h"
#include "core/k46/risk.h"
#include "gis/hazard/surroundings.h"
#include "gis/raster/raster_writer.h"

namespace surgeline {

/// Something that follows from the flash density and the soil at a place.
struct HazardMeasure {
  std::function<double(const k46::Hazard&)> value;
  Band band;
  std::string legend_unit;
  bool high_is_bad = true;
};

/// The frame of the grid whose cells are smaller on the ground.
[[nodiscard]] Frame finer_frame(const std::array<HazardSource, 2>& hazards);

/// Writes and commits the map of a measure, from flash density and resistivity. Returns its lowest and highest value.
std::pair<float, float> write_hazard_map(const std::array<HazardSource, 2>& hazards, const Frame& frame,
                                         const HazardMeasure& measure, OutputFile& output, const Feedback& feedback);

}  // namespace surgeline
