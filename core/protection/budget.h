#pragma once

#include <memory>

#include "core/feedback.h"
#include "core/protection/plan.h"
#include "core/protection/trial.h"

namespace surgeline {

/// A pick in one of several trials.
struct Purchase {
  std::size_t trial = 0;
  Pick pick;
};

struct Ranking {
  std::vector<Spending> curve;      ///< From nothing spent. At each point, no line that passed at first fails.
  std::vector<Purchase> purchases;  ///< In the order of the curve.
  std::vector<Stage> stages;        ///< Each with its own worth, and with the end of its purchases.
};

/// Buys the trials' measures again from nothing, always the set for one line that cures most lines for its cost.
/// If the budget does not cover them all, any other candidate may be bought too, and the trials are left with what was
/// bought. That choice is greedy, and is not proved the best.
[[nodiscard]] Ranking rank_by_value(const std::vector<std::unique_ptr<Trial>>& trials, double budget,
                                    const Feedback& feedback);

}  // namespace surgeline
