#include "core/protection/local_search.h"

#include "core/protection/curing.h"

namespace surgeline {
namespace {

class LocalSearch {
 public:
  LocalSearch(Trial& trial, std::size_t effort_limit, const Feedback& feedback)
      : trial_(trial),
        slots_(trial.slots()),
        limit_(effort_limit),
        feedback_(feedback),
        kept_(passing_lines(trial)),
        witness_(slots_.size(), no_index) {}

  void run() {
    Picks unused;
    thin(trial_.picks(), unused);
    while (take_best([this](Pick pick, Picks& undo) { return add(pick, undo); }, additions()) ||
           take_best([this](Pick pick, Picks& undo) { return replace(pick, undo); }, trial_.picks())) {
    }
  }

 private:
  [[nodiscard]] bool spent() const {
    feedback_.throw_if_cancelled();
    return trial_.effort() >= limit_;
  }

  /// Whether every kept line of a slot passes. The line that failed last time is tried first, and mostly fails again.
  bool holds(Index slot) {
    if (witness_[slot] != no_index && trial_.fails(witness_[slot])) return false;
    for (Index line = slots_[slot].first_line; line < slots_[slot].end_line; ++line) {
      if (!kept_[line] || !trial_.fails(line)) continue;
      witness_[slot] = line;
      return false;
    }
    return true;
  }

  /// The measures in place that share a line with a slot, other than its own.
  [[nodiscard]] Picks neighbours(Index slot) const {
    Picks found;
    for (const auto& [other, measure] : trial_.chosen()) {
      if (other >= slots_[slot].end_slot) break;
      if (other != slot && slots_[other].end_slot > slot) found.push_back({other, measure});
    }
    return found;
  }

  /// Drops or cheapens each of those measures where the lines allow it, the dearest first.
  void thin(Picks picks, Picks& undo) {
    std::stable_sort(picks.begin(), picks.end(),
                     [this](Pick a, Pick b) { return trial_.cost_of(a) > trial_.cost_of(b); });
    for (const Pick pick : picks) {
      Index cheaper = no_index;
      for (; cheaper != pick.measure; ++cheaper) {
        trial_.set({pick.slot, cheaper});
        if (holds(pick.slot)) break;
      }
      trial_.set({pick.slot, cheaper});
      if (cheaper != pick.measure) undo.push_back(pick);
    }
  }

  [[nodiscard]] Picks additions() const {
    Picks all;
    for (Index slot = 0; slot < slots_.size(); ++slot) {
      double at_stake = trial_.cost_of(trial_.pick_at(slot));
      for (const Pick pick : neighbours(slot)) at_stake += trial_.cost_of(pick);
      for (Index measure = 0; measure < slots_[slot].measures.size(); ++measure) {
        if (trial_.cost_of({slot, measure}) < at_stake && trial_.pick_at(slot).measure != measure)
          all.push_back({slot, measure});
      }
    }
    return all;
  }

  /// A move returns whether it leaves a cheaper plan in which every kept line passes.
  bool add(Pick pick, Picks& undo) {
    const double before = trial_.cost();
    undo.push_back(trial_.set(pick));
    thin(neighbours(pick.slot), undo);
    return trial_.cost() < before - least_saving && holds(pick.slot);
  }

  bool replace(Pick pick, Picks& undo) {
    const double before = trial_.cost();
    undo.push_back(trial_.set({pick.slot}));
    const Remedy elsewhere = [&](Trial& trial, Index line) { return best_value(trial, line, pick.slot); };
    for (Index line = slots_[pick.slot].first_line; line < slots_[pick.slot].end_line; ++line) {
      if (kept_[line] && !cure(trial_, line, kept_, elsewhere, undo)) return false;
      if (trial_.cost() > before + 2 * trial_.cost_of(pick)) return false;
    }
    thin(neighbours(pick.slot), undo);
    return trial_.cost() < before - least_saving;
  }

  /// Weighs every move, and then makes those that still save, the best first.
  template <class Move>
  bool take_best(Move move, const Picks& picks) {
    std::vector<std::pair<double, Pick>> saving;
    Picks undo;
    for (const Pick pick : picks) {
      if (spent()) break;
      if (move(pick, undo)) saving.emplace_back(trial_.cost(), pick);
      trial_.undo(undo);
    }
    std::stable_sort(saving.begin(), saving.end(), [](auto& a, auto& b) { return a.first < b.first; });
    for (const auto& entry : saving) move(entry.second, undo) ? undo.clear() : trial_.undo(undo);
    return !saving.empty();
  }

  Trial& trial_;
  const std::vector<Slot>& slots_;
  std::size_t limit_;
  const Feedback& feedback_;
  std::vector<bool> kept_;
  std::vector<Index> witness_;
};

}  // namespace

void improve(Trial& trial, std::size_t effort_limit, const Feedback& feedback) {
  LocalSearch(trial, effort_limit, feedback).run();
}

}  // namespace surgeline
