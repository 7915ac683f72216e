#pragma once

#include "gis/topology/drawing.h"

namespace surgeline {

/// Moves each site that is a polygon to the point of it that is nearest to the copper in service, by the rule for
/// attaching sites. Where several cables that state no ends end in an exchange or a remote, it becomes their node.
void seat_buildings(Drawing& drawing, const std::vector<bool>& included, const Snapping& snapping);

}  // namespace surgeline
