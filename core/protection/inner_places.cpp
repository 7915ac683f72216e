#include "core/protection/inner_places.h"

#include <cmath>

#include "core/network/sectioner.h"

namespace surgeline {
namespace {

constexpr double max_pieces = 24;

/// `pieces` has, for each divided edge, those that it became, from its `from` end.
void divide_steps(const std::map<Index, std::vector<Index>>& pieces, const Network& network, Area& area) {
  std::vector<Step> steps;
  std::vector<Index> moved(area.steps.size());
  for (std::size_t old = 0; old < area.steps.size(); ++old) {
    Step step = area.steps[old];
    Index parent = step.parent == no_index ? no_index : moved[step.parent];
    if (const auto found = pieces.find(step.edge); found != pieces.end()) {
      std::vector<Index> edges = found->second;
      if (!step.forward) std::reverse(edges.begin(), edges.end());
      step.edge = edges.back();
      edges.pop_back();
      for (const Index edge : edges) {
        steps.push_back({.parent = parent,
                         .edge = edge,
                         .vertex = step.forward ? network.edges[edge].to : network.edges[edge].from,
                         .depth = steps[parent].depth + 1,
                         .forward = step.forward});
        parent = static_cast<Index>(steps.size() - 1);
      }
    }
    std::tie(step.parent, step.depth) = std::pair(parent, parent == no_index ? 0 : steps[parent].depth + 1);
    moved[old] = static_cast<Index>(steps.size());
    steps.push_back(step);
  }
  area.steps = std::move(steps);
  for (Ending& ending : area.endings)
    std::tie(ending.start, ending.step) = std::pair(moved[ending.start], moved[ending.step]);
}

}  // namespace

std::vector<InnerPlace> find_inner_places(const Model& model, const std::function<bool(Index, double)>& is_clear) {
  std::vector<bool> feeds(model.network.edges.size());
  for (const Area& area : model.feed.areas) {
    for (const Step& step : area.steps) {
      if (step.edge != no_index && step.vertex != no_index && !model.feed.rivals.contains(step.edge))
        feeds[step.edge] = true;
    }
  }
  std::vector<InnerPlace> places;
  for (Index index = 0; index < feeds.size(); ++index) {
    const Edge& edge = model.network.edges[index];
    if (!feeds[index] || model.plant.cable_of(edge.strand).flags.has(Flag::assumed_drop)) continue;
    // A metre to spare keeps them nodes when the plan is read back from its drawing.
    const auto pieces = static_cast<int>(std::min(max_pieces, std::floor(edge.length_m() / (min_section_m + 1))));
    for (int piece = 1; piece < pieces; ++piece) {
      const double at_m = edge.from_m + edge.length_m() * piece / pieces;
      if (is_clear(edge.strand, at_m)) places.push_back({index, at_m});
    }
  }
  return places;
}

void divide_edges(const std::vector<InnerPlace>& places, Model& model) {
  Network& network = model.network;
  std::map<Index, std::vector<Index>> pieces;
  for (const InnerPlace& place : places) {
    std::vector<Index>& own = pieces.try_emplace(place.edge, std::vector{place.edge}).first->second;
    Edge rest = network.edges[own.back()];
    rest.from = network.edges[own.back()].to = static_cast<Index>(network.vertices.size());
    rest.from_m = network.edges[own.back()].to_m = place.at_m;
    network.vertices.push_back(model.plant.routes.point_at(rest.strand, place.at_m));
    own.push_back(static_cast<Index>(network.edges.size()));
    network.edges.push_back(rest);
  }
  network.index_sites();
  for (Area& area : model.feed.areas) divide_steps(pieces, network, area);
}

}  // namespace surgeline
