#include "gis/topology/advice.h"

#include <fmt/format.h>

#include <cmath>

#include "gis/topology/gaps.h"

namespace surgeline {
namespace {

constexpr std::size_t max_parts = 10;
constexpr std::size_t max_hinted = 3;
constexpr double widest_snap_m = 100;

struct PartFacts {
  std::set<Index> cables;
  double length_m = 0;
  std::vector<Index> starts;  ///< Vertices that no cable runs towards.
  Index busiest = no_index;
  std::vector<Index> hinted;
};

std::string name_at(const Model& model, Index vertex) {
  std::string name(model.network.node_name(vertex));
  for (const Index site : model.network.sites_at[vertex]) {
    if (name.empty() && model.plant.sites[site].kind != SiteKind::subscriber) name = model.plant.sites[site].id;
  }
  return name;
}

SnapChoice outcome_of(const Drawing& drawing, const Topology& topology, double snap_m) {
  const std::vector<Index> parts = parts_of(topology.network);
  SnapChoice choice{.snap_m = snap_m, .parts = std::set(parts.begin(), parts.end()).size()};
  std::vector<bool> fed(drawing.plant.cables.size());
  for (const Area& area : topology.feed.areas) {
    for (const Step& step : area.steps) {
      if (step.edge == no_index) continue;
      fed[drawing.plant.routes.strands[topology.network.edges[step.edge].strand].cable] = true;
      choice.loops += step.vertex == no_index ? 1 : 0;
    }
  }
  choice.cables_fed = static_cast<std::size_t>(std::count(fed.begin(), fed.end(), true));
  return choice;
}

}  // namespace

std::vector<LikelyExchange> likely_exchanges(const Model& model, const std::vector<Index>& hinted) {
  const Network& network = model.network;
  const std::vector<Index> parts = parts_of(network);
  std::vector<bool> has_exchange(parts.size());
  for (const Area& area : model.feed.areas) has_exchange[parts[area.steps.front().vertex]] = !area.assumed;

  std::map<Index, PartFacts> facts;
  std::vector<bool> entered(parts.size());
  std::vector<std::pair<std::size_t, std::size_t>> load(parts.size());  // pairs and cables
  for (const Edge& edge : network.edges) {
    const Strand& strand = model.plant.routes.strands[edge.strand];
    const bool turned = edge.strand < network.turned.size() && network.turned[edge.strand];
    entered[strand.reversed != turned ? edge.from : edge.to] = true;
    if (has_exchange[parts[edge.from]] || model.plant.cables[strand.cable].flags.has(Flag::assumed_drop)) continue;
    facts[parts[edge.from]].cables.insert(strand.cable);
    facts[parts[edge.from]].length_m += edge.length_m();
    for (const Index vertex : {edge.from, edge.to})
      load[vertex] = {load[vertex].first + model.plant.cables[strand.cable].pairs, load[vertex].second + 1};
  }
  for (Index vertex = 0; vertex < parts.size(); ++vertex) {
    if (has_exchange[parts[vertex]]) continue;
    PartFacts& part = facts[parts[vertex]];
    if (!entered[vertex]) part.starts.push_back(vertex);
    if (part.busiest == no_index || load[vertex] > load[part.busiest]) part.busiest = vertex;
  }
  for (const Index site : hinted) {
    const Index vertex = network.site_vertex[site];
    if (vertex != no_index && !has_exchange[parts[vertex]]) facts[parts[vertex]].hinted.push_back(site);
  }

  std::vector<const PartFacts*> largest;
  largest.reserve(facts.size());
  for (const auto& entry : facts) largest.push_back(&entry.second);
  std::stable_sort(largest.begin(), largest.end(),
                   [](const PartFacts* a, const PartFacts* b) { return a->length_m > b->length_m; });
  largest.resize(std::min(largest.size(), max_parts));
  std::vector<LikelyExchange> found;
  for (const PartFacts* part : largest) {
    std::set<Index> offered;
    const auto offer = [&](Index vertex, std::string id, std::string why) {
      if (offered.insert(vertex).second)
        found.push_back({std::move(id), network.vertices[vertex], std::move(why), part->cables.size(), part->length_m});
    };
    for (const Index site : std::span(part->hinted).first(std::min(part->hinted.size(), max_hinted)))
      offer(network.site_vertex[site], model.plant.sites[site].id, "its fields speak of an exchange");
    if (part->starts.size() == 1)
      offer(part->starts[0], name_at(model, part->starts[0]), "every cable runs away from it");
    const auto [pairs, cables] = load[part->busiest];
    if (offered.empty() || (pairs > 0 && cables > 2)) {
      offer(part->busiest, name_at(model, part->busiest),
            pairs > 0 ? fmt::format("most pairs meet there ({})", pairs)
                      : fmt::format("most cables meet there ({})", cables));
    }
  }
  return found;
}

std::vector<SnapChoice> snap_choices(const Drawing& as_drawn, const Snapping& snapping, const Feedback& feedback) {
  std::vector<double> widths_m;
  const auto attempt = [&](double snap_m, bool measure_gaps) {
    Drawing drawing = as_drawn;
    Problems ignored;
    const Topology topology = connect(drawing, {snap_m, snapping.site_m, 0}, nullptr, ignored, feedback);
    for (const PartGap& gap :
         measure_gaps ? gaps_between_parts(drawing, topology.network, widest_snap_m) : std::vector<PartGap>()) {
      if (gap.approach.width_m > snap_m) widths_m.push_back(gap.approach.width_m);
    }
    return outcome_of(drawing, topology, snap_m);
  };
  std::vector<SnapChoice> choices{attempt(snapping.cable_m, true)};
  std::sort(widths_m.begin(), widths_m.end());
  double tried_m = snapping.cable_m;
  for (const double share : {0.5, 0.9, 1.0}) {
    if (widths_m.empty()) break;
    const double width_m =
        widths_m[static_cast<std::size_t>(std::ceil(share * static_cast<double>(widths_m.size()))) - 1];
    const double step_m = width_m < 5 ? 0.5 : width_m < 20 ? 1 : 5;
    const double snap_m = step_m * std::ceil(width_m / step_m);
    if (snap_m <= std::exchange(tried_m, std::max(tried_m, snap_m))) continue;
    if (const SnapChoice choice = attempt(snap_m, false); choice.parts < choices.back().parts)
      choices.push_back(choice);
  }
  if (choices.size() == 1) choices.clear();
  return choices;
}

}  // namespace surgeline
