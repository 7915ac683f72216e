#include "gis/topology/join_faults.h"

#include <fmt/format.h>

#include <cmath>

#include "gis/topology/buildings.h"

namespace surgeline {
namespace {

/// No fault of drawing puts the ends of one node this far apart: two places have one name.
constexpr double other_place_m = 200;
/// Nor does it put a site this far from its node; or an exchange, which is often placed by its address, this far from
/// the several cables that name it.
constexpr double stray_site_m = 100;
constexpr double stray_exchange_m = 1000;

class NodeChecker {
 public:
  NodeChecker(Drawing& drawing, const Spots& spots, const Snapping& snapping, Problems& problems)
      : drawing_(drawing), plant_(drawing.plant), snapping_(snapping), problems_(problems) {
    // An end is twice its strand, and one more for the last. They are listed by position.
    std::vector<std::pair<Index, Index>> ends;
    for (Index strand = 0; strand < spots.ends.size(); ++strand) {
      for (Index end = 0; end < 2 && spots.has_ends(strand); ++end) {
        if (spots.is_stated(spots.ends[strand][end])) ends.emplace_back(spots.ends[strand][end], 2 * strand + end);
      }
    }
    std::sort(ends.begin(), ends.end(), [this](const auto& a, const auto& b) {
      return a.first != b.first ? a.first < b.first
                                : plant_.cable_of(a.second / 2).id < plant_.cable_of(b.second / 2).id;
    });
    ends_at_ = Groups(drawing.wiring.names.size(), [&](auto add) {
      for (const auto& [spot, end] : ends) add(spots.node[spot], end);
    });
  }

  void check_cables(Index node) {
    const auto ends = ends_at_[node];
    if (ends.size() < 2 || drawing_.wiring.buildings.contains(node)) return;
    const Index first = farthest(ends, on_plane(ends.front()));
    const Index second = farthest(ends, on_plane(first));
    const double gap_m = apart_m(on_plane(first), on_plane(second));
    if (gap_m <= snapping_.cable_m + snap_slack_m) return;
    const bool doubted = gap_m > other_place_m;
    for (const Index end : doubted ? ends : ends.first(0)) plant_.cables[cable_of(end)].flags.set(Flag::doubtful_route);
    const std::string& name = drawing_.wiring.names[node];
    const std::string gap = name.empty() ? fmt::format("two of its parts are drawn {:.1f} m apart", gap_m)
                                         : fmt::format("its end at the node {} is drawn {:.1f} m from that of cable {}",
                                                       name, gap_m, plant_.cables[cable_of(second)].id);
    problems_.push_back(
        {.code = "stated_gap",
         .severity = doubted ? Severity::error : Severity::warning,
         .feature_id = plant_.cables[cable_of(first)].id,
         .message = fmt::format(
             "{}: {}. {}", plant_.cite_cable(cable_of(first)), gap,
             doubted ? "No line on these cables can be ok. Give each place its own name, or redraw the cables."
                     : "They are joined, and the gap adds no length. Redraw them to meet, or correct the name."),
         .place = plant_.routes.points[point_of(first)]});
  }

  void check_site(Index site) {
    const Index node = drawing_.wiring.node_of(site);
    const auto ends = ends_at_[node];
    Site& own = plant_.sites[site];
    if (ends.empty() || !own.in_service()) return;
    if (drawing_.wiring.unplaced.contains(site)) {
      own.place = plant_.routes.points[point_of(ends.front())];
      drawing_.plane.sites[site] = on_plane(ends.front());
    }
    double gap_m = INFINITY;
    for (const Index end : ends) gap_m = std::min(gap_m, apart_m(on_plane(end), drawing_.plane.sites[site]));
    // A building that is out of reach has not been moved to its nearest wall.
    if (const auto outline = drawing_.plane.outlines.find(site); outline != drawing_.plane.outlines.end()) {
      double to_wall_m = INFINITY;
      for (const Index end : ends) to_wall_m = std::min(to_wall_m, distance_to_m(outline->second, on_plane(end)));
      if (to_wall_m > std::max(snapping_.site_m, snapping_.drop_m) + snap_slack_m) gap_m = to_wall_m;
    }
    if (gap_m <= snapping_.site_m + snap_slack_m) return;
    const bool doubted =
        gap_m > (own.kind == SiteKind::exchange && ends.size() > 1 ? stray_exchange_m
                                                                   : std::max(stray_site_m, snapping_.drop_m));
    own.flags.set(Flag::doubtful_route, doubted);
    problems_.push_back(
        {.code = "site_off_node",
         .severity = doubted ? Severity::error : Severity::warning,
         .feature_id = own.id,
         .message = fmt::format(
             "{}: it is drawn {:.1f} m from where cable {} ends at its node {}. {} Move the site, extend the cable, or "
             "correct the name.",
             plant_.cite_site(site), gap_m, plant_.cables[cable_of(ends.front())].id, drawing_.wiring.names[node],
             doubted ? "No line through it can be ok." : "It is taken to be at the node, and the gap adds no length."),
         .place = own.place});
  }

