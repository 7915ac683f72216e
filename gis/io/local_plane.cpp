#include "gis/io/local_plane.h"

#include <boost/math/constants/constants.hpp>
#include <cmath>

namespace surgeline {

using boost::math::double_constants::degree;

LocalPlane::LocalPlane(const Crs& crs, Point origin)
    : to_degrees_(crs, crs.geographic()),
      from_degrees_(crs.geographic(), crs),
      ellipsoid_(crs.ellipsoid()),
      origin_(to_degrees_(origin)) {}

LocalPlane LocalPlane::around(Point origin) const {
  LocalPlane moved = *this;
  moved.origin_ = to_degrees_(origin);
  return moved;
}

Point LocalPlane::to_metres(Point point) const {
  point = to_degrees_(point);
  double distance = 0;
  double azimuth = 0;
  geod_inverse(&ellipsoid_, origin_.y, origin_.x, point.y, point.x, &distance, &azimuth, nullptr);
  return {distance * std::sin(azimuth * degree), distance * std::cos(azimuth * degree)};
}

Point LocalPlane::from_metres(Point metres) const {
  Point point;
  geod_direct(&ellipsoid_, origin_.y, origin_.x, std::atan2(metres.x, metres.y) / degree,
              std::hypot(metres.x, metres.y), &point.y, &point.x, nullptr);
  point.x = origin_.x + std::remainder(point.x - origin_.x, 360);
  return from_degrees_(point);
}

}  // namespace surgeline
