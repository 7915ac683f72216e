#pragma once

#include "gis/topology/plane.h"
#include "gis/topology/wiring.h"

namespace surgeline {

/// The plant as it is mapped, before anything is joined.
struct Drawing {
  Plant plant;
  Plane plane;
  Wiring wiring;

  /// The position among the routes' points of a strand's first (0) or last (1) point.
  [[nodiscard]] Index end_point(Index strand, std::size_t end) const {
    const Strand& part = plant.routes.strands[strand];
    return part.first_point + (end == 0 ? 0 : part.point_count - 1);
  }

  [[nodiscard]] std::span<const Point> on_plane(Index strand) const {
    const Strand& part = plant.routes.strands[strand];
    return std::span(plane.points).subspan(part.first_point, part.point_count);
  }

  /// For each strand, whether `wanted` holds for its cable.
  template <class Wanted>
  [[nodiscard]] std::vector<bool> strands_where(Wanted wanted) const {
    std::vector<bool> found;
    found.reserve(plant.routes.strands.size());
    for (const Strand& strand : plant.routes.strands) found.push_back(wanted(plant.cables[strand.cable]));
    return found;
  }
};

/// How far things may be apart and still meet.
struct Snapping {
  double cable_m = 1;
  double site_m = 10;
  double drop_m = 100;  ///< The longest drop that is assumed.
};

/// So that a gap of exactly the snapping distance closes, whatever the rounding and the map's own scale error.
inline constexpr double snap_slack_m = 0.001;

}  // namespace surgeline
