#pragma once

#include <functional>

#include "core/feedback.h"
#include "core/protection/trial.h"

namespace surgeline {

/// Chooses the next measure for a line that fails; empty if it has none to offer.
using Remedy = std::function<std::optional<Pick>(Trial&, Index line)>;

/// K.46 Appendix II: an SPD, with its earth, at the node of highest risk that has none yet.
[[nodiscard]] std::optional<Pick> protect_worst_node(Trial& trial, Index line);

/// The measure on the line that takes most off its excess risk for its cost, at any slot but `barred`.
[[nodiscard]] std::optional<Pick> best_value(Trial& trial, Index line, Index barred = no_index);

/// Applies the remedy to a line until it passes, and likewise to every `kept` line that this makes fail, and any other
/// that it harms. If any of them cannot be cured, it changes nothing and returns false. Otherwise it appends to `undo`
/// what would undo its work.
bool cure(Trial& trial, Index line, const std::vector<bool>& kept, const Remedy& remedy, Picks& undo);

/// For each line, whether it passes now. Those that could not be assessed count as passing.
[[nodiscard]] std::vector<bool> passing_lines(Trial& trial);

/// Cures the failing lines one by one, the worst first, leaving those that the remedy cannot cure, and those that are
/// left when `Trial::effort` reaches `effort_limit`.
void cure_all(Trial& trial, const Remedy& remedy, const Feedback& feedback,
              std::size_t effort_limit = std::numeric_limits<std::size_t>::max());

}  // namespace surgeline
