#include "core/protection/trial.h"

namespace surgeline {
namespace {

std::size_t assumed_earths(const Trial::Look& look) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < look.line.nodes.size(); ++i) {
    if (look.verdict.line.nodes[i].earth_ohm && !look.line.nodes[i].fittings.earth_ohm) ++count;
  }
  return count;
}

}  // namespace

Trial::Trial(const Model& model, Index area, std::vector<Slot> slots)
    : model_(model),
      area_(model.feed.areas[area]),
      slots_(std::move(slots)),
      last_slot_(area_.endings.size(), no_index),
      assumed_earths_(area_.endings.size()),
      sectioner_(model, area_, changes_) {
  Index next = 0;
  Index deepest = no_index;
  for (Index line = 0; line < area_.endings.size(); ++line) {
    while (next < slots_.size() && slots_[next].first_line <= line) deepest = next++;
    while (deepest != no_index && slots_[deepest].end_line <= line) deepest = slots_[deepest].parent;
    last_slot_[line] = deepest;
    const Look first = look(line);
    before_.push_back(first.verdict.status);
    assumed_earths_[line] = assumed_earths(first);
  }
}

std::vector<Index> Trial::slots_on(Index line) const {
  std::vector<Index> found;
  for (Index slot = last_slot_[line]; slot != no_index; slot = slots_[slot].parent) found.push_back(slot);
  return found;
}

Pick Trial::pick_at(Index slot) const {
  const auto found = chosen_.find(slot);
  return {slot, found == chosen_.end() ? no_index : found->second};
}

Pick Trial::set(Pick pick) {
  const Pick old = pick_at(pick.slot);
  if (old.measure == pick.measure) return old;
  const Slot& slot = slots_[pick.slot];
  if (old.measure != no_index) withdraw(slot.measures[old.measure], changes_);
  if (pick.measure == no_index) {
    chosen_.erase(pick.slot);
  } else {
    chosen_[pick.slot] = pick.measure;
    apply(slot.measures[pick.measure], model_, changes_);
  }
  sectioner_.forget_from(slot.step);
  return old;
}

void Trial::undo(Picks& picks) {
  for (; !picks.empty(); picks.pop_back()) set(picks.back());
}

void Trial::reset(const Picks& picks) {
  while (!chosen_.empty()) set({chosen_.begin()->first});
  for (const Pick pick : picks) set(pick);
}

Picks Trial::picks() const {
  Picks all;
  for (const auto& [slot, measure] : chosen_) all.push_back({slot, measure});
  return all;
}

double Trial::cost() const {
  double sum = 0;
  for (const auto& [slot, measure] : chosen_) sum += cost_of({slot, measure});
  return sum;
}

Trial::Look Trial::look(Index line) {
  Look look{.line = sectioner_.line(area_.endings[line])};
  look.verdict = assess_line(look.line, model_.criteria);
  look.fails = look.verdict.status == Status::exceeds || assumed_earths(look) > assumed_earths_[line];
  effort_ += 8 + 2 * look.line.nodes.size();
  return look;
}

}  // namespace surgeline
