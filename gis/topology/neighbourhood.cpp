#include "gis/topology/neighbourhood.h"

#include <cmath>

namespace surgeline {

void Neighbourhood::search(const Geos& geos, Point place, double reach_m, double end_m, Index own, Found& found) const {
  const Routes& routes = drawing_.plant.routes;
  const double scale = metres_per_unit(place);
  const double radius = (reach_m + snap_slack_m) / scale;
  found.ends.clear();
  found.feet.clear();
  index_.visit_near(geos, place, radius, [&](const Chunk& chunk) {
    const auto& ends = spots_.ends[chunk.strand];
    if (own != no_index && (ends[0] == own || ends[1] == own)) return;
    const Foot foot = index_.foot(chunk, place);
    if (foot.distance > radius) return;
    for (const std::size_t end : {0U, 1U}) {
      if (drawing_.end_point(chunk.strand, end) != (end == 0 ? chunk.first_point : chunk.last_point)) continue;
      const Point there = drawing_.plane.points[drawing_.end_point(chunk.strand, end)];
      const double distance =
          std::sqrt((there.x - place.x) * (there.x - place.x) + (there.y - place.y) * (there.y - place.y));
      if (distance <= radius) found.ends.push_back({{.spot = ends[end]}, chunk.strand, distance * scale, there});
    }
    const double rest_m = routes.length_m(chunk.strand) - foot.at_m;
    const Anchor anchor = std::min(foot.at_m, rest_m) <= end_m + snap_slack_m
                              ? Anchor{.spot = ends[foot.at_m <= rest_m ? 0 : 1]}
                              : Anchor{.strand = chunk.strand, .at_m = foot.at_m};
    found.feet.push_back({anchor, chunk.strand, foot.distance * scale, foot.on_plane});
  });

  const auto id = [this](const Candidate& each) { return std::string_view(drawing_.plant.cable_of(each.strand).id); };
  std::sort(found.ends.begin(), found.ends.end(), [&](const Candidate& a, const Candidate& b) {
    return std::tuple(a.distance_m, a.anchor.spot, id(a)) < std::tuple(b.distance_m, b.anchor.spot, id(b));
  });
  const auto rank = [&](const Candidate& foot) {
    return std::tuple(foot.distance_m, spots_.ends[foot.strand], id(foot), foot.anchor.at_m);
  };
  std::sort(found.feet.begin(), found.feet.end(), [&](const Candidate& a, const Candidate& b) {
    return a.strand != b.strand ? a.strand < b.strand : rank(a) < rank(b);
  });
  const auto same_strand = [](const Candidate& a, const Candidate& b) { return a.strand == b.strand; };
  found.feet.erase(std::unique(found.feet.begin(), found.feet.end(), same_strand), found.feet.end());
  std::sort(found.feet.begin(), found.feet.end(),
            [&](const Candidate& a, const Candidate& b) { return rank(a) < rank(b); });
}

bool Neighbourhood::is_likelier(const Candidate& a, const Candidate& b) const {
  const auto rank = [this](const Candidate& each) {
    const CableKind& kind = drawing_.plant.cable_of(each.strand).kind;
    return std::tuple(std::round(100 * each.distance_m), -kind.shield_ohm_km.value_or(INFINITY), kind.installation,
                      kind.environment, kind.withstand_kv);
  };
  return rank(a) < rank(b);
}

bool Neighbourhood::is_rival(const Candidate& other, const Candidate& chosen) const {
  if (other.distance_m > 2 * chosen.distance_m + 0.05) return false;
  const bool at_end = chosen.anchor.spot != no_index;
  if (at_end != (other.anchor.spot != no_index)) return false;
  if (at_end)
    return is_stated(chosen) && is_stated(other) && spots_.node[chosen.anchor.spot] != spots_.node[other.anchor.spot];
  const Plant& plant = drawing_.plant;
  return other.strand != chosen.strand && (is_stated(chosen) || is_stated(other) ||
                                           plant.cable_of(other.strand).kind != plant.cable_of(chosen.strand).kind);
}

}  // namespace surgeline
