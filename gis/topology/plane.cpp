#include "gis/topology/plane.h"

#include <array>
#include <cmath>
#include <numbers>

namespace surgeline {
namespace {

// WGS 84. Other ellipsoids differ by far less than matters to a snapping distance.
constexpr double radius_m = 6378137;
constexpr double eccentricity = 0.0818191908426;
constexpr double radians = std::numbers::pi / 180;

}  // namespace

Point to_plane(Point degrees) {
  const double sine = std::sin(degrees.y * radians);
  return {(degrees.x - 360 * std::floor((degrees.x + 180) / 360)) * radians,
          std::atanh(sine) - eccentricity * std::atanh(eccentricity * sine)};
}

double metres_per_unit(Point point) {
  const double cosine = 1 / std::cosh(point.y);
  return radius_m * cosine * (1 - eccentricity * eccentricity * (1 - cosine * cosine) / 2);
}

double apart_m(Point a, Point b) {
  return a == b ? 0 : std::hypot(a.x - b.x, a.y - b.y) * metres_per_unit(between(a, b, 0.5));
}

Point Plane::beside(Point point) const { return {point.x + (point.x < seam ? 2 * std::numbers::pi : 0), point.y}; }

void move_seam(Plane& plane) {
  std::array<bool, 360> used{};
  for (const Point point : plane.points)
    used[std::min<std::size_t>(359, static_cast<std::size_t>(point.x / radians + 180))] = true;
  if (!used.front() && !used.back()) return;
  const auto* gap = std::adjacent_find(used.begin(), used.end(), [](bool a, bool b) { return !a && !b; });
  plane.seam = (static_cast<double>(gap - used.begin()) + 1 - 180) * radians;
  for (auto* points : {&plane.points, &plane.sites}) {
    for (Point& point : *points) point = plane.beside(point);
  }
  for (auto& entry : plane.outlines) {
    for (auto& ring : entry.second.rings) {
      for (Outline::Corner& corner : ring) corner.on_plane = plane.beside(corner.on_plane);
    }
  }
}

}  // namespace surgeline
