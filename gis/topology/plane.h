#pragma once

#include <array>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "core/network/point.h"

namespace surgeline {

/// A site's polygon.
struct Outline {
  struct Corner {
    Point place;  ///< In the cables' CRS.
    Point on_plane;
  };
  std::vector<std::vector<Corner>> rings;
};

/// The plant on the ellipsoidal Mercator plane, in radians. The plane keeps angles everywhere, so a short distance on
/// it times `metres_per_unit` is true whatever the input's CRS and however far the plant extends.
struct Plane {
  std::vector<Point> points;  ///< For each point of the routes.
  std::vector<Point> sites;
  std::map<Index, Outline> outlines;  ///< By site.
  std::optional<double> seam;         ///< Where the plane is cut, if `move_seam` has moved that.

  /// A point from `to_plane`, on the same side of the cut as the rest.
  [[nodiscard]] Point beside(Point point) const;
};

/// From longitude and latitude in degrees.
[[nodiscard]] Point to_plane(Point degrees);

/// The plane's scale at a point, good to 1 part in 100,000.
[[nodiscard]] double metres_per_unit(Point point);

/// The length of a short way on the plane.
[[nodiscard]] double apart_m(Point a, Point b);

/// The degrees of longitude that have plant.
class Meridians {
 public:
  void note(std::span<const Point> points);
  /// Where to cut the plane, if there is plant near the antimeridian: at a meridian that has none.
  [[nodiscard]] std::optional<double> seam() const;

 private:
  std::array<bool, 360> used_{};
};

void move_seam(Plane& plane, double seam);

}  // namespace surgeline
