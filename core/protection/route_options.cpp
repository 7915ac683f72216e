#include "core/protection/route_options.h"

#include "core/network/step.h"

namespace surgeline {
namespace {

std::size_t position_of(const CableKind& kind, std::vector<CableKind>& kinds) {
  const auto position = static_cast<std::size_t>(std::find(kinds.begin(), kinds.end(), kind) - kinds.begin());
  if (position == kinds.size()) kinds.push_back(kind);
  return position;
}

}  // namespace

RouteOptions route_options(const Trial& trial, Sectioner& bare, const Changes& fixed, Index line) {
  const Model& model = trial.model();
  const Area& area = trial.area();
  const SectionedLine whole = bare.line(area.endings[line]);
  RouteOptions route{.hazard = {whole.flash_density.value_or(0), whole.resistivity_ohm_m.value_or(0)},
                     .tolerable_risk = whole.direct_is_calculated ? whole.total_risk : whole.tolerable_risk()};
  const DirectDamages direct(model, area);
  for (const Sectioner::Station& station : bare.stations(area.endings[line])) route.stops.push_back({station});

  std::multimap<Index, std::pair<std::size_t, CableKind>> remade;  // by cable
  for (const Index slot : trial.slots_on(line)) {
    const Slot& own = trial.slots()[slot];
    for (Index position = 0; position < own.measures.size(); ++position) {
      const Measure& measure = own.measures[position];
      if (measure.cables.empty()) {
        route.stops[area.steps[own.step].depth].fittings.push_back(
            {route.measures.size(), measure.spd_pairs > 0, measure.earth_ohm});
      } else {
        Changes changes;
        apply(measure, model, changes);
        for (const auto& [cable, kind] : changes.cables) remade.emplace(cable, std::pair(route.measures.size(), kind));
      }
      route.measures.push_back({slot, position});
    }
  }
  for (std::size_t i = 0; i + 1 < route.stops.size(); ++i) {
    const Step& step = area.steps[route.stops[i + 1].station.step];
    const auto in_zone = [&](CableKind kind) {
      kind.environment = model.network.edges[step.edge].zone.value_or(kind.environment);
      return position_of(kind, route.kinds);
    };
    const auto direct_risk = [&](std::size_t kind) {
      return whole.direct_is_calculated
                 ? model.criteria.direct_loss *
                       direct.on(step, model.network.edges[step.edge].length_m(), route.kinds[kind])
                 : 0;
    };
    route.stops[i].kind = in_zone(fixed.cable(model.plant, cable_at(model, step)));
    route.stops[i].direct_risk = direct_risk(route.stops[i].kind);
    for (auto [each, end] = remade.equal_range(cable_at(model, step)); each != end; ++each) {
      const std::size_t kind = in_zone(each->second.second);
      route.stops[i].remakes.push_back({each->second.first, kind, direct_risk(kind)});
    }
  }
  for (std::size_t kind = 0; kind < route.kinds.size(); ++kind) {
    CableKind stripped = route.kinds[kind];
    stripped.shield_ohm_km.reset();
    route.without_shield.push_back(position_of(stripped, route.kinds));
  }
  return route;
}

}  // namespace surgeline
