#pragma once

#include "core/feedback.h"
#include "core/protection/trial.h"

namespace surgeline {

/// Branch and bound on the tree of slots. Once the measures nearer the exchange are fixed, the branches beyond a point
/// share no line, and are solved apart.
///
/// It replaces the measures on each branch, from the outermost inwards, by those that cure most lines at least cost and
/// make no line fail that passed at first. It stops when `Trial::effort` reaches `effort_limit`. Returns whether it got
/// all the way in, so that no better plan exists among the candidates.
bool solve_exactly(Trial& trial, std::size_t effort_limit, const Feedback& feedback);

}  // namespace surgeline
