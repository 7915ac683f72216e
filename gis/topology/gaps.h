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

/// Reports each part that no exchange feeds, at the narrowest gap between it and the plant that is fed. Where a
/// misspelt node may have cut it off, the line that ends there is put in doubt.
void report_unfed(Drawing& drawing, const Topology& topology, const Snapping& snapping, Problems& problems);

/// In data with no exchange, parts within ten times the snapping distance may be one, so their lines are put in doubt.
void doubt_near_parts(Drawing& drawing, const Topology& topology, const Snapping& snapping, Problems& problems);

}  // namespace surgeline
