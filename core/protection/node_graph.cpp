#include "core/protection/node_graph.h"

#include <boost/container/small_vector.hpp>
#include <cmath>
#include <utility>

namespace surgeline {
namespace {

constexpr double tie_m = 0.001;
constexpr double spacing_m = min_section_m - tie_m;
constexpr std::size_t max_graph_sections = 20000;

using Kinds = boost::container::small_vector<std::size_t, 4>;

/// A stop that is a mark, or may be one; and the cable from it to the next such.
struct Spot {
  std::size_t stop = 0;
  double at_m = 0;
  bool sure = false;
  NodeGraph::Node gives;
  Kinds kinds;
  double least_factor = INFINITY;  ///< K_i C_e.
};

void gather(NodeGraph::Node& node, const NodeGraph::Node& mark) {
  node.spd = node.spd || mark.spd;
  node.siemens += mark.siemens;
  node.sure_siemens += mark.sure_siemens;
  node.withstand_kv = std::min(node.withstand_kv, mark.withstand_kv);
  node.loss = std::max(node.loss, mark.loss);
}

class GraphBuilder {
 public:
  GraphBuilder(const RouteOptions& route, const std::vector<bool>& allowed, std::size_t shield_end, const Model& model,
               bool every_mark)
      : route_(route), allowed_(allowed), shield_end_(shield_end), model_(model), every_mark_(every_mark) {}

  NodeGraph run() && {
    find_spots();
    graph_.sections.reserve(every_mark_ ? spots_.size() : std::min(max_graph_sections, spots_.size() * spots_.size()));
    opened_.assign(spots_.size(), {no_node, no_node});
    std::ignore = open(0);
    for (std::size_t spot = 0; spot + 1 < spots_.size() && graph_.whole; ++spot) {
      if (opened_[spot][0] != no_node) go_on(spot);
      if (opened_[spot][1] != no_node) finish(spot);
      graph_.whole = graph_.sections.size() < max_graph_sections;
    }
    return std::move(graph_);
  }

 private:
  static constexpr std::size_t no_node = std::numeric_limits<std::size_t>::max();

  [[nodiscard]] Kinds kinds_after(std::size_t stop) const {
    Kinds kinds;
    const auto offer = [&](std::size_t kind) {
      const bool shielded = route_.kinds[kind].shield_ohm_km.has_value();
      if (stop <= shield_end_ && shielded != (stop < shield_end_)) return;
      if (stop > shield_end_) kind = route_.without_shield[kind];
      if (std::find(kinds.begin(), kinds.end(), kind) == kinds.end()) kinds.push_back(kind);
    };
    offer(route_.stops[stop].kind);
    for (const auto& [measure, kind, direct_risk] : route_.stops[stop].remakes) {
      if (allowed_[measure]) offer(kind);
    }
    return kinds;
  }

  [[nodiscard]] double best_kv(const Kinds& kinds) const {
    double best = kinds.empty() ? INFINITY : 0;
    for (const std::size_t kind : kinds) best = std::max(best, route_.kinds[kind].withstand_kv);
    return best;
  }

  void find_spots() {
    for (std::size_t stop = 0; stop < route_.stops.size(); ++stop) {
      const auto& own = route_.stops[stop];
      const bool is_end = stop + 1 == route_.stops.size();
      Spot spot{.stop = stop, .at_m = own.station.chainage_m, .kinds = is_end ? Kinds() : kinds_after(stop)};
      const Kinds before = stop == 0 ? Kinds() : spots_.back().kinds;
      spot.sure = own.station.has_sites || std::find_first_of(before.begin(), before.end(), spot.kinds.begin(),
                                                              spot.kinds.end()) == before.end();
      bool possible = spot.sure || before.size() > 1 || spot.kinds.size() > 1;
      if (const Fittings& sites = own.station.fittings; spot.sure) {
        const double siemens = sites.earth_ohm ? 1 / *sites.earth_ohm : 0;
        spot.gives = {.spd = sites.spd,
                      .siemens = siemens,
                      .sure_siemens = siemens,
                      .withstand_kv = std::min({sites.withstand_kv, best_kv(before), best_kv(spot.kinds)}),
                      .loss = sites.loss};
      }
      for (const auto& [measure, spd, earth_ohm] : own.fittings) {
        if (!allowed_[measure]) continue;
        possible = true;
        spot.gives.spd = spot.gives.spd || spd;
        if (earth_ohm) spot.gives.siemens += 1 / *earth_ohm;
      }
      if (stop == shield_end_) shield_spot_ = spots_.size();
      spot.sure = spot.sure || every_mark_;
      for (const std::size_t kind : spot.kinds)
        spot.least_factor = std::min(spot.least_factor, source_factor(route_.kinds[kind]));
      if (possible) spots_.push_back(spot);
    }
  }

