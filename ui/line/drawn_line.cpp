#include "ui/line/drawn_line.h"

#include <qgslinestring.h>

#include "ui/map/marks.h"

namespace surgeline::ui {

DrawnLine::DrawnLine(const StoredLine& stored) : nodes_{{0, 0}} {
  QgsPolylineXY points;
  double drawn = 0;
  for (std::size_t j = 0; j < stored.routes.size(); ++j) {
    for (const Point point : stored.routes[j]) {
      if (!points.isEmpty()) drawn += points.back().distance(point.x, point.y);
      points.append({point.x, point.y});
    }
    nodes_.push_back({stored.line.nodes[j + 1].chainage_m, drawn});
  }
  whole_ = QgsGeometry::fromPolylineXY(points);
}

double DrawnLine::converted(double distance, bool from_metres) const {
  const auto [from, to] = from_metres ? std::pair(&Point::x, &Point::y) : std::pair(&Point::y, &Point::x);
  const auto end = std::find_if(nodes_.begin() + 1, nodes_.end() - 1,
                                [&, from = from](Point node) { return node.*from >= distance; });
  const Point start = *(end - 1);
  const double span = (*end).*from - start.*from;
  return between(start, *end, span > 0 ? std::max(0.0, (distance - start.*from) / span) : 0).*to;
}

QgsGeometry DrawnLine::slice(double from_m, double to_m) const {
  return QgsGeometry(qgsgeometry_cast<const QgsLineString*>(whole_.constGet())
                         ->curveSubstring(converted(from_m, true), converted(to_m, true)));
}

QgsGeometry DrawnLine::point_at(double chainage_m) const {
  return whole_.interpolate(std::min(converted(chainage_m, true), whole_.length()));
}

std::optional<double> DrawnLine::chainage_near(Point point, double reach) const {
  if (whole_.distance(to_geometry(point)) > reach) return std::nullopt;
  return converted(whole_.lineLocatePoint(to_geometry(point)), false);
}

}  // namespace surgeline::ui
