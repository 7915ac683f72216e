#pragma once

#include <vector>

#include "core/network/point.h"

namespace surgeline::gis {

/// The plant on the ellipsoidal Mercator plane, in radians. The plane keeps angles everywhere, so a short distance on
/// it times `metres_per_unit` is true whatever the input's CRS and however far the plant extends.
struct Plane {
  std::vector<Point> points;  ///< For each point of the routes.
  std::vector<Point> sites;
};

/// From longitude and latitude in degrees.
[[nodiscard]] Point to_plane(Point degrees);

/// The plane's scale at a point, good to 1 part in 100,000.
[[nodiscard]] double metres_per_unit(Point point);

/// Moves the plane's cut from the antimeridian to a meridian with no plant, if there is plant near it.
void move_seam(Plane& plane);

}  // namespace surgeline::gis