  [[nodiscard]] std::size_t last_spot() const { return spots_.size() - 1; }
  [[nodiscard]] bool may_open(std::size_t from, std::size_t spot) const {
    return spots_[spot].at_m - spots_[from].at_m >= spacing_m && spots_.back().at_m - spots_[spot].at_m >= spacing_m;
  }

  std::size_t add_node(std::size_t spot) {
    NodeGraph::Node& node = graph_.nodes.emplace_back(spots_[spot].gives);
    node.at_m = spots_[spot].at_m;
    node.is_end = spot == last_spot();
    node.shielded = shield_spot_ > 0 && spot <= shield_spot_;
    node.ends_shield = node.shielded && spot == shield_spot_;
    return graph_.nodes.size() - 1;
  }

  /// The nodes at a spot: one after which another opens, and one after which the line ends; each if it can be.
  const std::array<std::size_t, 2>& open(std::size_t spot) {
    std::array<std::size_t, 2>& nodes = opened_[spot];
    if (nodes[0] != no_node || nodes[1] != no_node) return nodes;
    bool some = false;
    bool sure = false;
    for (std::size_t next = spot + 1; next < last_spot() && !sure; ++next) {
      some = some || may_open(spot, next);
      sure = may_open(spot, next) && spots_[next].sure;
    }
    if (some) nodes[0] = add_node(spot);
    if (!sure) nodes[1] = add_node(spot);
    return nodes;
  }

  void go_on(std::size_t spot) {
    std::size_t next = spot + 1;
    while (!may_open(spot, next)) ++next;
    auto [node, from] = std::pair(opened_[spot][0], spot);
    for (std::size_t mark = spot + 1; mark < next; ++mark) {
      if (mark == shield_spot_) {
        const std::size_t before = std::exchange(node, add_node(mark));
        add_sections(before, std::exchange(from, mark), {node, no_node}, mark);
      } else {
        gather(graph_.nodes[node], spots_[mark].gives);
      }
    }
    for (; next < last_spot() && may_open(spot, next); ++next) {
      add_sections(node, from, open(next), next);
      if (spots_[next].sure) break;
    }
  }

  void finish(std::size_t spot) {
    const std::size_t last = opened_[spot][1];
    const bool cut = spot < shield_spot_ && shield_spot_ < last_spot();
    const std::size_t middle = cut ? add_node(shield_spot_) : no_node;
    const std::size_t end = add_node(last_spot());
    for (std::size_t mark = spot + 1; mark < last_spot(); ++mark) {
      const bool upstream = spots_[mark].at_m - spots_[spot].at_m <= spots_.back().at_m - spots_[mark].at_m + tie_m;
      if (mark == shield_spot_ || may_open(spot, mark)) continue;
      gather(graph_.nodes[cut && upstream != (mark < shield_spot_) ? middle
                          : upstream                               ? last
                                                                   : end],
             spots_[mark].gives);
    }
    if (cut) add_sections(last, spot, {middle, no_node}, shield_spot_);
    add_sections(cut ? middle : last, cut ? shield_spot_ : spot, {end, no_node}, last_spot());
  }

