#pragma once

#include "core/network/readings.h"
#include "core/network/verdict.h"
#include "report/figure/plot.h"

namespace surgeline {

struct LineProfile {
  std::string svg;
  Axis distance;  ///< From metres along the line to pixels.
};

/// A schematic of a line, with each section's share of the worst node's exposure, above each node's risk against
/// distance. `before`, if given, is drawn behind it in grey.
[[nodiscard]] LineProfile line_profile(const SectionedLine& line, const Criteria& criteria, Point size,
                                       const SectionedLine* before = nullptr,
                                       const std::optional<HiddenStretch>& difference = {});

}  // namespace surgeline
