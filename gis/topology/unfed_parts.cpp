#include <fmt/format.h>

#include <cmath>

#include "gis/topology/gaps.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// A part that serves a subscriber is taken to belong to a free end up to this far away.
constexpr double lost_part_m = 1000;

struct Gap {
  double width_m = INFINITY;
  Index own_strand = 0;
  Index fed_strand = 0;
  Point place;
};

/// The end of a cable that nothing else meets.
struct LooseEnd {
  Index strand = 0;
  Index vertex = 0;
  Index point = 0;
};

class UnfedParts {
 public:
  UnfedParts(Drawing& drawing, const Topology& topology, const Snapping& snapping, Problems& problems)
      : drawing_(drawing),
        plant_(drawing.plant),
        network_(topology.network),
        feed_(topology.feed),
        snapping_(snapping),
        problems_(problems) {
    std::vector<bool> fed(plant_.routes.strands.size());
    for (const Edge& edge : network_.edges)
      fed[edge.strand] = !plant_.cable_of(edge.strand).flags.has(Flag::assumed_drop);
    for (const auto& part : feed_.unfed) {
      for (const Index edge : part) fed[network_.edges[edge].strand] = false;
    }
    if (feed_.has_exchanges && !feed_.areas.empty()) fed_.emplace(plant_.routes, drawing.plane, fed);
    if (!fed_ || network_.node_names.empty()) return;
    degree_.resize(network_.vertices.size());
    for (const Edge& edge : network_.edges) {
      for (const Index vertex : {edge.from, edge.to}) ++degree_[vertex];
    }
  }

  void report(const std::vector<Index>& part) {
    std::size_t cables = 0;
    Index previous = no_index;
    for (const Index edge : part) {
      const Index cable = plant_.routes.strands[network_.edges[edge].strand].cable;
      cables += std::exchange(previous, cable) != cable && !plant_.cables[cable].flags.has(Flag::assumed_drop) ? 1 : 0;
    }
    Gap gap{.own_strand = network_.edges[part.front()].strand};
    gap.place = plant_.routes.middle(gap.own_strand);
    std::string cause = fmt::format(
        "no exchange is attached to any cable. Move the exchange to its cables, or raise {}.", Setting::site_distance);
    if (fed_) {
      gap = narrowest(part);
      cause = "it reaches no exchange. " + explain(gap, part);
    } else if (!feed_.has_exchanges) {
      cause = fmt::format(
          "the data has no exchange, and the direction of drawing shows no single start. Add a site of kind exchange, "
          "name one with {}, or place one with {}.",
          Setting::exchanges, Setting::exchange_places);
    }
    problems_.push_back({.code = feed_.has_exchanges ? "disconnected" : "no_exchange",
                         .severity = Severity::error,
                         .feature_id = plant_.cable_of(gap.own_strand).id,
                         .message = fmt::format("{} (in a part of {}, not assessed): {}",
                                                plant_.cite_cable(plant_.routes.strands[gap.own_strand].cable),
                                                count_of(cables, "cable"), cause),
                         .place = gap.place,
                         .count = cables});
    if (!degree_.empty()) doubt_free_ends(part);
  }

 private:
  [[nodiscard]] Gap narrowest(const std::vector<Index>& edges) const {
    const Routes& routes = plant_.routes;
    const std::vector<Point>& plane = drawing_.plane.points;
    Gap best;
    const auto keep = [&best](const Gap& other) {
      if (std::tie(other.width_m, other.place) < std::tie(best.width_m, best.place)) best = other;
    };
    std::vector<Index> strands;
    for (const Index edge : edges) {
      const Index strand = network_.edges[edge].strand;
      if ((strands.empty() || strands.back() != strand) && !plant_.cable_of(strand).flags.has(Flag::assumed_drop))
        strands.push_back(strand);
    }
    for (const Index strand : strands) {
      for (Index point = drawing_.end_point(strand, 0); point <= drawing_.end_point(strand, 1); ++point) {
        const Foot foot = fed_->nearest(geos_, plane[point]);
        keep({foot.distance * metres_per_unit(plane[point]), strand, foot.strand, routes.points[point]});
      }
    }
    // The middle of a segment may come nearer than any of the part's points, or cross.
    for (const Index strand : strands) {
      if (best.width_m < snap_slack_m) break;
      const Approach found =
          fed_->approach(geos_, strand, std::min(best.width_m, lost_part_m), [](Index) { return true; });
      if (found.width_m < best.width_m - snap_slack_m)
        keep({found.width_m, strand, found.other, routes.point_at(strand, found.at_m)});
    }
    return best;
  }

  [[nodiscard]] std::vector<LooseEnd> loose_ends(std::span<const Index> edges) const {
    std::vector<LooseEnd> ends;
    for (const Index index : edges) {
      const Edge& edge = network_.edges[index];
      if (degree_[edge.from] == 1) ends.push_back({edge.strand, edge.from, drawing_.end_point(edge.strand, 0)});
      if (degree_[edge.to] == 1) ends.push_back({edge.strand, edge.to, drawing_.end_point(edge.strand, 1)});
    }
    return ends;
  }

  [[nodiscard]] bool has_site(Index vertex, SiteKind kind) const {
    const auto sites = network_.sites_at[vertex];
    return std::any_of(sites.begin(), sites.end(), [&](Index site) { return plant_.sites[site].kind == kind; });
  }

