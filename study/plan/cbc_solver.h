#pragma once

#include "core/protection/cover.h"

namespace surgeline {

/// A `CoverSolver` that uses COIN-OR's Clp and Cbc. Its work is limited by counts and not by the clock.
[[nodiscard]] Cover cover_by_cbc(const CoverProblem& problem, bool whole);

}  // namespace surgeline
