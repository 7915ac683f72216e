#pragma once

#include "core/protection/needs.h"

namespace surgeline {

/// Starts from the measures that the trial has, cures what it can on both readings, and then makes the plan cheaper
/// until `Trial::effort` reaches `effort_limit`. Returns whether no better plan exists among the candidates.
bool search(Trial& trial, Needs& needs, std::size_t effort_limit, const Feedback& feedback);

}  // namespace surgeline
