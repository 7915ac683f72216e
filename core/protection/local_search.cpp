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

  void thin_all() {
    Picks unused;
    thin(trial_.picks(), unused);
  }

  void spare_cables() {
    for (const Pick pick : trial_.picks()) {
      const Slot& own = slots_[pick.slot];
      const auto serves_the_same = [&](Index slot) {
        return slot < slots_.size() && slots_[slot].first_line == own.first_line &&
               slots_[slot].end_line == own.end_line;
      };
      // Such slots follow one another. The last is nearest to the lines' ends, and so shields them best.
      Index slot = pick.slot;
      while (own.cuts_cable && serves_the_same(slot + 1)) ++slot;
      for (; own.cuts_cable && serves_the_same(slot) && !move_to(pick, slot); --slot) feedback_.throw_if_cancelled();
    }
  }

  void run() {
    thin_all();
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
    if (witness_[slot] != no_index && trial_.violates(witness_[slot], kept_[witness_[slot]])) return false;
    for (Index line = slots_[slot].first_line; line < slots_[slot].end_line; ++line) {
      if (!trial_.violates(line, kept_[line])) continue;
      witness_[slot] = line;
      return false;
    }
    return true;
  }

  bool move_to(Pick pick, Index slot) {
    if (slots_[slot].cuts_cable || trial_.chosen().contains(slot)) return false;
    for (Pick other{slot, 0};
         other.measure < slots_[slot].measures.size() && trial_.cost_of(other) <= trial_.cost_of(pick);
         ++other.measure) {
      Picks undo{trial_.set({pick.slot}), trial_.set(other)};
      if (holds(slot)) return true;
      trial_.undo(undo);
    }
    return false;
  }

  /// The measures in place that share a line with a slot, other than its own.
  [[nodiscard]] Picks neighbours(Index slot) const {
    Picks found;
    const auto& chosen = trial_.chosen();
    for (Index above = slots_[slot].parent; above != no_index; above = slots_[above].parent) {
      if (const auto own = chosen.find(above); own != chosen.end()) found.push_back({above, own->second});
      trial_.charge(1);
    }
    std::reverse(found.begin(), found.end());
    for (auto own = chosen.upper_bound(slot); own != chosen.end() && own->first < slots_[slot].end_slot; ++own)
      found.push_back({own->first, own->second});
    trial_.charge(found.size());
    return found;
  }

  /// Drops or cheapens each of those measures where the lines allow it, the dearest first.
  void thin(Picks picks, Picks& undo) {
    std::stable_sort(picks.begin(), picks.end(),
                     [this](Pick a, Pick b) { return trial_.cost_of(a) > trial_.cost_of(b); });
    for (const Pick pick : picks) {
      if (spent()) return;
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
    const std::size_t until = trial_.effort() + (limit_ - std::min(limit_, trial_.effort())) / 4;
    for (Index slot = 0; slot < slots_.size() && trial_.effort() < until; ++slot) {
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
      if (spent() || (kept_[line] ? !cure(trial_, line, kept_, elsewhere, undo) : trial_.violates(line, false)))
        return false;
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
    std::size_t to_repeat = 0;
    for (const Pick pick : picks) {
      // The moves that save are made a second time, and that must fit too.
      const std::size_t start = trial_.effort();
      if (start + to_repeat >= limit_) break;
      if (move(pick, undo)) {
        saving.emplace_back(trial_.cost(), pick);
        to_repeat += trial_.effort() - start;
      }
      trial_.undo(undo);
    }
    std::stable_sort(saving.begin(), saving.end(), [](auto& a, auto& b) { return a.first < b.first; });
    for (const auto& entry : saving) !spent() && move(entry.second, undo) ? undo.clear() : trial_.undo(undo);
    return !saving.empty() && !spent();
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

void thin_out(Trial& trial, std::size_t effort_limit, const Feedback& feedback) {
  LocalSearch(trial, effort_limit, feedback).thin_all();
}

void spare_cables(Trial& trial, const Feedback& feedback) { LocalSearch(trial, 0, feedback).spare_cables(); }

}  // namespace surgeline
