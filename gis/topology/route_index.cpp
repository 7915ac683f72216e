#include "gis/topology/route_index.h"

#include <cmath>

namespace surgeline {
namespace {

constexpr Index chunk_segments = 16;

}  // namespace

std::pair<double, double> nearest_between(Point a, Point b, Point c, Point d) {
  const auto side = [](Point from, Point to, Point point) {
    return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
  };
  const double at_a = side(c, d, a);
  const double at_b = side(c, d, b);
  if (at_a * at_b < 0 && side(a, b, c) * side(a, b, d) < 0) return {at_a / (at_a - at_b), 0};
  return std::min(
      {nearest_on_segment(a, b, c), nearest_on_segment(a, b, d), std::pair(0.0, nearest_on_segment(c, d, a).second),
       std::pair(1.0, nearest_on_segment(c, d, b).second)},
      [](const auto& p, const auto& q) { return p.second < q.second; });
}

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
  visit_near(geos_, {}, 0, [](const Chunk&) {});
}

Foot RouteIndex::foot(const Chunk& chunk, Point point) const {
  Foot best{.strand = chunk.strand};
  for (Index i = chunk.first_point; i < chunk.last_point; ++i) {
    if (const auto [share, squared] = nearest_on_segment(plane_.points[i], plane_.points[i + 1], point);
        squared < best.distance) {
      best.distance = squared;
      best.at_m = std::lerp(routes_.along_m[i], routes_.along_m[i + 1], share);
      best.on_plane = between(plane_.points[i], plane_.points[i + 1], share);
    }
  }
  best.distance = std::sqrt(best.distance);
  return best;
}

Approach RouteIndex::approach(const Geos& geos, std::span<const Point> plane, std::span<const double> along_m,
                              double reach_m, const std::function<bool(Index)>& wanted) const {
  Approach best;
  const auto rank = [this](const Approach& each) {
    return std::tuple(each.width_m, each.at_m, routes_.points_of(each.other).front(), each.other);
  };
  for (std::size_t i = 0; i + 1 < plane.size(); ++i) {
    const Point a = plane[i];
    const Point b = plane[i + 1];
    const double scale = metres_per_unit(a);
    const double pad = reach_m / scale;
    const Box box{{std::min(a.x, b.x) - pad, std::min(a.y, b.y) - pad},
                  {std::max(a.x, b.x) + pad, std::max(a.y, b.y) + pad}};
    geos.query<Chunk>(tree_.get(), geos.diagonal(box), [&](const Chunk& chunk) {
      if (!wanted(chunk.strand)) return;
      for (Index j = chunk.first_point; j < chunk.last_point; ++j) {
        const auto [share, squared] = nearest_between(a, b, plane_.points[j], plane_.points[j + 1]);
        const Approach found{chunk.strand, std::lerp(along_m[i], along_m[i + 1], share), std::sqrt(squared) * scale};
        if (found.width_m <= reach_m && (best.other == no_index || rank(found) < rank(best))) best = found;
      }
    });
  }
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

}  // namespace surgeline
