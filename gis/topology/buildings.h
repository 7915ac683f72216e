#pragma once

#include "gis/topology/drawing.h"

namespace surgeline {

/// Moves each site that is a polygon to the point of it that is nearest to the copper in service, by the rule for
/// attaching sites. Where several cables that state no ends end in an exchange or a remote, it becomes their node.
void seat_buildings(Drawing& drawing, const std::vector<bool>& included, const Snapping& snapping);

/// From a point of the plane to the nearest point of a polygon.
[[nodiscard]] double distance_to_m(const Outline& outline, Point on_plane);

}  // namespace surgeline
