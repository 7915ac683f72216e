#include "core/protection/edits.h"

#include "core/k46/factors.h"
#include "core/k46/shield_table.h"

namespace surgeline {

Site site_at(const Model& model, const Changes& changes, Place place) {
  if (place.site != no_index) return changes.site(model.plant, place.site);
  const auto joint = changes.joints.find(place.vertex);
  return joint != changes.joints.end() ? joint->second : Site{.place = model.network.vertices[place.vertex]};
}

void put_site(Changes& changes, Place place, Site site) {
  if (place.site != no_index) {
    changes.sites[place.site] = std::move(site);
  } else if (site.spd || site.earth_ohm) {
    changes.joints[place.vertex] = std::move(site);
  } else {
    changes.joints.erase(place.vertex);
  }
}

std::string joint_name(const Model& model, const Area& area, Index step) {
  const auto ending =
      std::partition_point(area.endings.begin(), area.endings.end(), [&](const Ending& e) { return e.step < step; });
  if (ending != area.endings.end() && ending->step == step && ending->site == no_index) return ending->line_id;
  const Step& own = area.steps[step];
  if (own.edge == no_index) return "J-" + area.exchange_id;
  const Edge& edge = model.network.edges[own.edge];
  const double at_m = own.forward ? edge.to_m : edge.from_m;
  const bool at_end = at_m == 0 || at_m == model.plant.routes.length_m(edge.strand);
  return "J-" + model.plant.cable_of(edge.strand).id + (at_end ? "" : "-" + std::to_string(static_cast<long>(at_m)));
}

std::vector<Stop> stops_on(const Model& model, const Area& area, const Ending& ending) {
  std::vector<Stop> stops;
  double chainage_m = 0;
  for (const Index index : steps_to(area, ending.step)) {
    const Step& step = area.steps[index];
    if (step.edge != no_index) chainage_m += model.network.edges[step.edge].length_m();
    const std::size_t before = stops.size();
    for (const Index site : model.network.sites_at[step.vertex]) {
      if (model.plant.sites[site].kind == SiteKind::subscriber && site != ending.site) continue;
      stops.push_back({{step.vertex, site}, index, chainage_m});
    }
    if (stops.size() == before && step.vertex != no_index) stops.push_back({{step.vertex}, index, chainage_m});
  }
  return stops;
}

std::vector<Index> cables_between(const Model& model, const Area& area, const Ending& ending, double from_m,
                                  double to_m) {
  constexpr double touch_m = 0.001;
  std::vector<Index> cables;
  double chainage_m = 0;
  for (const Index index : steps_to(area, ending.step)) {
    if (area.steps[index].edge == no_index) continue;
    const Edge& edge = model.network.edges[area.steps[index].edge];
    const Index cable = model.plant.routes.strands[edge.strand].cable;
    const bool overlaps = chainage_m < to_m - touch_m && chainage_m + edge.length_m() > from_m + touch_m;
    if (overlaps && (cables.empty() || cables.back() != cable)) cables.push_back(cable);
    chainage_m += edge.length_m();
  }
  return cables;
}

CableKind buried(CableKind kind) {
  kind.installation = k46::Installation::buried;
  return kind;
}

CableKind shielded(CableKind kind, std::uint32_t pairs) {
  if (kind.shield_ohm_km) return kind;
  kind.shield_ohm_km = k46::shield_resistance({.shield = k46::Shield::aluminium, .pairs = pairs}).ohm_km;
  kind.withstand_kv = std::min(kind.withstand_kv, k46::cable_withstand_kv(true, k46::Insulation::plastic));
  return kind;
}

}  // namespace surgeline
