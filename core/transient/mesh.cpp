#include "core/transient/mesh.h"

#include <cmath>
#include <utility>

#include "core/network/sectioned_line.h"
#include "core/network/step.h"
#include "core/transient/current.h"

namespace surgeline::transient {
namespace {

constexpr double least_ohm = 1e-3;

class Mesher {
 public:
  Mesher(const Model& model, const Area& area, const Wiring& wiring, Index only)
      : model_(model),
        area_(area),
        wiring_(wiring),
        only_(only),
        included_(area.steps.size(), only == no_index),
        facts_(area.steps.size()) {
    if (only != no_index) {
      for (const Index step : steps_to(area, area.endings[only].step)) included_[step] = true;
    }
    for (Index index = 0; index < area.steps.size(); ++index) {
      const Step& step = area.steps[index];
      if (!included_[index] || step.parent == no_index) continue;
      ++facts_[step.parent].onward;
      const Index before = cable_at(model, area.steps[step.parent]);
      facts_[step.parent].kind_changes =
          before == no_index || model.plant.cables[before].kind != model.plant.cables[cable_at(model, step)].kind;
    }
  }

  Mesh run() && {
    std::vector<Index> run;
    for (Index index = 0; index < area_.steps.size(); ++index) {
      if (!included_[index]) continue;
      const Step& step = area_.steps[index];
      if (step.parent == no_index) continue;
      if (step.depth == 1) add_start(step);
      // A run goes on through plain splices, so that short cables do not force short cells.
      run.push_back(index);
      const Facts& facts = facts_[index];
      if (facts.onward == 1 && !facts.kind_changes && model_.network.sites_at[step.vertex].empty()) continue;
      add_cells(std::exchange(run, {}));
      add_fittings(index);
    }
    add_ends();
    return std::move(mesh_);
  }

 private:
  struct Facts {
    Index onward = 0;
    bool kind_changes = false;
    Index node = no_index;
    double travel_us = 0;
  };

  /// Cables that leave one exchange are not joined to each other, so each gets a start of its own.
  void add_start(const Step& first) {
    const auto node = facts_[first.parent].node = static_cast<Index>(mesh_.nodes.size());
    mesh_.nodes.push_back({.place = model_.network.vertices[area_.steps[first.parent].vertex],
                           .shielded = model_.plant.cables[cable_at(model_, first)].kind.shield_ohm_km.has_value(),
                           .withstand_kv = INFINITY});
    add_fittings(first.parent);
    const auto ending = std::partition_point(area_.endings.begin(), area_.endings.end(),
                                             [&](const Ending& each) { return each.step < first.parent; });
    mesh_.terminals.push_back({ending->start_id, node, true});
  }

  void add_cells(const std::vector<Index>& run) {
    const auto length_of = [this](Index step) { return model_.network.edges[area_.steps[step].edge].length_m(); };
    double length_m = 0;
    for (const Index step : run) {
      length_m += length_of(step);
      mesh_.bad_input =
          mesh_.bad_input || model_.plant.cables[cable_at(model_, area_.steps[step])].flags.has(Flag::bad_input);
    }
    const Facts& before = facts_[area_.steps[run.front()].parent];
    const CableKind& kind = model_.plant.cables[cable_at(model_, area_.steps[run.front()])].kind;
    const bool aerial = kind.installation == k46::Installation::aerial;
    const int cells = std::max(1, static_cast<int>(length_m / wiring_.step_m + 1e-3));
    MeshNode& start = mesh_.nodes[before.node];
    start.withstand_kv = std::min(start.withstand_kv, kind.withstand_kv);
    const bool shielded = start.shielded && kind.shield_ohm_km;

    Index parent = before.node;
    auto step = run.begin();
    double behind_m = 0;
    for (int cell = 1; cell <= cells; ++cell) {
      const double at_m = length_m * cell / cells;
      while (step + 1 != run.end() && behind_m + length_of(*step) < at_m) behind_m += length_of(*step++);
      const Step& own = area_.steps[*step];
      mesh_.nodes.push_back({.place = point_on(model_, own, std::min(at_m - behind_m, length_of(*step))),
                             .parent = std::exchange(parent, static_cast<Index>(mesh_.nodes.size())),
                             .cable = cable_at(model_, own),
                             .length_m = std::max(length_m / cells, wiring_.step_m),
                             .aerial = aerial,
                             .shielded = shielded,
                             .resistivity_ohm_m = mean_over(model_.network, {&own.edge, 1}, model_.plant.resistivity),
                             .withstand_kv = kind.withstand_kv,
                             .shield_ohm_km = shielded ? *kind.shield_ohm_km : 0});
    }
    Facts& facts = facts_[run.back()];
    facts.node = parent;
    facts.travel_us = before.travel_us + length_m / light_m_us * (aerial ? 1 : buried_slowness);
    mesh_.longest_travel_us = std::max(mesh_.longest_travel_us, facts.travel_us);
  }

