#pragma once

#include "core/feedback.h"
#include "core/parallel.h"
#include "core/protection/candidates.h"
#include "core/protection/cover.h"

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
  /// For all the planning, in seconds of one core. It is counted as work done and not by the clock, so that the plan is
  /// the same on every machine. Empty: half a second for each area, and at least 10 s in all.
  std::optional<double> time_limit_s;
  CoverSolver solver = cover_by_ascent;  ///< A stronger one gives a closer bound, and often a cheaper plan.
  /// The lines of the whole network, where the model may be only some of its connected parts. Each area then gets the
  /// time limit's share by its lines, whatever the others need, and an accepted measure may lie elsewhere.
  std::optional<std::size_t> network_lines;
};

/// A point on the curve of lines cured against money spent.
struct Spending {
  double cost = 0;
  std::size_t cured = 0;
};

/// What a plan spends in one area, and the least that could be.
struct AreaBound {
  Index area = 0;
  double cost = 0;
  double lower_bound = 0;
};

/// A step of that curve: some measures of one area, which are bought together.
struct Stage {
  Index area = 0;
  double cost = 0;
  std::size_t cured = 0;
  /// Lines cured for each unit of cost, but no more than for any earlier stage of its area, which it may rest on.
  double worth = 0;
  std::size_t end_measure = 0;  ///< Its measures end here, and start where the last stage's or the accepted ones end.
};

/// An area's share of a plan's totals.
struct AreaSums {
  double standard_cost = 0;  ///< Without the accepted measures.
  std::size_t exceeding_before = 0;
  std::ptrdiff_t cured_by_accepted = 0;
  bool proved_cheapest = false;
};

/// A line counts as cured only if it passes on both readings.
struct Plan {
  std::vector<Measure> measures;  ///< The accepted ones, and then the best value for money first.
  std::vector<Spending> curve;
  double cost = 0;
  double standard_cost = 0;          ///< Of the standard's loop, with no budget.
  std::size_t exceeding_before = 0;  ///< On either reading.
  bool proved_cheapest = false;      ///< No choice of the candidates cures more lines, or as many for less.
  /// The lines that the plan would cure but for the budget, as an area and a position among its endings.
  std::vector<std::pair<Index, Index>> beyond_budget;
  /// No choice of the candidates that has the accepted measures, and under which the same lines pass, costs less.
  double lower_bound = 0;
  std::vector<AreaBound> bounds;  ///< For the areas that have a measure.
  std::vector<Stage> stages;
  std::vector<AreaSums> areas;

  [[nodiscard]] Changes changes(const Model& model) const;
};

/// `time_limit_s`, or its default.
[[nodiscard]] double seconds_allowed(const Planning& planning, const Model& model);
[[nodiscard]] double seconds_allowed(const Planning& planning, std::size_t areas);

/// The complaint about an accepted measure that no area offers.
[[nodiscard]] std::string no_candidate(const Rules& rules, const std::string& id);
/// Throws InputError if the budget does not cover the accepted measures.
void check_budget(double accepted_cost, double budget);

/// Plans the protection of every area. No line that passes, on both readings or on the standard's, comes to fail unless
/// by an accepted measure; and `cheapest` is never dearer than `standard` unless it cures more lines. Throws InputError
/// if an accepted measure is no candidate, or if the budget does not cover them.
[[nodiscard]] Plan plan_protection(const Model& model, const Planning& planning, const Feedback& feedback = {},
                                   const ForEach& for_each = one_by_one);

}  // namespace surgeline
