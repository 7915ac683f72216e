#include "gis/topology/graph.h"

#include "core/k46/factors.h"

namespace surgeline {
namespace {

/// Cuts of a strand this close together are one.
constexpr double same_cut_m = 0.001;

struct Cut {
  Index strand = 0;
  double at_m = 0;
  Index member = 0;  ///< Its number among the spots and cuts that make up the vertices.

  bool operator<(const Cut& other) const { return std::tie(strand, at_m) < std::tie(other.strand, other.at_m); }
};

bool is_zoned(const Plant& plant, Index strand) {
  const Flags flags = plant.cable_of(strand).flags;
  return !plant.environment.empty() && (flags.has(Flag::assumed_environment) || flags.has(Flag::assumed_drop));
}

std::optional<k46::Environment> zone_at(const Plant& plant, Index strand, double at_m) {
  if (!is_zoned(plant, strand)) return std::nullopt;
  const auto runs = plant.environment.runs(strand);
  const auto run = std::partition_point(runs.begin(), runs.end() - 1, [&](const Run& r) { return r.end_m < at_m; });
  for (std::size_t i = 0; i < names_of(k46::Environment{}).size(); ++i) {
    if (k46::environment_factor(static_cast<k46::Environment>(i)) == run->value)
      return static_cast<k46::Environment>(i);
  }
  return std::nullopt;
}

/// Every place where a strand is divided, in order along the strands, and numbered by position after the spots.
std::vector<Cut> find_cuts(const Plant& plant, const Meetings& joins, const std::vector<bool>& included,
                           std::size_t spots) {
  std::vector<Cut> cuts;
  for (const Tap& tap : joins.taps) {
    if (tap.onto.strand != no_index) cuts.push_back({tap.onto.strand, tap.onto.at_m});
  }
  for (const Anchor& site : joins.sites) {
    if (site.strand != no_index) cuts.push_back({site.strand, site.at_m});
  }
  for (Index strand = 0; strand < included.size(); ++strand) {
    if (!included[strand] || !is_zoned(plant, strand)) continue;
    for (const Run& run : plant.environment.runs(strand)) {
      if (run.end_m > same_cut_m && run.end_m < plant.routes.length_m(strand) - same_cut_m)
        cuts.push_back({strand, run.end_m});
    }
  }
  std::sort(cuts.begin(), cuts.end());
  const auto same = [](const Cut& a, const Cut& b) { return a.strand == b.strand && b.at_m - a.at_m < same_cut_m; };
  cuts.erase(std::unique(cuts.begin(), cuts.end(), same), cuts.end());

  std::vector<std::pair<Point, Index>> places;
  for (Index i = 0; i < cuts.size(); ++i) places.emplace_back(plant.routes.point_at(cuts[i].strand, cuts[i].at_m), i);
  std::sort(places.begin(), places.end());
  for (std::size_t i = 0; i < places.size(); ++i) cuts[places[i].second].member = static_cast<Index>(spots + i);
  return cuts;
}

}  // namespace

Network build_graph(const Drawing& drawing, const Spots& spots, const std::vector<bool>& included,
                    const Meetings& joins) {
  const Plant& plant = drawing.plant;
  const Routes& routes = plant.routes;
  Network network;
  const std::vector<Cut> cuts = find_cuts(plant, joins, included, spots.point.size());
  const auto member_at = [&](const Anchor& anchor) {
    if (anchor.strand == no_index) return anchor.spot;
    return std::prev(std::upper_bound(cuts.begin(), cuts.end(), Cut{anchor.strand, anchor.at_m}))->member;
  };
  std::vector<Point> places(spots.point.size() + cuts.size());
  DisjointSets members(places.size());
  for (Index spot = 0; spot < spots.point.size(); ++spot) {
    places[spot] = routes.points[spots.point[spot]];
  }
  for (const auto& [spot, other] : joins.merged) members.join(spot, other);
  for (const Cut& cut : cuts) places[cut.member] = routes.point_at(cut.strand, cut.at_m);
  for (const Tap& tap : joins.taps) members.join(tap.spot, member_at(tap.onto));

  std::vector<Index> vertex_of(places.size());
  for (Index member = 0; member < places.size(); ++member) {
    const Index first = members.find(member);
    vertex_of[member] = first == member ? static_cast<Index>(network.vertices.size()) : vertex_of[first];
    if (first == member) network.vertices.push_back(places[member]);
  }

  if (!spots.node.empty()) network.node_names.resize(network.vertices.size());
  for (Index spot = 0; spot < spots.node.size(); ++spot) {
    std::string& name = network.node_names[vertex_of[spot]];
    if (name.empty()) name = drawing.wiring.name_of(spots.node[spot]);
  }

  network.edges.reserve(routes.strands.size() + cuts.size());
  auto cut = cuts.begin();
  for (Index strand = 0; strand < routes.strands.size(); ++strand) {
    if (!included[strand]) continue;
    Cut from{strand, 0, spots.ends[strand][0]};
    for (bool last = false; !last;) {
      last = cut == cuts.end() || cut->strand != strand;
      const Cut to = last ? Cut{strand, routes.length_m(strand), spots.ends[strand][1]} : *cut++;
      network.edges.push_back({.strand = strand,
                               .from = vertex_of[from.member],
                               .to = vertex_of[to.member],
                               .zone = zone_at(plant, strand, (from.at_m + to.at_m) / 2),
                               .from_m = from.at_m,
                               .to_m = to.at_m});
      from = to;
    }
  }

  for (const Anchor& site : joins.sites) {
    const Index member = member_at(site);
    network.site_vertex.push_back(member == no_index ? no_index : vertex_of[member]);
  }
  network.index_sites();
  return network;
}

}  // namespace surgeline
