#include "gis/topology/outline.h"

#include <ogr_geometry.h>

#include <cmath>

#include "gis/source/feature_source.h"

namespace surgeline {

std::vector<Polyline> outline_of(const Polyline& points, double margin) {
  if (points.empty()) return {};
  OGRLineString line;
  line.setNumPoints(static_cast<int>(points.size()) + 1);
  // A line needs two points, so the first comes again.
  for (int i = 0; i < line.getNumPoints(); ++i) {
    const Point point = points[static_cast<std::size_t>(i) % points.size()];
    line.setPoint(i, point.x, point.y);
  }
  const std::unique_ptr<OGRGeometry> hull(line.ConvexHull());
  Feature feature;
  if (hull) feature.set_geometry(std::unique_ptr<OGRGeometry>(hull->Buffer(margin, 3)).get());
  return feature.parts;
}

double AreaGauge::km2(const std::vector<Polyline>& rings, const std::vector<bool>& holes) const {
  double total_m2 = 0;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    Polyline ring = rings[i];
    to_degrees_.apply(ring);
    geod_polygon polygon;
    geod_polygon_init(&polygon, 0);
    for (const Point point : ring) geod_polygon_addpoint(&ellipsoid_, &polygon, point.y, point.x);
    double m2 = 0;
    geod_polygon_compute(&ellipsoid_, &polygon, 0, 1, &m2, nullptr);
    total_m2 += i < holes.size() && holes[i] ? -std::abs(m2) : std::abs(m2);
  }
  return total_m2 / 1e6;
}

}  // namespace surgeline