  [[nodiscard]] bool has_site(const std::vector<Index>& part, SiteKind kind) const {
    return std::any_of(part.begin(), part.end(), [&](Index edge) {
      return has_site(network_.edges[edge].from, kind) || has_site(network_.edges[edge].to, kind);
    });
  }

  [[nodiscard]] std::string explain(const Gap& gap, const std::vector<Index>& part) const {
    const std::string& other = plant_.cable_of(gap.fed_strand).id;
    const std::string by_fibre =
        has_site(part, SiteKind::remote)
            ? fmt::format("if fibre feeds its remote, draw that fibre or name the remote in {}", Setting::exchanges)
            : "if the part is fed by fibre, give it a site of kind exchange";
    std::pair<double, Index> nearest(INFINITY, no_index);
    for (const Index index : part) {
      for (const Index vertex : {network_.edges[index].from, network_.edges[index].to}) {
        const Point place = network_.vertices[vertex];
        if (!network_.node_name(vertex).empty())
          nearest = std::min(nearest, {std::hypot(place.x - gap.place.x, place.y - gap.place.y), vertex});
      }
    }
    const Index fed_cable = plant_.routes.strands[gap.fed_strand].cable;
    if (nearest.second != no_index && drawing_.wiring.ends_of(fed_cable) != Wiring::Ends{no_index, no_index}) {
      return fmt::format(
          "No cable that has an exchange names its node {}; the nearest is {}, {:.1f} m away. Correct the name, add "
          "the cable that is missing, or, {}.",
          network_.node_name(nearest.second), other, gap.width_m, by_fibre);
    }
    if (gap.width_m <= snapping_.cable_m) {
      return fmt::format(
          "It crosses cable {}, and cables that only cross do not join. If they are spliced there, split one of them "
          "at the crossing.",
          other);
    }
    return fmt::format("The nearest gap is {:.1f} m wide, to cable {}. Close it, raise {}, or, {}.", gap.width_m, other,
                       Setting::snap_distance, by_fibre);
  }

  /// The fed cable whose free end is nearest to a point and in reach, or `no_index`.
  [[nodiscard]] Index free_end_near(Point place, double reach_m) const {
    std::pair<double, Index> nearest(reach_m + snap_slack_m, no_index);
    fed_->visit_near(geos_, place, nearest.first / metres_per_unit(place), [&](const Chunk& chunk) {
      const auto [first, end] =
          std::equal_range(network_.edges.begin(), network_.edges.end(), Edge{.strand = chunk.strand},
                           [](const Edge& a, const Edge& b) { return a.strand < b.strand; });
      for (const auto& [vertex, side] : {std::pair(first->from, 0U), {std::prev(end)->to, 1U}}) {
        if (degree_[vertex] != 1 || has_site(vertex, SiteKind::subscriber) || has_site(vertex, SiteKind::exchange) ||
            has_site(vertex, SiteKind::remote))
          continue;
        nearest = std::min(
            nearest, {apart_m(place, drawing_.plane.points[drawing_.end_point(chunk.strand, side)]), chunk.strand});
      }
    });
    return nearest.second == no_index ? no_index : plant_.routes.strands[nearest.second].cable;
  }

  /// A part that only runs beside the fed plant, and serves nobody, is no continuation of it.
  void doubt_free_ends(const std::vector<Index>& part) {
    const std::vector<LooseEnd> ends = loose_ends(part);
    const bool serves = has_site(part, SiteKind::subscriber);
    const auto is_beside = [this](const LooseEnd& end) {
      const Point place = drawing_.plane.points[end.point];
      return apart_m(place, fed_->nearest(geos_, place).on_plane) <= snapping_.site_m + snap_slack_m;
    };
    if (!serves && std::all_of(ends.begin(), ends.end(), is_beside)) return;
    // A free end that the part touches explains it. Only a part that touches nothing looks farther.
    const double reach_m = serves && std::none_of(ends.begin(), ends.end(), is_beside) ? lost_part_m : snapping_.site_m;
    for (const LooseEnd& end : ends) {
      if (network_.node_name(end.vertex).empty() || has_site(end.vertex, SiteKind::subscriber)) continue;
      const Index cable = free_end_near(drawing_.plane.points[end.point], reach_m);
      if (cable == no_index || plant_.cables[cable].flags.has(Flag::doubtful_route)) continue;
      plant_.cables[cable].flags.set(Flag::doubtful_route);
      problems_.push_back(
          {.code = "loose_node",
           .severity = Severity::error,
           .feature_id = plant_.cable_of(end.strand).id,
           .message = fmt::format(
               "{0}: no other cable names its node {1}, and it may go on from the free end of cable {2}, so no "
               "line on {2} can be ok. Give the two ends one name, or add the cable between them.",
               plant_.cite_cable(plant_.routes.strands[end.strand].cable), network_.node_name(end.vertex),
               plant_.cables[cable].id),
           .place = plant_.routes.points[end.point]});
    }
  }

  const Drawing& drawing_;
  Plant& plant_;
  const Network& network_;
  const Feed& feed_;
  Snapping snapping_;
  Problems& problems_;
  Geos geos_;
  std::optional<RouteIndex> fed_;
  std::vector<Index> degree_;  ///< For each vertex. Empty unless cables state their ends.
};

}  // namespace

void report_unfed(Drawing& drawing, const Topology& topology, const Snapping& snapping, Problems& problems) {
  if (topology.feed.unfed.empty()) return;
  UnfedParts parts(drawing, topology, snapping, problems);
  for (const auto& part : topology.feed.unfed) parts.report(part);
}

}  // namespace surgeline
