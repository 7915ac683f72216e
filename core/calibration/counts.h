#pragma once

#include <optional>
#include <span>

#include "core/network/point.h"

/// Sets fault records beside predicted damages. docs/calibration.md has the method.
namespace surgeline::calibration {

/// A fault's part on one line.
struct Count {
  Index line = 0;
  Index fault = 0;
  double weight = 1;  ///< It may be below 0, where what chance explains has been taken off.
  std::optional<std::int64_t> day;
};

/// Observed over predicted, with 95 % limits.
struct Factor {
  double observed = 0;
  double predicted = 0;
  double low = 0;
  double high = 0;

  [[nodiscard]] double value() const { return std::max(0.0, observed) / predicted; }
};

/// A storm's faults come in over some days, so the variance is taken from week to week.
inline constexpr std::int64_t days_in_a_block = 7;

/// The limits are a gamma interval for a sum of weighted Poisson counts, whose variance is that of the weeks and never
/// less than that of independent faults. Faults with no day count as independent. `predicted` is above 0.
[[nodiscard]] Factor estimate_factor(std::span<const Count> counts, double predicted);

/// Whether a factor rests on under 20 faults, or its limits are more than 4 times apart.
[[nodiscard]] bool is_too_few(const Factor& factor);

/// A line that fails far more than predicted.
struct Suspect {
  Index line = 0;
  double observed = 0;
  double expected = 0;
  double chance = 0;  ///< Of so many by luck.
};

/// The lines with at least 3 faults and 3 times those `expected`, so many that luck would give any such line among all
/// less than once in 20. A line's faults of one week count as one, since one storm may bring several. The least likely
/// comes first.
[[nodiscard]] std::vector<Suspect> find_suspects(std::span<const Count> counts, std::span<const double> expected);

}  // namespace surgeline::calibration
