#pragma once

#include "gis/topology/joins.h"

namespace surgeline {

/// All that meets, once every choice is made.
struct Meetings {
  std::vector<std::pair<Index, Index>> merged;  ///< Spots that are one vertex.
  std::vector<Tap> taps;
  std::vector<Anchor> sites;
};

/// Cuts the strands in `included` into edges wherever something meets them or their zone changes.
[[nodiscard]] Network build_graph(const Drawing& drawing, const Spots& spots, const std::vector<bool>& included,
                                  const Meetings& joins);

}  // namespace surgeline
