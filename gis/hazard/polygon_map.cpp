#include "gis/hazard/polygon_map.h"

#include <map>

namespace surgeline {

void PolygonMap::add(const std::vector<Polyline>& rings, const std::vector<bool>& holes) {
  GEOSContextHandle_t context = geos_.get();
  Index part = 0;
  for (std::size_t at = 0; at < rings.size(); ++at) {
    Polyline points = rings[at];
    if (!holes[at]) ++part;
    if (!points.empty() && points.front() != points.back()) points.push_back(points.front());
    if (points.size() < 4) continue;
    GEOSGeometry* shell = GEOSGeom_createLinearRing_r(
        context, GEOSCoordSeq_copyFromBuffer_r(context, &points.front().x, static_cast<unsigned>(points.size()), 0, 0));
    Ring& ring =
        rings_.emplace_back(Ring{count_, part, geos_.own(GEOSGeom_createPolygon_r(context, shell, nullptr, 0)), {}});
    ring.prepared = {GEOSPrepare_r(context, ring.area.get()), {context, &GEOSPreparedGeom_destroy_r}};
    GEOSSTRtree_insert_r(context, ring_tree_.get(), ring.area.get(), &ring);
    for (std::size_t i = 1; i < points.size(); ++i) {
      extent_.include(points[i]);
      Side& side = sides_.emplace_back(Side{points[i - 1], points[i]});
      GEOSSTRtree_insert_r(context, side_tree_.get(), geos_.line({&points[i - 1], 2}).get(), &side);
    }
  }
  ++count_;
}

std::vector<Index> PolygonMap::at(Point point) const {
  const Geos::Geometry place = geos_.own(GEOSGeom_createPointFromXY_r(geos_.get(), point.x, point.y));
  std::map<std::pair<Index, Index>, bool> inside;
  geos_.query<Ring>(ring_tree_.get(), place, [&](const Ring& ring) {
    if (GEOSPreparedIntersects_r(geos_.get(), ring.prepared.get(), place.get()) == 1)
      inside[{ring.polygon, ring.part}] ^= true;
  });
  std::vector<Index> found;
  for (const auto& [part, odd] : inside) {
    if (odd && (found.empty() || found.back() != part.first)) found.push_back(part.first);
  }
  return found;
}

std::vector<double> PolygonMap::crossings(Point a, Point b) const {
  std::vector<double> shares{1};
  geos_.query<Side>(side_tree_.get(), geos_.line(std::array{a, b}), [&](const Side& side) {
    Point met;
    if (GEOSSegmentIntersection_r(geos_.get(), a.x, a.y, b.x, b.y, side.from.x, side.from.y, side.to.x, side.to.y,
                                  &met.x, &met.y) != 1) {
      return;
    }
    const double share =
        std::abs(b.x - a.x) > std::abs(b.y - a.y) ? (met.x - a.x) / (b.x - a.x) : (met.y - a.y) / (b.y - a.y);
    if (share > 0 && share < 1) shares.push_back(share);
  });
  std::sort(shares.begin(), shares.end());
  shares.erase(std::unique(shares.begin(), shares.end()), shares.end());
  return shares;
}

}  // namespace surgeline