 private:
  [[nodiscard]] Index cable_of(Index end) const { return plant_.routes.strands[end / 2].cable; }
  [[nodiscard]] Index point_of(Index end) const { return drawing_.end_point(end / 2, end % 2); }
  [[nodiscard]] Point on_plane(Index end) const { return drawing_.plane.points[point_of(end)]; }

  [[nodiscard]] Index farthest(std::span<const Index> ends, Point from) const {
    return *std::max_element(ends.begin(), ends.end(),
                             [&](Index a, Index b) { return apart_m(on_plane(a), from) < apart_m(on_plane(b), from); });
  }

  Drawing& drawing_;
  Plant& plant_;
  Snapping snapping_;
  Problems& problems_;
  Groups ends_at_;  ///< For each node.
};

Problem toss_problem(const Plant& plant, const Toss& toss, const std::string& id, const std::string& cited,
                     std::string_view remedy, Point place) {
  return {.code = std::string(name_of(Flag::ambiguous_route)),
          .feature_id = id,
          .message = fmt::format("{}: it is taken to be on cable {}, and could as well be on cable {}. {}", cited,
                                 plant.cable_of(toss.taken).id, plant.cable_of(toss.passed_over).id, remedy),
          .place = place};
}

}  // namespace

void check_nodes(Drawing& drawing, const Spots& spots, const Snapping& snapping, Problems& problems) {
  if (spots.node.empty()) return;
  NodeChecker checker(drawing, spots, snapping, problems);
  for (Index node = 0; node < drawing.wiring.names.size(); ++node) checker.check_cables(node);
  for (Index site = 0; site < drawing.plant.sites.size(); ++site) checker.check_site(site);
}

void report_tosses(Drawing& drawing, const Spots& spots, Joins& joins, const std::vector<Toss>& of_sites,
                   Problems& problems) {
  Plant& plant = drawing.plant;
  std::map<Index, const Toss*> by_vertex;
  for (const Toss& toss : joins.tosses) by_vertex.emplace(joins.spots.find(toss.chooser), &toss);
  for (Index strand = 0; strand < spots.ends.size() && !by_vertex.empty(); ++strand) {
    for (const Index spot : spots.ends[strand]) {
      const auto found = spot == no_index ? by_vertex.end() : by_vertex.find(joins.spots.find(spot));
      if (found == by_vertex.end() || (spots.is_stated(spot) && spot != found->second->chooser)) continue;
      const Index cable = plant.routes.strands[strand].cable;
      plant.cables[cable].flags.set(Flag::ambiguous_route);
      problems.push_back(toss_problem(plant, *found->second, plant.cables[cable].id, plant.cite_cable(cable),
                                      "Give it its from_node and to_node.", plant.routes.points[spots.point[spot]]));
    }
  }
  for (const Toss& toss : of_sites) {
    Site& site = plant.sites[toss.chooser];
    site.flags.set(Flag::ambiguous_route);
    problems.push_back(toss_problem(plant, toss, site.id, plant.cite_site(toss.chooser),
                                    "Give it the node that it is at.", site.place));
  }
}

void report_drop(const Drawing& drawing, Index site, Index drop_strand, Index onto_strand, Problems& problems) {
  const Plant& plant = drawing.plant;
  problems.push_back({.code = std::string(name_of(Flag::assumed_drop)),
                      .severity = Severity::note,
                      .feature_id = plant.sites[site].id,
                      .message = fmt::format(
                          "{}: no cable is drawn to it, so it is given a bare aerial drop of {:.0f} m from cable {}. "
                          "Draw the real drop, or change {}.",
                          plant.cite_site(site), plant.routes.length_m(drop_strand), plant.cable_of(onto_strand).id,
                          Setting::longest_drop),
                      .place = plant.sites[site].place});
}

}  // namespace surgeline
