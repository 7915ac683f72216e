#pragma once

#include "core/protection/cover.h"

namespace surgeline {

/// A `CoverSolver` that uses Clp, the linear solver of COIN-OR's CBC. A whole cover is found by buying the largest
/// shares outright and solving again. Branching would raise the bound by under a thousandth.
[[nodiscard]] Cover cover_by_clp(const CoverProblem& problem, bool whole);

}  // namespace surgeline
