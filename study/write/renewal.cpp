#include "study/write/renewal.h"

namespace surgeline {
namespace {

/// Marks the cables that need a new row, and lists the earlier rows that no cable has.
void match_cables(const RowDigests& digests, const RowMap& earlier, Renewal& renewal) {
  std::vector<std::pair<std::uint64_t, Index>> wanted;
  wanted.reserve(digests.cables.size());
  for (Index cable = 0; cable < digests.cables.size(); ++cable) wanted.emplace_back(digests.cables[cable], cable);
  std::sort(wanted.begin(), wanted.end());
  renewal.share.cables.assign(wanted.size(), true);
  std::vector<std::int64_t> gone;
  auto next = wanted.begin();
  for (const auto& row : earlier.cables) {
    while (next != wanted.end() && next->first < row.first) ++next;
    if (next == wanted.end() || next->first != row.first) {
      gone.push_back(row.second);
      continue;
    }
    renewal.share.cables[(next++)->second] = false;
    renewal.kept.cables.push_back(row);
  }
  std::sort(gone.begin(), gone.end());
  for (std::size_t i = 0; i < gone.size(); ++i) {
    if (i == 0 || gone[i] != gone[i - 1] + 1) renewal.gone.emplace_back(cables_layer, FidRange{gone[i], gone[i]});
    ++renewal.gone.back().second.end;
  }
}

}  // namespace

std::optional<Renewal> plan_renewal(const Study& study, const RowDigests& digests, const RowMap& earlier) {
  if (digests.common != earlier.common) return std::nullopt;
  Renewal renewal{.kept = {.path = earlier.path}};
  match_cables(digests, earlier, renewal);
  // Rows go into an index that exists some ten times as slowly as into a new one. A small file is quick either way.
  constexpr std::size_t small = 5000;
  if (digests.cables.size() - renewal.kept.cables.size() > std::max(small, digests.cables.size() / 6))
    return std::nullopt;

  // An area that has not changed is assessed all the same if a changed cable needs its tally.
  std::vector<bool> needed(digests.areas.size());
  for (Index cable = 0; cable < digests.cables.size(); ++cable) {
    for (const Index area : digests.areas_of[renewal.share.cables[cable] ? cable : no_index]) needed[area] = true;
  }
  for (Index area = 0; area < needed.size(); ++area) {
    const auto found = earlier.areas.find(study.model.feed.areas[area].exchange_id);
    if (!needed[area] && found != earlier.areas.end() && found->second.digest == digests.areas[area]) {
      renewal.kept.areas.insert(*found);
    } else {
      renewal.share.areas.push_back(area);
    }
  }
  for (const auto& [exchange, place] : earlier.areas) {
    if (renewal.kept.areas.contains(exchange)) continue;
    renewal.gone.insert(renewal.gone.end(), {{lines_layer, place.lines},
                                             {nodes_layer, place.nodes},
                                             {sections_layer, place.sections},
                                             {problems_layer, place.problems},
                                             {causes_layer, place.causes},
                                             {areas_layer, place.outline}});
  }
  constexpr FidRange all{0, std::numeric_limits<std::int64_t>::max()};
  renewal.gone.insert(renewal.gone.end(), {{problems_layer, earlier.problems}, {run_layer, all}, {ledger_layer, all}});
  return renewal;
}

}  // namespace surgeline
