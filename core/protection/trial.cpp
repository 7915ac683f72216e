#include "core/protection/trial.h"
#include <cmath>

namespace surgeline {
namespace {

std::size_t assumed_earths(const LineReading& look) {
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
      reader_(model, area_, changes_) {
  const auto is_accepted = [](const Slot& slot) { return slot.measures.front().accepted; };
  std::copy_if(slots_.begin(), slots_.end(), std::back_inserter(accepted_), is_accepted);
  if (std::erase_if(slots_, is_accepted) > 0) link_slots(slots_);
  for (std::size_t position = 0; position < accepted_.size(); ++position) set_accepted(position, true);
  Index next = 0;
  Index deepest = no_index;
  for (Index line = 0; line < area_.endings.size(); ++line) {
    while (next < slots_.size() && slots_[next].first_line <= line) deepest = next++;
    while (deepest != no_index && slots_[deepest].end_line <= line) deepest = slots_[deepest].parent;
    last_slot_[line] = deepest;
    const Readings first = reader_.read(area_.endings[line]);
    before_.push_back(first.higher().verdict.status);
    passed_standard_.push_back(first.standard.verdict.status == Status::ok);
    assumed_earths_[line] = assumed_earths(first.standard);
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
  reader_.forget_from(slot.step);
  cost_cents_ += std::llround(100 * cost_of(pick)) - std::llround(100 * cost_of(old));
  effort_ += 4;
  return old;
}

void Trial::set_accepted(std::size_t position, bool in_place) {
  const Slot& slot = accepted_[position];
  in_place ? apply(slot.measures.front(), model_, changes_) : withdraw(slot.measures.front(), changes_);
  reader_.forget_from(slot.step);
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

Trial::Look Trial::look(Index line) {
  Readings readings = reader_.read(area_.endings[line]);
  effort_ += 12 + 3 * readings.standard.line.nodes.size();
  const bool unpaid = assumed_earths(readings.standard) > assumed_earths_[line];
  const bool fails_standard = unpaid || readings.standard.verdict.status == Status::exceeds;
  const bool both_count = !standard_only_ || before_[line] == Status::ok;
  LineReading& counted = both_count && readings.second ? *readings.second : readings.standard;
  Look look{std::move(counted.line), std::move(counted.verdict)};
  look.fails = fails_standard || look.verdict.status == Status::exceeds;
  look.harmed = before_[line] == Status::ok ? look.fails : passed_standard_[line] && fails_standard;
  return look;
}

}  // namespace surgeline
