#pragma once

#include "core/feedback.h"
#include "core/parallel.h"
#include "core/protection/candidates.h"

namespace surgeline {

enum class Strategy : std::uint8_t {
  cheapest,  ///< The least total cost that is found within the limit.
  standard,  ///< The loop of K.46 Appendix II.
};
constexpr Names<2> names_of(Strategy) { return {"cheapest", "standard"}; }

struct Planning {
  Rules rules;
  Strategy strategy = Strategy::cheapest;
  std::optional<double> budget;
  /// For the search, in seconds of one core. It is counted as work done and not by the clock, so that the plan is the
  /// same on every machine. Empty: half a second for each area, and at least 10 s in all.
  std::optional<double> time_limit_s;
};

/// A point on the curve of lines cured against money spent.
struct Spending {
  double cost = 0;
  std::size_t cured = 0;
};

struct Plan {
  std::vector<Measure> measures;  ///< The best value for money first.
  std::vector<Spending> curve;
  double cost = 0;
  double standard_cost = 0;  ///< Of the standard's loop, with no budget.
  std::size_t exceeding_before = 0;
  bool proved_cheapest = false;  ///< No choice of the candidates cures more lines, or as many for less.
  /// The lines that the plan would cure but for the budget, as an area and a position among its endings.
  std::vector<std::pair<Index, Index>> beyond_budget;

  [[nodiscard]] Changes changes(const Model& model) const;
};

/// Plans the protection of every area. No line that passes comes to fail, and `cheapest` is never dearer than
/// `standard` unless it cures more lines.
[[nodiscard]] Plan plan_protection(const Model& model, const Planning& planning, const Feedback& feedback = {},
                                   const ForEach& for_each = one_by_one);

}  // namespace surgeline
