#pragma once

#include "gis/plant/surveyor.h"
#include "gis/source/feature_source.h"
#include "gis/topology/plane.h"

namespace surgeline {

struct SitePlace {
  Point place;  ///< In the cables' CRS. For a polygon, the middle of its extent.
  Point on_plane;
  Outline outline;  ///< Empty for a point.
  double width_m = 0;
};

/// Empty unless the feature is one point, or polygons, on the earth.
[[nodiscard]] std::optional<SitePlace> locate_site(const Feature& feature, const Surveyor& surveyor);

}  // namespace surgeline