  /// A section's N_G √ρ over the line's, where the run weights sections.
  [[nodiscard]] double hazard_weight(std::size_t from, std::size_t to, bool divided) const {
    if (model_.criteria.hazard != HazardMode::section || route_.hazard.flash_density == 0) return 1;
    if (divided) return 0;
    const auto& a = route_.stops[spots_[from].stop].station;
    const auto& b = route_.stops[spots_[to].stop].station;
    const auto flashes =
        mean_of(model_.plant.flash_density, b.flash_density - a.flash_density, b.chainage_m - a.chainage_m);
    const auto soil = mean_of(model_.plant.resistivity, b.resistivity - a.resistivity, b.chainage_m - a.chainage_m);
    return (flashes ? *flashes / route_.hazard.flash_density : 1) *
           (soil ? std::sqrt(*soil / route_.hazard.resistivity_ohm_m) : 1);
  }

  /// One for each kind of cable that could cover most of it.
  void add_sections(std::size_t node, std::size_t from, std::array<std::size_t, 2> ends, std::size_t to) {
    // Sections from one node are asked for in the order of their ends, so the sums go on from the last.
    if (from != summed_.from || to < summed_.to) {
      summed_ = {from, from};
      lengths_.assign(route_.kinds.size(), {});
    }
    for (; summed_.to < to; ++summed_.to) {
      const Spot& spot = spots_[summed_.to];
      const double length_m = spots_[summed_.to + 1].at_m - spot.at_m;
      for (const std::size_t kind : spot.kinds) {
        lengths_[kind].possible = true;
        lengths_[kind].most_m += length_m;
        if (spot.kinds.size() == 1) summed_.longest_m = std::max(summed_.longest_m, lengths_[kind].least_m += length_m);
      }
      summed_.source_m += spot.least_factor * length_m;
    }
    const double length_m = spots_[to].at_m - spots_[from].at_m;
    const bool divided = length_m > model_.criteria.max_section_m.value_or(INFINITY);
    const double source_km = summed_.source_m / 1000 * hazard_weight(from, to, divided);
    for (std::size_t kind = 0; kind < lengths_.size(); ++kind) {
      if (!lengths_[kind].possible || lengths_[kind].most_m + 10 * tie_m < summed_.longest_m) continue;
      for (const std::size_t end : ends) {
        if (end != no_node) graph_.sections.push_back({node, end, kind, length_m / 1000, source_km, divided});
      }
    }
  }

  struct Sums {
    std::size_t from = no_node;
    std::size_t to = 0;
    double source_m = 0;
    double longest_m = 0;  ///< That any one kind is sure to cover.
  };
  struct Length {
    bool possible = false;
    double least_m = 0;
    double most_m = 0;
  };

  const RouteOptions& route_;
  const std::vector<bool>& allowed_;
  std::size_t shield_end_;
  const Model& model_;
  bool every_mark_;
  std::vector<Spot> spots_;
  std::size_t shield_spot_ = 0;
  std::vector<std::array<std::size_t, 2>> opened_;
  Sums summed_;
  std::vector<Length> lengths_;  ///< For each kind.
  NodeGraph graph_;
};

}  // namespace

std::vector<std::size_t> shield_ends(const RouteOptions& route, const std::vector<bool>& allowed) {
  std::vector<std::size_t> ends;
  for (std::size_t stop = 0; stop + 1 < route.stops.size(); ++stop) {
    const auto& own = route.stops[stop];
    if (route.kinds[own.kind].shield_ohm_km) continue;
    ends.push_back(stop);
    const auto shields = [&](const RouteOptions::Remake& remake) {
      return allowed[remake.measure] && route.kinds[remake.kind].shield_ohm_km;
    };
    if (std::none_of(own.remakes.begin(), own.remakes.end(), shields)) return ends;
  }
  ends.push_back(route.stops.size() - 1);
  return ends;
}

NodeGraph node_graph(const RouteOptions& route, const std::vector<bool>& allowed, std::size_t shield_end,
                     const Model& model, bool every_mark) {
  return GraphBuilder(route, allowed, shield_end, model, every_mark).run();
}

}  // namespace surgeline
