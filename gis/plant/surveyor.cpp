#include "gis/plant/surveyor.h"

#include <cmath>

#include "gis/io/limits.h"
#include "gis/topology/plane.h"

namespace surgeline {
namespace {

/// A straight segment of this length bends by millimetres in another projection.
constexpr double longest_piece_m = 500;

}  // namespace

Surveyor::Surveyor(const Crs& from, const Crs& to)
    : to_cables_(from, to), to_degrees_(to, to.geographic()), full_turn_(to.full_turn()), ellipsoid_(to.ellipsoid()) {}

bool Surveyor::to_degrees(Polyline& points) const {
  return to_degrees_.apply(points) &&
         std::all_of(points.begin(), points.end(), [](Point p) { return std::abs(p.y) < 90 && std::abs(p.x) <= 540; });
}

std::optional<std::pair<Point, Point>> Surveyor::locate(Point point) const {
  const Point place = to_cables_(point);
  Polyline degrees{place};
  if (!to_degrees(degrees)) return std::nullopt;
  return std::pair(place, to_plane(degrees.front()));
}

bool Surveyor::add_cable(std::vector<Polyline>& parts, Index cable, Survey& survey) const {
  Routes& routes = survey.routes;
  const std::size_t strands = routes.strands.size();
  const std::size_t points = routes.points.size();
  if (std::all_of(parts.begin(), parts.end(), [&](Polyline& part) { return add_strand(part, cable, survey); }))
    return true;
  routes.strands.resize(strands);
  routes.points.resize(points);
  routes.along_m.resize(points);
  routes.drawn.resize(points);
  survey.plane.resize(points);
  return false;
}

bool Surveyor::add_strand(Polyline& points, Index cable, Survey& survey) const {
  if (!to_cables_.apply(points)) return false;
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 2) return true;
  const bool reversed = std::lexicographical_compare(points.rbegin(), points.rend(), points.begin(), points.end());
  if (reversed) std::reverse(points.begin(), points.end());
  thread_local Polyline degrees;
  degrees = points;
  if (!to_degrees(degrees)) return false;

  Routes& routes = survey.routes;
  const auto first = static_cast<Index>(routes.points.size());
  double along_m = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (i > 0) {
      // A cable takes the short way across the antimeridian.
      if (full_turn_) points[i].x -= *full_turn_ * std::round((points[i].x - points[i - 1].x) / *full_turn_);
      const double length_m = distance_m(ellipsoid_, degrees[i - 1], degrees[i]);
      if (length_m > limits::segment_m) return false;
      if (length_m > longest_piece_m) divide(points[i - 1], points[i], length_m, survey);
      along_m += length_m;
    }
    routes.points.push_back(points[i]);
    routes.along_m.push_back(along_m);
    routes.drawn.push_back(true);
    survey.plane.push_back(to_plane(degrees[i]));
  }
  if (along_m > 0) {
    routes.strands.push_back({cable, first, static_cast<Index>(routes.points.size() - first), reversed});
  }
  return true;
}

void Surveyor::divide(Point from, Point to, double length_m, Survey& survey) const {
  const auto pieces = static_cast<std::size_t>(std::ceil(length_m / longest_piece_m));
  Polyline points;
  for (std::size_t i = 0; i <= pieces; ++i) {
    points.push_back(between(from, to, static_cast<double>(i) / static_cast<double>(pieces)));
  }
  Polyline degrees = points;
  if (!to_degrees(degrees)) return;
  std::vector<double> along_m{0};
  for (std::size_t i = 1; i <= pieces; ++i) {
    along_m.push_back(along_m.back() + distance_m(ellipsoid_, degrees[i - 1], degrees[i]));
  }
  if (along_m.back() > 1.5 * length_m) return;  // it jumps the edge of a world projection

  const double start_m = survey.routes.along_m.back();
  for (std::size_t i = 1; i < pieces; ++i) {
    survey.routes.points.push_back(points[i]);
    survey.routes.along_m.push_back(start_m + along_m[i] * length_m / along_m.back());
    survey.routes.drawn.push_back(false);
    survey.plane.push_back(to_plane(degrees[i]));
  }
}

}  // namespace surgeline
