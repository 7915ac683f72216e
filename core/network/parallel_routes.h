#pragma once

#include "core/network/feed.h"
#include "core/network/shortest_routes.h"

namespace surgeline {

/// For each vertex, whether unlike cables run side by side to it from one point, so that either could be its feed. Each
/// such pair is reported. Two routes are side by side if each is one cable, or if the longer is at most a quarter
/// longer. The edges of all such routes, alike or not, are added to `rivals`.
[[nodiscard]] std::vector<bool> find_parallel_routes(const Plant& plant, const Network& network,
                                                     const ShortestRoutes& routes, std::map<Index, Rival>& rivals,
                                                     Problems& problems);

}  // namespace surgeline
