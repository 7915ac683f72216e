#include "gis/topology/strays.h"

#include <fmt/format.h>

#include "gis/io/limits.h"
#include "gis/topology/left_out.h"
#include "text/words.h"

namespace surgeline {
namespace {

std::vector<Index> degrees_of(const Network& network) {
  std::vector<Index> degree(network.vertices.size());
  for (const Edge& edge : network.edges) {
    for (const Index vertex : {edge.from, edge.to}) ++degree[vertex];
  }
  return degree;
}

bool has_site(const Plant& plant, const Network& network, Index vertex, SiteKind kind) {
  const auto sites = network.sites_at[vertex];
  return std::any_of(sites.begin(), sites.end(), [&](Index site) { return plant.sites[site].kind == kind; });
}

void copy_strand(const Drawing& drawing, Index strand, LostPart& part) {
  const Plant& plant = drawing.plant;
  const Strand& own = plant.routes.strands[strand];
  part.routes.strands.push_back({own.cable, static_cast<Index>(part.plane.size()), own.point_count});
  for (Index point = own.first_point; point < own.first_point + own.point_count; ++point) {
    part.routes.points.push_back(plant.routes.points[point]);
    part.routes.along_m.push_back(plant.routes.along_m[point]);
    part.extent.include(part.plane.emplace_back(drawing.plane.points[point]));
  }
  part.names.push_back({plant.cables[own.cable].id, plant.cite_cable(own.cable)});
}

LostPart lost_part(const Drawing& drawing, const Network& network, const std::vector<Index>& edges,
                   const std::vector<Index>& degree) {
  const Plant& plant = drawing.plant;
  LostPart part;
  Index last = no_index;
  std::set<Index> vertices;
  for (const Index index : edges) {
    const Edge& edge = network.edges[index];
    if (edge.strand != last && !plant.cable_of(edge.strand).flags.has(Flag::assumed_drop)) {
      part.cables += last == no_index || &plant.cable_of(last) != &plant.cable_of(edge.strand) ? 1 : 0;
      copy_strand(drawing, last = edge.strand, part);
    }
    for (const auto& [vertex, side] : {std::pair(edge.from, 0U), {edge.to, 1U}}) {
      const bool subscribes = has_site(plant, network, vertex, SiteKind::subscriber);
      part.has_subscriber = part.has_subscriber || subscribes;
      part.has_remote = part.has_remote || has_site(plant, network, vertex, SiteKind::remote);
      if (!network.node_name(vertex).empty()) vertices.insert(vertex);
      if (degree[vertex] != 1) continue;
      const Index point = drawing.end_point(edge.strand, side);
      part.ends.push_back({static_cast<Index>(part.names.size() - 1), plant.routes.points[point],
                           drawing.plane.points[point], subscribes ? "" : std::string(network.node_name(vertex))});
      part.extent.include(drawing.plane.points[point]);
    }
  }
  for (const Index vertex : vertices) part.nodes.emplace_back(network.vertices[vertex], network.node_name(vertex));
  if (std::all_of(part.ends.begin(), part.ends.end(), [](const auto& end) { return end.node.empty(); }))
    part.ends.clear();
  return part;
}

std::vector<LoneSite> lone_sites(const Drawing& drawing, const Network& network, const Snapping& snapping) {
  const Plant& plant = drawing.plant;
  std::vector<Index> loose;
  for (Index site = 0; site < plant.sites.size(); ++site) {
    if (network.site_vertex[site] == no_index && plant.sites[site].in_service()) loose.push_back(site);
  }
  const std::vector<Index> others = left_out_cables_at(loose, drawing, snapping);
  std::vector<LoneSite> found;
  for (std::size_t i = 0; i < loose.size(); ++i) {
    const Site& site = plant.sites[loose[i]];
    Problem problem{.code = "site_unattached",
                    .severity = site.kind == SiteKind::joint ? Severity::warning : Severity::error,
                    .feature_id = site.id,
                    .message = plant.cite_site(loose[i]),
                    .place = site.place};
    if (others[i] != no_index) {
      const Cable& cable = plant.cables[others[i]];
      problem.severity = Severity::note;
      problem.message += fmt::format(
          ": this {} is on no line, since only cable {} reaches it, which is left out as {}. If copper serves it too, "
          "draw that.",
          name_of(site.kind), cable.id, name_of(*cable.left_out()));
    }
    found.push_back({std::move(problem), others[i] != no_index, drawing.plane.sites[loose[i]], site.kind});
    const auto outline = drawing.plane.outlines.find(loose[i]);
    if (outline == drawing.plane.outlines.end()) continue;
    for (const auto& ring : outline->second.rings) {
      Polyline& wall = found.back().walls.emplace_back();
      for (const Outline::Corner& corner : ring) wall.push_back(corner.on_plane);
    }
  }
  return found;
}

void keep_nearer(NearCable& kept, const NearCable& other) {
  if (std::tie(other.distance_m, other.id) < std::tie(kept.distance_m, kept.id)) kept = other;
}

/// With a margin for the plane's changing scale.
double on_plane_about(const Box& extent, double distance_m) {
  return 1.1 * (distance_m + 1) / std::min(metres_per_unit(extent.low), metres_per_unit(extent.high));
}

}  // namespace

double LostPart::reach() const {
  return on_plane_about(extent, std::max(from_point.other.distance_m, ends.empty() ? 0 : lost_part_m));
}

double LoneSite::reach() const {
  return is_explained
             ? -1
             : on_plane_about({on_plane, on_plane}, nearest.distance_m + (walls.empty() ? 0 : limits::building_m));
}

Strays find_strays(const Drawing& drawing, const Topology& topology, const Snapping& snapping) {
  Strays strays{.sites = lone_sites(drawing, topology.network, snapping)};
  const std::vector<Index> degree = topology.feed.unfed.empty() ? std::vector<Index>() : degrees_of(topology.network);
  for (const auto& edges : topology.feed.unfed)
    strays.parts.push_back(lost_part(drawing, topology.network, edges, degree));
  return strays;
}

StrayHelp::StrayHelp(const Drawing& drawing, const Topology& topology, const Snapping& snapping, Index number)
    : drawing_(drawing), topology_(topology), snapping_(snapping), number_(number) {}

void StrayHelp::index_fed_plant() {
  const Plant& plant = drawing_.plant;
  std::vector<bool> fed(plant.routes.strands.size());
  for (const Edge& edge : topology_.network.edges)
    fed[edge.strand] = !plant.cable_of(edge.strand).flags.has(Flag::assumed_drop);
  for (const auto& part : topology_.feed.unfed) {
    for (const Index edge : part) fed[topology_.network.edges[edge].strand] = false;
  }
  fed_.emplace(plant.routes, drawing_.plane, fed);
  degree_ = degrees_of(topology_.network);
}

NearCable StrayHelp::named(Index strand, double distance_m) const {
  const Index cable = drawing_.plant.routes.strands[strand].cable;
  const Cable& own = drawing_.plant.cables[cable];
  return {.distance_m = distance_m,
          .id = own.id,
          .states_ends = drawing_.wiring.ends_of(cable) != Wiring::Ends{no_index, no_index},
          .doubted = own.flags.has(Flag::doubtful_route),
          .drawing = number_,
          .cable = cable};
}

/// Of cables that meet at the nearest point, the one with the lowest id.
NearCable StrayHelp::nearest_in(const RouteIndex& index, Point place) const {
  const double distance = index.nearest(geos_, place).distance;
  NearCable best;
  index.visit_near(geos_, place, distance + snap_slack_m / metres_per_unit(place), [&](const Chunk& chunk) {
    if (const Foot foot = index.foot(chunk, place); foot.distance <= distance)
      keep_nearer(best, named(chunk.strand, foot.distance * metres_per_unit(place)));
  });
  return best;
}

/// Returns, for each point, a distance on the plane that the plant is no nearer than.
std::vector<double> StrayHelp::measure_from_points(LostPart& part) const {
  const Routes& routes = part.routes;
  std::vector<double> least(part.plane.size());
  std::vector<std::pair<Index, Index>> nearest;  // strands and points
  double nearest_m = part.from_point.other.distance_m;
  // A search is slow, and most points are ruled out by the last one that was searched from.
  Point searched = part.plane.front();
  double found = 0;
  for (Index strand = 0, point = 0; strand < routes.strands.size(); ++strand) {
    for (const Index end = point + routes.strands[strand].point_count; point < end; ++point) {
      const Point place = part.plane[point];
      const double scale = metres_per_unit(place);
      least[point] = found - std::hypot(place.x - searched.x, place.y - searched.y);
      if (least[point] * scale > nearest_m + snap_slack_m) continue;
      least[point] = found = fed_->nearest(geos_, searched = place).distance;
      if (found * scale < nearest_m) nearest.clear();
      if (found * scale <= nearest_m) nearest.emplace_back(strand, point);
      nearest_m = std::min(nearest_m, found * scale);
    }
  }
  const auto rank = [](const LostPart::Gap& gap) { return std::tie(gap.other.distance_m, gap.place, gap.other.id); };
  for (const auto& [strand, point] : nearest) {
    const LostPart::Gap gap{nearest_in(*fed_, part.plane[point]), strand, 0, routes.points[point]};
    if (rank(gap) < rank(part.from_point)) part.from_point = gap;
  }
  return least;
}

/// The middle of a segment may come nearer than any of the part's points, or cross.
void StrayHelp::measure_from_segments(LostPart& part, std::span<const double> least) const {
  const Routes& routes = part.routes;
  const double reach_m = std::min(part.from_point.other.distance_m, lost_part_m);
  const auto may_reach = [&](const Strand& strand) {
    for (Index i = strand.first_point; i + 1 < strand.first_point + strand.point_count; ++i) {
      const double length = std::hypot(part.plane[i + 1].x - part.plane[i].x, part.plane[i + 1].y - part.plane[i].y);
      if ((least[i] + least[i + 1] - length) / 2 * metres_per_unit(part.plane[i]) <= reach_m + snap_slack_m)
        return true;
    }
    return false;
  };
  for (Index strand = 0; strand < routes.strands.size() && reach_m >= snap_slack_m; ++strand) {
    if (!may_reach(routes.strands[strand])) continue;
    const auto plane =
        std::span(part.plane).subspan(routes.strands[strand].first_point, routes.strands[strand].point_count);
    const Approach found = fed_->approach(geos_, plane, routes.along_of(strand), reach_m, [](Index) { return true; });
    if (found.other == no_index) continue;
    LostPart::Gap gap{nearest_in(*fed_, point_along(plane, routes.along_of(strand), found.at_m)), strand, found.at_m,
                      routes.point_at(strand, found.at_m)};
    gap.other.distance_m = found.width_m;
    const auto rank = [&](const LostPart::Gap& each) {
      return std::tie(each.other.distance_m, routes.points_of(each.strand).front(), each.strand, each.at_m,
                      each.other.id);
    };
    if (rank(gap) < rank(part.from_segment)) part.from_segment = gap;
  }
}

bool StrayHelp::is_beside_fed_plant(Point place) const {
  const double radius = (snapping_.site_m + snap_slack_m) / metres_per_unit(place);
  bool found = false;
  fed_->visit_near(geos_, place, radius,
                   [&](const Chunk& chunk) { found = found || fed_->foot(chunk, place).distance <= radius; });
  return found;
}

void StrayHelp::find_free_end(LostPart::LooseEnd& end) const {
  const Network& network = topology_.network;
  const Point place = end.on_plane;
  fed_->visit_near(geos_, place, 1.01 * lost_part_m / metres_per_unit(place), [&](const Chunk& chunk) {
    const auto [first, last] =
        std::equal_range(network.edges.begin(), network.edges.end(), Edge{.strand = chunk.strand},
                         [](const Edge& a, const Edge& b) { return a.strand < b.strand; });
    for (const auto& [vertex, side] : {std::pair(first->from, 0U), {std::prev(last)->to, 1U}}) {
      const auto has = [&, at = vertex](SiteKind kind) { return has_site(drawing_.plant, network, at, kind); };
      if (degree_[vertex] != 1 || has(SiteKind::subscriber) || has(SiteKind::exchange) || has(SiteKind::remote))
        continue;
      const double distance_m = apart_m(place, drawing_.plane.points[drawing_.end_point(chunk.strand, side)]);
      if (distance_m <= end.free_end.distance_m) keep_nearer(end.free_end, named(chunk.strand, distance_m));
    }
  });
}

void StrayHelp::tell(LostPart& part) {
  if (!topology_.feed.has_exchanges || topology_.feed.areas.empty()) return;
  if (!fed_) index_fed_plant();
  if (fed_->empty()) return;
  measure_from_segments(part, measure_from_points(part));
  for (LostPart::LooseEnd& end : part.ends) {
    end.is_beside = end.is_beside || is_beside_fed_plant(end.on_plane);
    if (!end.node.empty()) find_free_end(end);
  }
}

void StrayHelp::tell(LoneSite& site) {
  if (site.is_explained) return;
  if (!copper_) {
    copper_.emplace(drawing_.plant.routes, drawing_.plane, drawing_.strands_where([](const Cable& cable) {
      return !cable.left_out() && !cable.flags.has(Flag::assumed_drop);
    }));
  }
  if (copper_->empty()) return;
  const double distance_m = copper_->nearest(geos_, site.on_plane).distance * metres_per_unit(site.on_plane);
  if (distance_m <= site.nearest.distance_m) keep_nearer(site.nearest, nearest_in(*copper_, site.on_plane));
  for (const Polyline& wall : site.walls) {
    std::vector<double> corners(wall.size());
    std::iota(corners.begin(), corners.end(), 0);
    const Approach found =
        copper_->approach(geos_, wall, corners, site.nearest.distance_m + 1, [](Index) { return true; });
    if (found.other != no_index)
      keep_nearer(site.nearest, nearest_in(*copper_, point_along(wall, corners, found.at_m)));
  }
}

void StrayHelp::tell(Strays& strays) {
  for (LostPart& part : strays.parts) tell(part);
  for (LoneSite& site : strays.sites) tell(site);
}

}  // namespace surgeline
