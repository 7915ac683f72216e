#pragma once

#include "core/network/problem.h"
#include "gis/topology/drawing.h"

namespace surgeline {

/// The node at each end of each strand. Both lists are empty if no cable states an end.
struct StrandNodes {
  std::vector<Wiring::Ends> nodes;  ///< At its first and last points.
  std::vector<bool> turned;         ///< It is drawn from its `to_node` to its `from_node`.

  [[nodiscard]] Index at(Index strand, std::size_t end) const {
    return strand < nodes.size() ? nodes[strand][end] : no_index;
  }
};

/// The same for names that differ only in case, spacing or leading zeros.
[[nodiscard]] std::size_t spelling_key(std::string_view node);

/// Works out which drawn end of each copper cable in service is which of its stated nodes, from where the other cables
/// and the site of each node are. Names that differ only in case, spacing or leading zeros, and are drawn together,
/// become one node.
[[nodiscard]] StrandNodes place_nodes(Drawing& drawing, const Snapping& snapping, Problems& problems);

}  // namespace surgeline
