#include "core/protection/exact_search.h"

#include <cmath>

namespace surgeline {
namespace {

/// Bounds the depth of the recursion, which goes one level for each slot on a line.
constexpr Index max_slots = 400;

/// Lines left to exceed, and then cost.
struct Score {
  double uncured = 0;
  double cost = 0;

  Score operator+(Score other) const { return {uncured + other.uncured, cost + other.cost}; }
  Score operator-(Score other) const { return {uncured - other.uncured, cost - other.cost}; }
  [[nodiscard]] bool beats(Score other) const {
    return uncured < other.uncured || (uncured == other.uncured && cost < other.cost - least_saving);
  }
};

class ExactSearch {
 public:
  ExactSearch(Trial& trial, const Feedback& feedback) : trial_(trial), slots_(trial.slots()), feedback_(feedback) {
    for (const Slot& slot : slots_) cheapest_.push_back(slot.measures.front().cost);
    for (auto slot = static_cast<Index>(slots_.size()); slot-- > 0;) {
      if (const Index parent = slots_[slot].parent; parent != no_index)
        cheapest_[parent] = std::min(cheapest_[parent], cheapest_[slot]);
    }
    // A line that a given direct risk fails is beyond all measures. Leaving it out keeps the bounds tight.
    for (Index line = 0; line < trial.lines(); ++line) {
      const Trial::Look look = trial.look(line);
      hopeless_.push_back(look.verdict.flags.has(Flag::direct_risk) && !look.line.direct_is_calculated);
    }
  }

  /// Returns whether the search of the branch was completed.
  bool replan(Index slot, std::size_t effort_limit) {
    limit_ = effort_limit;
    Picks old;
    Score current;
    for (Index line = slots_[slot].first_line; line < slots_[slot].end_line; ++line) current = current + score_of(line);
    for (Index each = slot; each < slots_[slot].end_slot; ++each) {
      old.push_back(trial_.set({each}));
      current.cost += trial_.cost_of(old.back());
    }
    Picks better;
    const bool found = solve(slot, current, no_index, better).has_value();
    for (const Pick pick : found ? better : old) trial_.set(pick);
    return trial_.effort() < limit_;
  }

 private:
  bool fails(Index line) { return !hopeless_[line] && trial_.fails(line); }

  Score score_of(Index line) {
    if (hopeless_[line] || trial_.before(line) == Status::no_data) return {};
    const Trial::Look look = trial_.look(line);
    return {look.harmed ? INFINITY : look.fails ? 1.0 : 0};
  }

  /// A failing line of the slot, or `no_index`. `suspect` is tried first.
  Index find_failing(Index slot, Index suspect) {
    if (suspect != no_index && fails(suspect)) return suspect;
    for (Index line = slots_[slot].first_line; line < slots_[slot].end_line; ++line) {
      if (line != suspect && fails(line)) return line;
    }
    return no_index;
  }

  /// The best score under `bound` for a branch that has no measure yet, whose picks it appends; empty if there is none.
  /// `failing` is one of the branch's lines that is known to fail, or `no_index`.
  std::optional<Score> solve(Index slot, Score bound, Index failing, Picks& picks) {  // NOLINT(misc-no-recursion)
    if (!Score().beats(bound) || trial_.effort() >= limit_) return std::nullopt;
    feedback_.throw_if_cancelled();
    if (failing == no_index) failing = find_failing(slot, no_index);
    if (failing == no_index) return Score();
    if (!Score{0, cheapest_[slot]}.beats(bound)) return std::nullopt;

    std::optional<Score> best;
    const std::size_t kept = picks.size();
    for (Pick pick{slot}; pick.measure != slots_[slot].measures.size(); ++pick.measure) {
      const Score own{0, trial_.cost_of(pick)};
      if (!own.beats(best.value_or(bound))) break;
      trial_.set(pick);
      Picks tried{pick};
      const Index witness = pick.measure == no_index ? failing : find_failing(slot, failing);
      const auto rest = witness == no_index ? Score() : solve_beyond(slot, best.value_or(bound) - own, witness, tried);
      if (!rest) continue;
      best = own + *rest;
      picks.resize(kept);
      picks.insert(picks.end(), tried.begin(), tried.end());
    }
    trial_.set({slot});
    return best;
  }

  /// Likewise for the lines that have no later slot, and for the branches beyond the slot, the failing one first.
  std::optional<Score> solve_beyond(Index slot, Score bound, Index failing,
                                    Picks& picks) {  // NOLINT(misc-no-recursion)
    Score total;
    std::vector<Index> branches;
    Index line = slots_[slot].first_line;
    for (Index next = slot + 1;; next = slots_[next].end_slot) {
      const bool last = next == slots_[slot].end_slot;
      for (; line < (last ? slots_[slot].end_line : slots_[next].first_line); ++line) total = total + score_of(line);
      if (!total.beats(bound)) return std::nullopt;
      if (last) break;
      line = slots_[next].end_line;
      branches.insert(has_line(next, failing) ? branches.begin() : branches.end(), next);
    }
    for (const Index branch : branches) {
      const auto score = solve(branch, bound - total, has_line(branch, failing) ? failing : no_index, picks);
      if (!score) return std::nullopt;
      total = total + *score;
    }
    return total;
  }

  [[nodiscard]] bool has_line(Index slot, Index line) const {
    return slots_[slot].first_line <= line && line < slots_[slot].end_line;
  }

  Trial& trial_;
  const std::vector<Slot>& slots_;
  const Feedback& feedback_;
  std::vector<double> cheapest_;  ///< For each slot, the cheapest measure at or beyond it.
  std::vector<bool> hopeless_;
  std::size_t limit_ = 0;
};

}  // namespace

bool solve_exactly(Trial& trial, std::size_t effort_limit, const Feedback& feedback) {
  const std::vector<Slot>& slots = trial.slots();
  std::vector<Index> order(slots.size());
  for (Index slot = 0; slot < order.size(); ++slot) order[slot] = slot;
  const auto size = [&](Index slot) { return slots[slot].end_slot - slot; };
  std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return size(a) < size(b); });

  ExactSearch search(trial, feedback);
  std::vector<bool> too_hard(slots.size());
  for (const Index slot : order) {
    // No one branch may use up what is left.
    const std::size_t left = effort_limit - std::min(effort_limit, trial.effort());
    too_hard[slot] =
        too_hard[slot] || size(slot) > max_slots || left == 0 || !search.replan(slot, trial.effort() + left / 8);
    if (too_hard[slot] && slots[slot].parent != no_index) too_hard[slots[slot].parent] = true;
  }
  return std::find(too_hard.begin(), too_hard.end(), true) == too_hard.end();
}

}  // namespace surgeline
