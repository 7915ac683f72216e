#pragma once

#include "core/network/area_assessment.h"

namespace surgeline {

/// A run of like cable, with the damages that it causes on all the lines through it.
struct Cause {
  std::vector<Index> steps;  ///< Away from the exchange.
  double length_m = 0;
  double damages_per_year = 0;
};

/// A stretch takes in no further cable once it is this long.
inline constexpr double cause_length_m = 1000;

/// The stretches of an area that cause most damage, the worst first. No two overlap. Cable is alike if it is laid alike
/// and is shielded or not alike. At a branch, a stretch stays on its cable if it can, and else follows the like cable
/// that causes most from there on. O(n log n).
[[nodiscard]] std::vector<Cause> main_causes(const Model& model, const Area& area, const AreaAssessment& assessed,
                                             std::size_t at_most);

/// The cable of the input that an assumed drop hangs from; `no_index` if the step is no such drop.
[[nodiscard]] Index host_of_drop(const Model& model, const Area& area, Index step);

}  // namespace surgeline
