#pragma once

#include <map>

#include "core/feedback.h"
#include "core/protection/cover.h"
#include "core/protection/route_options.h"

namespace surgeline {

/// What an area's lines are proved to need: sets of measures of which each line must have at least one. The cheapest
/// way to meet them all is a lower bound on the cost of a plan, and is often nearly a plan itself.
class Needs {
 public:
  /// The trial must outlive it, and has no measure in place yet but the accepted ones.
  Needs(Trial& trial, CoverSolver solver);

  /// Covers the needs of the `wanted` lines that are known, and then looks for needs that the cover leaves unmet, until
  /// `Trial::effort` reaches `effort_limit`. Returns whether it found any.
  bool tighten(const std::vector<bool>& wanted, bool whole, std::size_t effort_limit, const Feedback& feedback);

  /// The last cover, as at most one measure for each slot.
  [[nodiscard]] Picks picks() const;
  /// The `bound` that the last cover gave.
  [[nodiscard]] double last_bound() const { return cover_.bound; }

  /// A cost that no plan can beat in which the `wanted` lines pass. It leaves out the accepted measures.
  [[nodiscard]] double bound(const std::vector<bool>& wanted, bool whole);

 private:
  [[nodiscard]] Index item_of(Pick pick) const { return first_item_[pick.slot] + pick.measure; }
  void solve(const std::vector<bool>& wanted, bool whole);
  /// A need of the line that the last cover does not meet; empty if none is found.
  [[nodiscard]] std::vector<Index> unmet_need(const RouteOptions& route, std::size_t effort_limit);

  Trial& trial_;
  CoverSolver solver_;
  Changes fixed_;
  Sectioner bare_;
  std::vector<Index> first_item_;  ///< For each slot.
  std::vector<double> costs_;
  std::map<std::vector<Index>, std::vector<Index>> lines_by_need_;
  Cover cover_;
};

}  // namespace surgeline
