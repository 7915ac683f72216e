#include "gis/topology/repeated_ids.h"

#include <fmt/format.h>
#include <tbb/parallel_sort.h>

namespace surgeline {
namespace {

bool counts(const Cable& cable) { return !cable.left_out() && !cable.flags.has(Flag::assumed_drop); }
bool counts(const Site& site) { return site.in_service(); }

/// Calls `report(first, count)` for each id that repeats, in the order of the features.
template <class Features, class Report>
void find_repeats(const Features& features, Report report) {
  std::vector<std::pair<std::size_t, Index>> keys;
  keys.reserve(features.size());
  for (Index i = 0; i < features.size(); ++i) {
    if (counts(features[i])) keys.emplace_back(std::hash<std::string>()(features[i].id), i);
  }
  tbb::parallel_sort(keys.begin(), keys.end());
  std::vector<std::pair<Index, std::size_t>> repeats;
  for (std::size_t first = 0, end = 1; first < keys.size(); first = end++) {
    while (end < keys.size() && keys[end].first == keys[first].first &&
           features[keys[end].second].id == features[keys[first].second].id) {
      ++end;
    }
    if (end > first + 1) repeats.emplace_back(keys[first].second, end - first);
  }
  std::sort(repeats.begin(), repeats.end());
  for (const auto& [first, count] : repeats) report(first, count);
}

}  // namespace

void report_repeated_ids(const Plant& plant, Problems& problems) {
  const auto add = [&](const std::string& id, const std::string& cited, std::size_t count, std::optional<Point> place) {
    problems.push_back({.code = "duplicate_id",
                        .feature_id = id,
                        .message = fmt::format("{}: {} features have this id. Lines named after them are told apart by "
                                               "#2, #3 and so on. Give each its own id.",
                                               cited, count),
                        .place = place,
                        .count = count});
  };
  find_repeats(plant.cables, [&](Index cable, std::size_t count) {
    const auto [first, end] = plant.routes.strands_of(cable);
    add(plant.cables[cable].id, plant.cite_cable(cable), count,
        first < end ? std::optional(plant.routes.middle(first)) : std::nullopt);
  });
  find_repeats(plant.sites, [&](Index site, std::size_t count) {
    add(plant.sites[site].id, plant.cite_site(site), count, plant.sites[site].place);
  });
}

}  // namespace surgeline
