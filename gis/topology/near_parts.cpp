#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include "gis/topology/gaps.h"

namespace surgeline {

std::vector<Index> parts_of(const Network& network) {
  DisjointSets sets(network.vertices.size());
  for (const Edge& edge : network.edges) sets.join(edge.from, edge.to);
  std::vector<Index> parts(network.vertices.size());
  for (Index vertex = 0; vertex < parts.size(); ++vertex) parts[vertex] = sets.find(vertex);
  return parts;
}

std::vector<PartGap> gaps_between_parts(const Drawing& drawing, const Network& network, double reach_m) {
  const Plant& plant = drawing.plant;
  const std::vector<Index> parts = parts_of(network);
  std::vector<Index> part_of(plant.routes.strands.size(), no_index);
  std::vector<bool> drawn(part_of.size());
  for (const Edge& edge : network.edges) {
    part_of[edge.strand] = parts[edge.from];
    drawn[edge.strand] = !plant.cable_of(edge.strand).flags.has(Flag::assumed_drop);
  }
  const auto in_first = [&](const Edge& edge) { return parts[edge.from] == parts[network.edges.front().from]; };
  if (std::all_of(network.edges.begin(), network.edges.end(), in_first)) return {};

  const RouteIndex index(plant.routes, drawing.plane, drawn);
  std::vector<Approach> approaches(part_of.size());
  tbb::parallel_for(tbb::blocked_range<Index>(0, static_cast<Index>(part_of.size()), 1024), [&](const auto& range) {
    const Geos geos;
    for (Index strand = range.begin(); strand < range.end(); ++strand) {
      if (drawn[strand])
        approaches[strand] = index.approach(geos, drawing.on_plane(strand), plant.routes.along_of(strand), reach_m,
                                            [&](Index other) { return part_of[other] != part_of[strand]; });
    }
  });
  std::map<Index, PartGap> narrowest;
  const auto rank = [&](const PartGap& gap) {
    return std::pair(gap.approach.width_m, std::string_view(plant.cable_of(gap.strand).id));
  };
  for (Index strand = 0; strand < part_of.size(); ++strand) {
    if (approaches[strand].other == no_index) continue;
    const PartGap gap{part_of[strand], strand, approaches[strand]};
    if (const auto [kept, added] = narrowest.emplace(gap.part, gap); !added && rank(gap) < rank(kept->second))
      kept->second = gap;
  }
  std::vector<PartGap> gaps;
  gaps.reserve(narrowest.size());
  for (const auto& entry : narrowest) gaps.push_back(entry.second);
  return gaps;
}

void doubt_near_parts(Drawing& drawing, const Topology& topology, const Snapping& snapping, Problems& problems) {
  if (topology.feed.has_exchanges) return;
  const std::vector<PartGap> gaps = gaps_between_parts(drawing, topology.network, near_part_m(snapping) + snap_slack_m);
  if (gaps.empty()) return;
  Plant& plant = drawing.plant;
  const std::vector<Index> parts = parts_of(topology.network);
  std::vector<bool> assumed(parts.size());
  for (const Area& area : topology.feed.areas) assumed[parts[area.steps.front().vertex]] = area.assumed;
  std::vector<bool> doubted(parts.size());
  for (const auto& [part, strand, approach] : gaps) {
    if (!assumed[part]) continue;
    doubted[part] = true;
    const std::string& other = plant.cable_of(approach.other).id;
    problems.push_back(
        {.code = "near_part",
         .severity = Severity::error,
         .feature_id = plant.cable_of(strand).id,
         .message = fmt::format(
             "{}: {} The two parts may be one, so their lines can exceed but are never ok. {}, or say where each "
             "starts with {} or {}.",
             plant.cite_cable(plant.routes.strands[strand].cable),
             approach.width_m <= snapping.cable_m
                 ? fmt::format("it crosses or touches cable {} and does not join it.", other)
                 : fmt::format("a gap of {:.1f} m parts it from cable {}.", approach.width_m, other),
             approach.width_m <= snapping.cable_m ? "End one of them where they are spliced"
                                                  : fmt::format("Close the gap, raise {}", Setting::snap_distance),
             Setting::exchanges, Setting::exchange_places),
         .place = plant.routes.point_at(strand, approach.at_m)});
  }
  for (const Edge& edge : topology.network.edges) {
    plant.cables[plant.routes.strands[edge.strand].cable].flags.set(Flag::doubtful_route, doubted[parts[edge.from]]);
  }
}

}  // namespace surgeline
