#pragma once

#include "report/maps/hazard_map.h"
#include "tools/run/tool.h"

namespace surgeline {

/// The lowest and the highest value of a measure of the hazard.
struct HazardRange {
  double lowest = 0;
  double highest = 0;
  std::optional<Frame> frame;  ///< Empty where two numbers gave one value.
  std::vector<std::string> warnings;
};

/// Maps a measure of the request's flash density and soil. With two numbers and no output, it only works it out.
[[nodiscard]] HazardRange map_hazard(const Request& request, const HazardMeasure& measure);

}  // namespace surgeline
