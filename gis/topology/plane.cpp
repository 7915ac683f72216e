#include "gis/topology/plane.h"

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

void Meridians::note(std::span<const Point> points) {
  for (const Point point : points)
    used_[std::min<std::size_t>(359, static_cast<std::size_t>(point.x / radians + 180))] = true;
}

std::optional<double> Meridians::seam() const {
  if (!used_.front() && !used_.back()) return std::nullopt;
  const auto* gap = std::adjacent_find(used_.begin(), used_.end(), [](bool a, bool b) { return !a && !b; });
  return (static_cast<double>(gap - used_.begin()) + 1 - 180) * radians;
}

void move_seam(Plane& plane, double seam) {
  plane.seam = seam;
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
