#pragma once

#include "core/calibration/counts.h"

namespace surgeline::calibration {

/// How well a score puts first the lines that fail.
struct Gain {
  Polyline curve;     ///< The share of faults against the share of lines, the highest scores first. Ties are one step.
  double area = 0.5;  ///< Under it: 0.5 is no better than chance.

  [[nodiscard]] double at(double share_of_lines) const;
};

struct Ranking {
  Gain by_risk;
  Gain by_length;
  double margin =
      0;  ///< The 95 % margin of the difference of their areas, allowing for storms and for repeats on a line.

  [[nodiscard]] bool risk_is_better() const { return by_risk.area - by_length.area > margin + 1e-9; }
};

/// `predicted` and `length` have an entry for each line. The counts' weights must add up to more than 0.
[[nodiscard]] Ranking compare_rankings(std::span<const Count> counts, std::span<const double> predicted,
                                       std::span<const double> length);

}  // namespace surgeline::calibration
