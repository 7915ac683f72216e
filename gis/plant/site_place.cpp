#include "gis/plant/site_place.h"

namespace surgeline {

std::optional<SitePlace> locate_site(const Feature& feature, const Surveyor& surveyor) {
  if (feature.shape == Shape::point && feature.parts.size() == 1) {
    const auto located = surveyor.locate(feature.parts[0][0]);
    return located ? std::optional(SitePlace{located->first, located->second}) : std::nullopt;
  }
  if (feature.shape != Shape::polygon) return std::nullopt;
  SitePlace site;
  Box extent;
  Box on_plane;
  for (const Polyline& ring : feature.parts) {
    auto& corners = site.outline.rings.emplace_back();
    for (const Point point : ring) {
      const auto located = surveyor.locate(point);
      if (!located) return std::nullopt;
      corners.push_back({located->first, located->second});
      extent.include(located->first);
      on_plane.include(located->second);
    }
  }
  if (extent.empty()) return std::nullopt;
  site.place = extent.centre();
  site.on_plane = on_plane.centre();
  site.width_m =
      std::max(on_plane.high.x - on_plane.low.x, on_plane.high.y - on_plane.low.y) * metres_per_unit(site.on_plane);
  return site;
}

}  // namespace surgeline
