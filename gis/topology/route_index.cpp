#include "gis/topology/route_index.h"

#include <cmath>

namespace surgeline::gis {
namespace {

constexpr Index chunk_segments = 16;

}  // namespace

RouteIndex::RouteIndex(const Routes& routes, const Plane& plane, const std::vector<bool>& included)
    : routes_(routes), plane_(plane) {
  chunks_.reserve(routes.strands.size());
  for (Index strand = 0; strand < routes.strands.size(); ++strand) {
    const Index last = routes.strands[strand].first_point + routes.strands[strand].point_count - 1;
    for (Index first = routes.strands[strand].first_point; included[strand] && first < last; first += chunk_segments) {
      chunks_.push_back({strand, first, std::min(first + chunk_segments, last)});
    }
  }
  for (Chunk& chunk : chunks_) {
    const auto points = std::span(plane.points).subspan(chunk.first_point, chunk.last_point + 1 - chunk.first_point);
    GEOSSTRtree_insert_r(geos_.get(), tree_.get(), geos_.line(points).get(), &chunk);
  }
  // GEOS builds the tree in its first query, which therefore must not be one of several at once.
  near(geos_, {}, 0, [](const Chunk&) {});
}

Foot RouteIndex::foot(const Chunk& chunk, Point point) const {
  Foot best{.strand = chunk.strand};
  for (Index i = chunk.first_point; i < chunk.last_point; ++i) {
    if (const auto [share, squared] = nearest_on_segment(plane_.points[i], plane_.points[i + 1], point);
        squared < best.distance) {
      best.distance = squared;
      best.at_m = std::lerp(routes_.along_m[i], routes_.along_m[i + 1], share);
    }
  }
  best.distance = std::sqrt(best.distance);
  return best;
}

Foot RouteIndex::nearest(const Geos& geos, Point point) const {
  struct Query {
    const RouteIndex& index;
    Point point;
  } query{*this, point};
  const auto measure = [](const void* a, const void* b, double* distance, void* data) {
    const auto* asked = static_cast<const Query*>(data);
    *distance = asked->index.foot(*static_cast<const Chunk*>(a == data ? b : a), asked->point).distance;
    return 1;
  };
  const void* found = GEOSSTRtree_nearest_generic_r(geos.get(), tree_.get(), &query,
                                                    geos.diagonal({point, point}).get(), measure, &query);
  return foot(*static_cast<const Chunk*>(found), point);
}

}  // namespace surgeline::gis
