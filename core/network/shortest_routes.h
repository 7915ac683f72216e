#pragma once

#include <vector>

#include "core/network/network.h"

namespace surgeline {

/// The edges that meet at each vertex. An edge that starts and ends at one vertex is listed once.
[[nodiscard]] Groups edges_by_vertex(const Network& network);

struct ShortestRoutes {
  std::vector<double> distance_m;  ///< For each vertex; infinite where no source reaches it.
  std::vector<Index> feeder;       ///< For each vertex, the edge that feeds it; `no_index` at a source.
};

/// Dijkstra's method from all sources at once. Of two equally short routes, the more exposed cable feeds the vertex.
[[nodiscard]] ShortestRoutes shortest_routes(const Plant& plant, const Network& network, const Groups& edges_at,
                                             const std::vector<Index>& sources);

}  // namespace surgeline
