#pragma once

#include "gis/io/crs.h"

namespace surgeline {

/// Metres east and north of an origin, with true distances and directions from it. Within 100 km of the origin, any
/// distance on it is true to 1 part in 10,000. It may be used from many threads at once.
class LocalPlane {
 public:
  /// Points come and go in `crs`.
  LocalPlane(const Crs& crs, Point origin);

  /// The same about another origin, which is much quicker than making a new one.
  [[nodiscard]] LocalPlane around(Point origin) const;

  /// Not finite for a point that is not on the earth.
  [[nodiscard]] Point to_metres(Point point) const;
  [[nodiscard]] Point from_metres(Point metres) const;

 private:
  Transform to_degrees_;
  Transform from_degrees_;
  geod_geodesic ellipsoid_;
  Point origin_;
};

}  // namespace surgeline
