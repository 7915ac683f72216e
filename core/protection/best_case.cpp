#include "core/protection/best_case.h"

#include <cmath>

#include "core/k46/factors.h"
#include "core/protection/node_graph.h"

namespace surgeline {
namespace {

/// The least that can travel along a section, in one direction.
struct Surge {
  double to_earth_km = 0;   ///< Eqs. 4 and 5, before the refraction at the node ahead.
  double in_shield_km = 0;  ///< Eqs. 6 and 7.
  double passed_km = 0;     ///< The sources behind it, within the shield.
  bool covered = false;     ///< By an SPD behind it.
};

void keep_least(std::optional<Surge>& best, const Surge& other) {
  best = !best ? other
               : Surge{std::min(best->to_earth_km, other.to_earth_km), std::min(best->in_shield_km, other.in_shield_km),
                       std::min(best->passed_km, other.passed_km), best->covered || other.covered};
}

class BestCase {
 public:
  BestCase(const RouteOptions& route, const NodeGraph& graph, const Criteria& criteria, double tolerable_risk)
      : route_(route),
        graph_(graph),
        criteria_(criteria),
        tolerable_risk_(tolerable_risk),
        open_(graph.sections.size(), true) {}

  /// Closes the sections that no tolerable surge gets along. Returns whether one gets from end to end.
  bool sweep(bool downstream) {
    const std::size_t kinds = route_.kinds.size();
    arrivals_.assign(graph_.nodes.size() * kinds, std::nullopt);
    departures_.assign(arrivals_.size(), std::nullopt);
    bool through = false;
    for (std::size_t n = 0; n < open_.size(); ++n) {
      const std::size_t i = downstream ? n : open_.size() - 1 - n;
      if (!open_[i]) continue;
      const NodeGraph::Section& section = graph_.sections[i];
      const auto [from, to] = downstream ? std::pair(section.from, section.to) : std::pair(section.to, section.from);
      std::optional<Surge> leaving = departure(from, section.kind, downstream);
      if (leaving) leaving = along(section, *leaving);
      if (leaving && is_origin(graph_.nodes[to], !downstream)) {
        leaving = pass(graph_.nodes[to], *leaving, section.kind, std::nullopt, downstream);
        through = through || leaving;
      } else if (leaving) {
        keep_least(arrivals_[to * kinds + section.kind], *leaving);
      }
      open_[i] = leaving.has_value();
    }
    return through;
  }

 private:
  static bool is_origin(const NodeGraph::Node& node, bool downstream) {
    return downstream ? node.at_m == 0 && !node.is_end : node.is_end;
  }

  /// The least that leaves a node on a kind of cable. All that arrives there must be known.
  const std::optional<Surge>& departure(std::size_t node, std::size_t into, bool downstream) {
    const std::size_t kinds = route_.kinds.size();
    auto& known = departures_[node * kinds + into];
    if (known) return *known;
    std::optional<Surge>& least = known.emplace();
    const NodeGraph::Node& own = graph_.nodes[node];
    if (is_origin(own, downstream)) least = Surge{.covered = !downstream && own.shielded && own.spd};
    for (std::size_t kind = 0; kind < kinds; ++kind) {
      const auto& arrival = arrivals_[node * kinds + kind];
      if (const auto passed = arrival ? pass(own, *arrival, kind, into, downstream) : std::nullopt)
        keep_least(least, *passed);
    }
    return least;
  }

  [[nodiscard]] Surge along(const NodeGraph::Section& section, Surge surge) const {
    const CableKind& kind = route_.kinds[section.kind];
    surge.to_earth_km += section.source_km / 2;
    if (!kind.shield_ohm_km) return surge;
    const double eta = *kind.shield_ohm_km * section.length_km / k46::surge_impedance_ohm(kind.installation);
    surge.in_shield_km += eta * ((section.divided ? 0 : section.source_km / 4) + surge.passed_km / 2);
    surge.passed_km += section.source_km;
    return surge;
  }

  /// What goes on past a node from one kind of cable into another; empty if the node's risk is not tolerable.
  [[nodiscard]] std::optional<Surge> pass(const NodeGraph::Node& node, Surge surge, std::size_t from,
                                          std::optional<std::size_t> into, bool downstream) const {
    const double from_ohm = k46::surge_impedance_ohm(route_.kinds[from].installation);
    const double into_ohm = into ? k46::surge_impedance_ohm(route_.kinds[*into].installation) : k46::infinite_ohm;
    double siemens = node.shielded || node.spd ? node.siemens : 0;
    if (node.spd && !node.shielded && node.sure_siemens == 0) siemens = std::max(siemens, 1 / criteria_.spd_earth_ohm);
    // A better earth raises β.
    if (node.ends_shield && !downstream)
      surge.in_shield_km = k46::conversion_factor(into_ohm, from_ohm, 1 / node.sure_siemens) * surge.to_earth_km;
    surge.to_earth_km *= k46::refraction(from_ohm, into_ohm, 1 / siemens);
    if (node.shielded) surge.covered = surge.covered || (node.spd && !(downstream && node.ends_shield));
    const double exposure_km = (node.shielded ? surge.in_shield_km : surge.to_earth_km) *
                               ((node.shielded ? surge.covered : node.spd) ? k46::spd_protection : 1);
    const double withstand_kv =
        std::min({node.withstand_kv, route_.kinds[from].withstand_kv, route_.kinds[into.value_or(from)].withstand_kv});
    const double risk = criteria_.calibration * k46::damages_per_year(route_.hazard, exposure_km, withstand_kv) *
                        node.loss.value_or(criteria_.loss);
    return risk <= tolerable_risk_ * (1 + 1e-6) ? std::optional(surge) : std::nullopt;
  }

  const RouteOptions& route_;
  const NodeGraph& graph_;
  const Criteria& criteria_;
  double tolerable_risk_;
  std::vector<bool> open_;
  std::vector<std::optional<Surge>> arrivals_;  ///< For each node, by the kind of cable that brings them.
  std::vector<std::optional<std::optional<Surge>>> departures_;  ///< Likewise, once they are worked out.
};

/// R_Ti, with each cable at the least direct risk that the allowed measures could give it.
double most_tolerable(const RouteOptions& route, const std::vector<bool>& allowed) {
  double tolerable = route.tolerable_risk;
  for (const RouteOptions::Stop& stop : route.stops) {
    double least = stop.direct_risk;
    for (const RouteOptions::Remake& remake : stop.remakes) {
      if (allowed[remake.measure]) least = std::min(least, remake.direct_risk);
    }
    tolerable -= least;
  }
  return tolerable;
}

}  // namespace

bool may_pass(const RouteOptions& route, const std::vector<bool>& allowed, const Model& model, std::size_t& effort) {
  const double tolerable_risk = most_tolerable(route, allowed);
  const std::vector<std::size_t> ends = shield_ends(route, allowed);
  // The one way with every mark is quick to follow, and mostly passes if any does.
  for (const bool every_mark : {true, false}) {
    for (const std::size_t shield_end : ends) {
      const NodeGraph graph = node_graph(route, allowed, shield_end, model, every_mark);
      effort += 20 + 3 * route.stops.size() + 2 * graph.nodes.size() + graph.sections.size() / 2;
      BestCase best(route, graph, model.criteria, tolerable_risk);
      if (!graph.whole || (best.sweep(true) && best.sweep(false))) return true;
    }
  }
  return false;
}

}  // namespace surgeline
