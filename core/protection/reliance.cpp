#include "core/protection/reliance.h"

namespace surgeline {

Reliances find_reliances(Trial& trial) {
  Reliances all;
  if (trial.chosen().empty() && trial.accepted().empty()) return all;
  const auto standing = [&trial](Index line) {
    const Trial::Look look = trial.look(line);
    const double induced =
        look.verdict.risks.empty() ? 0 : look.verdict.risks[look.verdict.worst_node].damages_per_year;
    return std::pair(look.fails, induced + (look.line.direct_is_calculated ? look.line.direct_damages() : 0));
  };
  std::vector<std::pair<bool, double>> with;
  for (Index line = 0; line < trial.lines(); ++line) with.push_back(standing(line));
  const auto without = [&](const Slot& slot) {
    Reliance found;
    for (Index line = slot.first_line; line < slot.end_line; ++line) {
      const auto [fails, damages] = standing(line);
      if (fails && !with[line].first && trial.before(line) != Status::no_data) found.lines.push_back(line);
      found.damages_avoided += damages - with[line].second;
    }
    return found;
  };
  for (const Pick pick : trial.picks()) {
    trial.set({pick.slot});
    all.by_slot[pick.slot] = without(trial.slots()[pick.slot]);
    trial.set(pick);
  }
  for (std::size_t position = 0; position < trial.accepted().size(); ++position) {
    trial.set_accepted(position, false);
    all.accepted.push_back(without(trial.accepted()[position]));
    trial.set_accepted(position, true);
  }
  return all;
}

}  // namespace surgeline
