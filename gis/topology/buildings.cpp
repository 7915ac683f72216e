#include "gis/topology/buildings.h"

#include <cmath>

#include <fmt/format.h>
#include "gis/topology/route_index.h"

namespace surgeline {
namespace {

struct Nearest {
  double distance_m = INFINITY;
  Outline::Corner corner;

  void keep(const Nearest& other) {
    if (std::tie(other.distance_m, other.corner.place) < std::tie(distance_m, corner.place)) *this = other;
  }
};

/// The point of a polygon that is nearest to a point, which is that point itself if it is inside.
Nearest nearest_in(const Outline& outline, const Outline::Corner& point) {
  Nearest best;
  bool inside = false;
  const Point at = point.on_plane;
  for (const auto& ring : outline.rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Outline::Corner& from = ring[i];
      const Outline::Corner& to = ring[(i + 1) % ring.size()];
      const Point a = from.on_plane;
      const Point b = to.on_plane;
      if ((a.y > at.y) != (b.y > at.y) && at.x < a.x + (at.y - a.y) / (b.y - a.y) * (b.x - a.x)) inside = !inside;
      const double share = nearest_on_segment(a, b, at).first;
      best.keep({apart_m(at, between(a, b, share)), {between(from.place, to.place, share), between(a, b, share)}});
    }
  }
  return inside ? Nearest{0, point} : best;
}

class Seater {
 public:
  Seater(Drawing& drawing, const std::vector<bool>& included, const Snapping& snapping)
      : drawing_(drawing), snapping_(snapping), index_(drawing.plant.routes, drawing.plane, included) {}

  void seat(Index site, const Outline& outline) {
    const Point middle = drawing_.plane.sites[site];
    double radius_m = 0;
    for (const auto& ring : outline.rings) {
      for (const Outline::Corner& corner : ring) radius_m = std::max(radius_m, apart_m(middle, corner.on_plane));
    }
    Nearest end;
    Nearest anywhere;
    std::map<Index, std::vector<std::pair<Index, std::size_t>>> ending_here;  // by cable: its strands and their ends
    const double farthest_m = std::max(snapping_.site_m, snapping_.drop_m) + snap_slack_m;
    const double reach_m = radius_m + std::max(farthest_m, snapping_.cable_m) + 1;
    index_.visit_near(geos_, middle, reach_m / metres_per_unit(middle), [&](const Chunk& chunk) {
      for (Index point = chunk.first_point; point <= chunk.last_point; ++point) {
        const Nearest found = nearest_in(outline, {drawing_.plant.routes.points[point], drawing_.plane.points[point]});
        anywhere.keep(found);
        for (const std::size_t side : {0U, 1U}) {
          if (point != drawing_.end_point(chunk.strand, side)) continue;
          end.keep(found);
          if (found.distance_m <= snapping_.cable_m + snap_slack_m)
            ending_here[drawing_.plant.routes.strands[chunk.strand].cable].emplace_back(chunk.strand, side);
        }
      }
      for (const auto& ring : outline.rings) {
        for (const Outline::Corner& corner : ring)
          anywhere.keep({index_.foot(chunk, corner.on_plane).distance * metres_per_unit(middle), corner});
      }
    });
    const Nearest& best = end.distance_m <= snapping_.site_m + snap_slack_m ? end : anywhere;
    if (best.distance_m > std::max(farthest_m, snapping_.cable_m + snap_slack_m)) return;
    drawing_.plant.sites[site].place = best.corner.place;
    drawing_.plane.sites[site] = best.corner.on_plane;

    std::erase_if(ending_here, [](const auto& cable) { return cable.second.size() != 1; });
    const auto is_stated = [this](const auto& cable) {
      return drawing_.wiring.ends_of(cable.first) != Wiring::Ends{no_index, no_index};
    };
    const Site& own = drawing_.plant.sites[site];
    if (!own.starts_lines() || ending_here.size() < 2 || std::any_of(ending_here.begin(), ending_here.end(), is_stated))
      return;
    // The position tells buildings of one id apart.
    const std::string name = fmt::format("{} at {:f} {:f}", own.id, own.place.x, own.place.y);
    for (const auto& [cable, ends] : ending_here) {
      const bool starts = (ends[0].second == 0) != drawing_.plant.routes.strands[ends[0].first].reversed;
      names_[cable].at(starts ? 0 : 1) = name;
    }
    nodes_.emplace_back(site, name);
  }

  /// Only now, so that a cable between two buildings is not taken for one that states its ends.
  void state_nodes() {
    Wiring& wiring = drawing_.wiring;
    for (const auto& [cable, ends] : names_) wiring.state_ends(cable, ends[0], ends[1]);
    for (const auto& [site, name] : nodes_) {
      wiring.state_site(site, name, "");
      wiring.buildings.insert(wiring.node_of(site));
    }
  }

 private:
  Drawing& drawing_;
  Snapping snapping_;
  RouteIndex index_;
  Geos geos_;
  std::map<Index, std::array<std::string, 2>> names_;  ///< By cable.
  std::vector<std::pair<Index, std::string>> nodes_;   ///< Sites, and the names of their nodes.
};

}  // namespace

double distance_to_m(const Outline& outline, Point on_plane) { return nearest_in(outline, {{}, on_plane}).distance_m; }

void seat_buildings(Drawing& drawing, const std::vector<bool>& included, const Snapping& snapping) {
  if (drawing.plane.outlines.empty()) return;
  Seater seater(drawing, included, snapping);
  for (const auto& [site, outline] : drawing.plane.outlines) {
    if (drawing.plant.sites[site].in_service()) seater.seat(site, outline);
  }
  seater.state_nodes();
}

}  // namespace surgeline
