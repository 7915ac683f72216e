#pragma once

#include "core/network/network.h"
#include "core/network/problem.h"
#include "gis/topology/stated_ends.h"

namespace surgeline {

/// The distinct ends of the strands, in the order of their coordinates. Ends at one position are one spot, unless they
/// state different nodes.
struct Spots {
  std::vector<Index> point;  ///< For each spot, one of the routes' points that is there.
  std::vector<Index> node;   ///< For each spot, the node that it states. Empty if no cable states any.
  /// For each strand, the spots of its first and last points; `no_index` for one that is left out.
  std::vector<std::array<Index, 2>> ends;

  [[nodiscard]] bool is_stated(Index spot) const { return !node.empty() && node[spot] != no_index; }
  [[nodiscard]] bool has_ends(Index strand) const { return ends[strand][0] != no_index; }
  /// How many of a strand's ends state a node.
  [[nodiscard]] int stated_ends(Index strand) const {
    return int{is_stated(ends[strand][0])} + int{is_stated(ends[strand][1])};
  }
};

[[nodiscard]] Spots find_spots(const Drawing& drawing, const StrandNodes& nodes, const std::vector<bool>& included);

/// Finds strands that are drawn twice with the same properties, and reports them. Of each set, the one whose cable has
/// the lowest id is the original.
[[nodiscard]] std::vector<Twin> find_twins(const Plant& plant, const Spots& spots, Problems& problems);

}  // namespace surgeline