  void add_fittings(Index index) {
    const Step& step = area_.steps[index];
    const bool ends = facts_[index].onward == 0;
    Fittings fittings;
    if (index == 0 && area_.assumed) fittings.earth_ohm = 0;
    for (const Index number : model_.network.sites_at[step.vertex]) {
      const Site& site = model_.plant.sites[number];
      const bool own = only_ == no_index ? ends : number == area_.endings[only_].site;
      mesh_.bad_input = mesh_.bad_input || site.flags.has(Flag::bad_input);
      if (site.kind == SiteKind::subscriber && !own) continue;
      fittings.absorb({.earth_ohm = site.kind == SiteKind::exchange ? site.earth_ohm.value_or(0) : site.earth_ohm,
                       .spd = site.spd || site.kind == SiteKind::remote,
                       .withstand_kv = site.withstand_kv.value_or(INFINITY)});
    }
    MeshNode& node = mesh_.nodes[facts_[index].node];
    node.withstand_kv = std::min(node.withstand_kv, fittings.withstand_kv);
    if (wiring_.load_ohm && (ends || step.parent == no_index)) node.load_s = 1 / std::max(*wiring_.load_ohm, least_ohm);
    if (node.shielded && fittings.earth_ohm) {
      node.load_s += 1 / std::max(*fittings.earth_ohm, least_ohm);
    }
    if (fittings.spd) node.spd_earth_ohm = std::max(fittings.earth_ohm.value_or(wiring_.spd_earth_ohm), least_ohm);
  }

  void add_ends() {
    for (Index line = 0; line < area_.endings.size(); ++line) {
      const Ending& ending = area_.endings[line];
      if (only_ != no_index && line != only_) continue;
      const Index node = facts_[ending.step].node;
      mesh_.terminals.push_back({ending.line_id, node});
      if (ending.site == no_index) continue;
      double& withstand_kv = mesh_.nodes[node].withstand_kv;
      withstand_kv = std::min(withstand_kv, model_.plant.sites[ending.site].withstand_kv.value_or(withstand_kv));
    }
  }

  const Model& model_;
  const Area& area_;
  const Wiring& wiring_;
  Index only_;
  std::vector<bool> included_;
  std::vector<Facts> facts_;
  Mesh mesh_;
};

}  // namespace

double Wiring::impedance_ohm() const { return 0.2 * light_m_us * std::acosh(2000 * height_m / diameter_mm); }

Mesh build_mesh(const Model& model, const Area& area, const Wiring& wiring,
                const std::function<Point(Point)>& to_metres, Index only) {
  Mesh mesh = Mesher(model, area, wiring, only).run();
  for (MeshNode& node : mesh.nodes) node.metres = to_metres(node.place);
  return mesh;
}

std::pair<Index, double> nearest_cell(const Mesh& mesh, Point point) {
  std::pair<double, Index> nearest{INFINITY, no_index};
  for (Index i = 0; i < mesh.nodes.size(); ++i) {
    const MeshNode& node = mesh.nodes[i];
    if (node.parent != no_index)
      nearest = std::min(nearest, {nearest_on_segment(mesh.nodes[node.parent].metres, node.metres, point).second, i});
  }
  return {nearest.second, std::sqrt(nearest.first)};
}

bool is_direct(const Mesh& mesh, const Wiring& wiring, Point point, double peak_ka) {
  const double striking_m = 10 * std::pow(std::abs(peak_ka), 0.65);
  const auto reach_squared = [&](double height_m) {
    return striking_m * striking_m - std::pow(std::max(0.0, 0.9 * striking_m - height_m), 2);
  };
  const double aerial = reach_squared(wiring.height_m);
  const double buried = reach_squared(0);
  return std::any_of(mesh.nodes.begin(), mesh.nodes.end(), [&](const MeshNode& node) {
    return node.parent != no_index && nearest_on_segment(mesh.nodes[node.parent].metres, node.metres, point).second <=
                                          (node.aerial ? aerial : buried);
  });
}

}  // namespace surgeline::transient
