#pragma once

#include "core/network/network.h"
#include "core/network/problem.h"
#include "gis/topology/plane.h"

namespace surgeline::gis {

/// The distinct positions of the strands' ends, in the order of their coordinates.
struct Spots {
  std::vector<Index> point;                ///< For each spot, one of the routes' points that is there.
  std::vector<std::array<Index, 2>> ends;  ///< For each strand, the spots of its first and last points.
};

[[nodiscard]] Spots find_spots(const Routes& routes, const Plane& plane);

/// Finds strands that are drawn twice with the same properties, and reports them. Of each set, the one whose cable has
/// the lowest id is the original.
[[nodiscard]] std::vector<Twin> find_twins(const Plant& plant, const Spots& spots, Problems& problems);

}  // namespace surgeline::gis
