#include "gis/topology/repeated_ids.h"

#include <fmt/format.h>
#include <tbb/parallel_sort.h>

namespace surgeline {
namespace {

bool counts(const Cable& cable) { return !cable.left_out() && !cable.flags.has(Flag::assumed_drop); }
bool counts(const Site& site) { return site.in_service(); }

template <class Features>
std::vector<Repeat> repeats_among(const Features& features) {
  std::vector<std::pair<std::size_t, Index>> keys;
  keys.reserve(features.size());
  for (Index i = 0; i < features.size(); ++i) {
    if (counts(features[i])) keys.emplace_back(std::hash<std::string>()(features[i].id), i);
  }
  tbb::parallel_sort(keys.begin(), keys.end());
  std::vector<Repeat> repeats;
  for (std::size_t first = 0, end = 1; first < keys.size(); first = end++) {
    while (end < keys.size() && keys[end].first == keys[first].first &&
           features[keys[end].second].id == features[keys[first].second].id) {
      ++end;
    }
    if (end > first + 1) repeats.push_back({keys[first].second, static_cast<Index>(end - first)});
  }
  return repeats;
}

}  // namespace

RepeatedIds find_repeated_ids(const Plant& plant) { return {repeats_among(plant.cables), repeats_among(plant.sites)}; }

void report_repeated_ids(const Plant& plant, const RepeatedIds& repeated, Problems& problems) {
  const auto add = [&](const std::string& id, const std::string& cited, std::size_t count, std::optional<Point> place) {
    problems.push_back({.code = "duplicate_id",
                        .feature_id = id,
                        .message = fmt::format("{}: {} features have this id. Lines named after them are told apart by "
                                               "#2, #3 and so on. Give each its own id.",
                                               cited, count),
                        .place = place,
                        .count = count});
  };
  for (const auto& [cable, count] : repeated.cables) {
    const auto [first, end] = plant.routes.strands_of(cable);
    add(plant.cables[cable].id, plant.cite_cable(cable), count,
        first < end ? std::optional(plant.routes.middle(first)) : std::nullopt);
  }
  for (const auto& [site, count] : repeated.sites) {
    add(plant.sites[site].id, plant.cite_site(site), count, plant.sites[site].place);
  }
}

}  // namespace surgeline
