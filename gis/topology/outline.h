#pragma once

#include "gis/io/crs.h"

/// Rings around things, and what they enclose.
namespace surgeline {

/// The convex hull of some points, with a margin in their unit. Empty if there are none.
[[nodiscard]] std::vector<Polyline> outline_of(const Polyline& points, double margin);

/// The area on the ellipsoid, of rings of which `holes` marks the inner ones. It may be shorter than they.
class AreaGauge {
 public:
  explicit AreaGauge(const Crs& crs) : to_degrees_(crs, crs.geographic()), ellipsoid_(crs.ellipsoid()) {}

  [[nodiscard]] double km2(const std::vector<Polyline>& rings, const std::vector<bool>& holes = {}) const;

 private:
  Transform to_degrees_;
  geod_geodesic ellipsoid_;
};

}  // namespace surgeline
