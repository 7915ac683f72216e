#include "core/network/shortest_routes.h"

#include <queue>
#include <tuple>

namespace surgeline {
namespace {

constexpr double unreached_m = std::numeric_limits<double>::infinity();

auto feeder_rank(const Plant& plant, const Edge& edge) {
  const Cable& cable = plant.cable_of(edge.strand);
  return std::tuple(exposure_rank(cable.kind), std::string_view(cable.id), edge.from, edge.to);
}

}  // namespace

Groups edges_by_vertex(const Network& network) {
  return {network.vertices.size(), [&](auto add) {
            for (Index i = 0; i < network.edges.size(); ++i) {
              add(network.edges[i].from, i);
              if (network.edges[i].to != network.edges[i].from) add(network.edges[i].to, i);
            }
          }};
}

ShortestRoutes shortest_routes(const Plant& plant, const Network& network, const Groups& edges_at,
                               const std::vector<Index>& sources) {
  ShortestRoutes routes{std::vector(network.vertices.size(), unreached_m),
                        std::vector(network.vertices.size(), no_index)};
  for (const Index source : sources) routes.distance_m[source] = 0;

  // One source at a time keeps the queue and the memory touched small. A later source takes over what is nearer to it.
  using Entry = std::pair<double, Index>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (const Index source : sources) {
    for (queue.emplace(0, source); !queue.empty();) {
      const auto [reached_m, vertex] = queue.top();
      queue.pop();
      if (reached_m > routes.distance_m[vertex]) continue;
      for (const Index index : edges_at[vertex]) {
        const Edge& edge = network.edges[index];
        const Index next = edge.from == vertex ? edge.to : edge.from;
        const double next_m = reached_m + edge.length_m();
        Index& feeder = routes.feeder[next];
        if (next_m < routes.distance_m[next]) {
          routes.distance_m[next] = next_m;
          feeder = index;
          queue.emplace(next_m, next);
        } else if (next_m == routes.distance_m[next] && next_m > reached_m &&
                   feeder_rank(plant, edge) < feeder_rank(plant, network.edges[feeder])) {
          feeder = index;
        }
      }
    }
  }
  return routes;
}

}  // namespace surgeline
