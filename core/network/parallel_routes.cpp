#include "core/network/parallel_routes.h"

#include <fmt/format.h>

#include <array>
#include <cmath>

namespace surgeline {
namespace {

constexpr double longest_detour = 1.25;

/// The two routes by which the ends of a loop's closing edge are fed, back to where they part.
struct Fork {
  std::array<std::vector<Index>, 2> edges;
  double distance_m = 0;  ///< Of the point where they part.
};

/// Empty if the ends are fed from different sources.
std::optional<Fork> fork_of(const Network& network, const ShortestRoutes& routes, const Edge& closing) {
  Fork fork;
  std::array at{closing.from, closing.to};
  while (at[0] != at[1]) {
    const std::size_t farther = routes.distance_m[at[0]] < routes.distance_m[at[1]] ? 1 : 0;
    const Index feeder = routes.feeder[at[farther]];
    if (feeder == no_index) return std::nullopt;
    fork.edges[farther].push_back(feeder);
    const Edge& edge = network.edges[feeder];
    at[farther] = edge.from == at[farther] ? edge.to : edge.from;
  }
  fork.distance_m = routes.distance_m[at[0]];
  return fork;
}

class RoutePair {
 public:
  RoutePair(const Plant& plant, const Network& network) : plant_(plant), network_(network) {}

  [[nodiscard]] Index cable_on(Index edge) const { return plant_.routes.strands[network_.edges[edge].strand].cable; }

  [[nodiscard]] bool is_one_cable(const std::vector<Index>& route) const {
    return std::all_of(route.begin(), route.end(), [&](Index edge) { return cable_on(edge) == cable_on(route[0]); });
  }

  /// Whether one route has a kind of cable that the other lacks, or one that could not be read.
  [[nodiscard]] bool are_unlike(const std::vector<Index>& a, const std::vector<Index>& b) const {
    const std::vector<Kind> first = kinds_on(a);
    const std::vector<Kind> second = kinds_on(b);
    return !std::is_permutation(first.begin(), first.end(), second.begin(), second.end());
  }

  void add_rivals(const std::vector<Index>& taken, const std::vector<Index>& other, double detour,
                  std::map<Index, Rival>& rivals) const {
    const auto rank = [this](Index cable) { return exposure_rank(plant_.cables[cable].kind); };
    Index worst = cable_on(other.front());
    for (const Index edge : other) {
      rivals.try_emplace(edge);
      if (rank(cable_on(edge)) < rank(worst)) worst = cable_on(edge);
    }
    for (const Index edge : taken) {
      Rival& rival = rivals[edge];
      if (rank(worst) < rank(rival.cable != no_index ? rival.cable : cable_on(edge)))
        rival = {worst, std::max(1.0, detour)};
    }
  }

 private:
  using Kind = std::pair<CableKind, bool>;

  [[nodiscard]] std::vector<Kind> kinds_on(const std::vector<Index>& route) const {
    std::vector<Kind> kinds;
    for (const Index edge : route) {
      const Cable& cable = plant_.cables[cable_on(edge)];
      const Kind kind(cable.kind, cable.flags.has(Flag::bad_input));
      if (std::find(kinds.begin(), kinds.end(), kind) == kinds.end()) kinds.push_back(kind);
    }
    return kinds;
  }

  const Plant& plant_;
  const Network& network_;
};

}  // namespace

std::vector<bool> find_parallel_routes(const Plant& plant, const Network& network, const ShortestRoutes& routes,
                                       std::map<Index, Rival>& rivals, Problems& problems) {
  const RoutePair pair(plant, network);
  std::vector<bool> ambiguous(network.vertices.size());
  for (Index index = 0; index < network.edges.size(); ++index) {
    const Edge& closing = network.edges[index];
    const std::array ends{closing.from, closing.to};
    if (routes.feeder[ends[0]] == index || routes.feeder[ends[1]] == index) continue;
    const auto fork = std::isinf(routes.distance_m[ends[0]]) ? std::nullopt : fork_of(network, routes, closing);
    for (std::size_t side = 0; fork && side < 2; ++side) {
      const std::vector<Index>& taken = fork->edges[side];
      std::vector<Index> other = fork->edges[1 - side];
      other.push_back(index);
      const double taken_m = routes.distance_m[ends[side]] - fork->distance_m;
      const double other_m = routes.distance_m[ends[1 - side]] + closing.length_m() - fork->distance_m;
      if (taken.empty()) continue;
      if (other_m > longest_detour * taken_m && !(pair.is_one_cable(taken) && pair.is_one_cable(other))) continue;
      pair.add_rivals(taken, other, other_m / taken_m, rivals);
      if (ambiguous[ends[side]] || !pair.are_unlike(taken, other)) continue;
      ambiguous[ends[side]] = true;
      problems.push_back({.code = std::string(name_of(Flag::ambiguous_route)),
                          .feature_id = plant.cables[pair.cable_on(index)].id,
                          .message = fmt::format(
                              "{}: it runs to the same point as the unlike cable {}, and the lines beyond are taken "
                              "to run on that one. Give each its own from_node and to_node.",
                              plant.cite_cable(pair.cable_on(index)), plant.cables[pair.cable_on(taken[0])].id),
                          .place = network.vertices[ends[side]]});
    }
  }
  return ambiguous;
}

}  // namespace surgeline
