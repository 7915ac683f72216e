#pragma once

#include "gis/topology/connect.h"
#include "gis/topology/route_index.h"

/// The gaps between the connected parts of a network.
namespace surgeline {

/// Where a part comes nearest to another.
struct PartGap {
  Index part = 0;  ///< Its lowest vertex.
  Index strand = 0;
  Approach approach;
};

/// For each vertex, the lowest vertex of its connected part.
[[nodiscard]] std::vector<Index> parts_of(const Network& network);

/// One for each part that comes within `reach_m` of another. Assumed drops do not count.
[[nodiscard]] std::vector<PartGap> gaps_between_parts(const Drawing& drawing, const Network& network, double reach_m);

/// In data with no exchange, parts this near to each other may be one.
[[nodiscard]] inline double near_part_m(const Snapping& snapping) { return 10 * snapping.cable_m; }

/// Puts the lines of such parts in doubt.
void doubt_near_parts(Drawing& drawing, const Topology& topology, const Snapping& snapping, Problems& problems);

}  // namespace surgeline
