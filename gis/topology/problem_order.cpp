#include "gis/topology/problem_order.h"

#include "platform/sort_key.h"

namespace surgeline {

std::string problem_key(std::string_view code, std::string_view feature_id, std::optional<Point> place,
                        std::string_view message) {
  constexpr auto kinds = std::to_array<std::string_view>(
      {"stated_gap", "site_off_node", "duplicate_cable", "ambiguous_route", "assumed_drop", "site_unattached", "loop",
       "subscriber_at_exchange", "duplicate_id", "disconnected", "no_exchange", "loose_node", "near_part"});
  const auto* kind = std::find(kinds.begin(), kinds.end(), code);
  if (kind == kinds.end()) return "";
  const Point at = place.value_or(Point());
  return sort_key(static_cast<std::uint32_t>(kind - kinds.begin()), feature_id, at.x, at.y, message);
}

void sort_problems(Problems& problems) {
  std::vector<std::pair<std::string, std::size_t>> keys;
  keys.reserve(problems.size());
  for (const Problem& each : problems)
    keys.emplace_back(problem_key(each.code, each.feature_id, each.place, each.message), keys.size());
  std::sort(keys.begin(), keys.end());
  Problems sorted;
  sorted.reserve(problems.size());
  for (const auto& key : keys) sorted.push_back(std::move(problems[key.second]));
  problems = std::move(sorted);
}

}  // namespace surgeline
