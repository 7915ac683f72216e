#include "gis/topology/clear_places.h"

#include "gis/topology/route_index.h"

namespace surgeline {

std::vector<InnerPlace> clear_places(const Model& model, const Plane& plane, const Drawing& passing,
                                     const Snapping& snapping) {
  const Routes& routes = model.plant.routes;
  std::vector<bool> copper;
  copper.reserve(routes.strands.size());
  for (const Strand& strand : routes.strands) copper.push_back(!model.plant.cables[strand.cable].left_out());
  std::optional<RouteIndex> index;
  const RouteIndex others(passing.plant.routes, passing.plane, std::vector(passing.plant.routes.strands.size(), true));
  const Geos geos;
  const double reach_m = std::max(snapping.site_m, snapping.cable_m) + 1;
  return find_inner_places(model, [&](Index strand, double at_m) {
    if (!index) index.emplace(routes, plane, copper);
    const auto points =
        std::span(plane.points).subspan(routes.strands[strand].first_point, routes.strands[strand].point_count);
    const Point place = point_along(points, routes.along_of(strand), at_m);
    bool clear = apart_m(place, points.front()) > reach_m && apart_m(place, points.back()) > reach_m;
    index->visit_near(geos, place, reach_m / metres_per_unit(place), [&](const Chunk& chunk) {
      const Foot foot = index->foot(chunk, place);
      const bool is_itself = chunk.strand == strand && std::abs(foot.at_m - at_m) < 3 * reach_m;
      clear = clear && (is_itself || apart_m(place, foot.on_plane) > reach_m);
    });
    others.visit_near(geos, place, reach_m / metres_per_unit(place), [&](const Chunk& chunk) {
      clear = clear && apart_m(place, others.foot(chunk, place).on_plane) > reach_m;
    });
    return clear;
  });
}

}  // namespace surgeline
