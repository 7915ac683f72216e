#pragma once

#include "core/feedback.h"
#include "core/protection/trial.h"

namespace surgeline {

/// Makes the trial's measures cheaper, and lets no line that passes come to fail. It adds a measure and drops those
/// that it makes needless, or drops one and cures its lines another way, until nothing helps or `Trial::effort` reaches
/// `effort_limit`.
void improve(Trial& trial, std::size_t effort_limit, const Feedback& feedback);

/// Drops or cheapens each measure that the passing lines can do without, the dearest first.
void thin_out(Trial& trial, std::size_t effort_limit, const Feedback& feedback);

/// Moves each joint that would cut a cable to a place that does not, where that serves the same lines for no more.
void spare_cables(Trial& trial, const Feedback& feedback);

}  // namespace surgeline
