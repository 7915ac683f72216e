#include "core/protection/measure.h"

#include <fmt/format.h>

#include <cmath>

namespace surgeline {
namespace {

std::string both(const std::string& first, std::string_view joint, const std::string& second) {
  return first.empty() || second.empty() ? first + second : first + std::string(joint) + second;
}

}  // namespace

std::string Measure::kind() const {
  return both(spd_pairs > 0 ? "spd"
              : bury_m > 0  ? "bury"
                            : "",
              "+",
              earth_ohm      ? "earth"
              : shield_m > 0 ? "shield"
                             : "");
}

std::string Measure::description() const {
  if (!cables.empty()) {
    return both(bury_m > 0 ? fmt::format("bury {:.0f} m", bury_m) : "", ", and ",
                shield_m > 0 ? fmt::format("shield {:.0f} m", shield_m) : "");
  }
  return both(spd_pairs > 0 ? fmt::format("SPD on {} pair{}", spd_pairs, spd_pairs == 1 ? "" : "s") : "", ", and ",
              earth_ohm ? fmt::format("an earth of {:g} Ω", *earth_ohm) : "");
}

std::array<BillItem, 5> bill_for(const Measure& measure, const Prices& prices) {
  const auto item = [](std::string_view name, std::string_view unit, double quantity, double price) {
    return BillItem{name, unit, quantity, std::round(100 * quantity * price) / 100};
  };
  return {item("site visit", "visits", measure.cables.empty() ? 1 : 0, prices.visit),
          item("SPD", "pairs", static_cast<double>(measure.spd_pairs), prices.pair),
          item("earth", "earths", measure.earth_ohm ? 1 : 0,
               prices.earth + prices.earth_per_ohm_m * measure.resistivity_ohm_m),
          item("burying", "m", measure.bury_m, prices.bury_m),
          item("shielded cable", "m", measure.shield_m, prices.shield_m)};
}

Point point_of(const Measure& measure, const Model& model) {
  if (measure.cables.empty()) return model.network.vertices[measure.place.vertex];
  const Routes& routes = model.plant.routes;
  return routes.middle(routes.strands_of(measure.cables[measure.cables.size() / 2]).first);
}

void apply(const Measure& measure, const Model& model, Changes& changes) {
  for (const Index index : measure.cables) {
    const Cable& cable = model.plant.cables[index];
    CableKind kind = measure.bury_m > 0 ? buried(cable.kind) : cable.kind;
    if (measure.shield_m > 0) kind = shielded(kind, cable.pairs);
    if (kind != cable.kind) changes.cables[index] = kind;
  }
  if (!measure.cables.empty()) return;
  Site site = site_at(model, changes, measure.place);
  if (measure.place.site == no_index) site.id = measure.name;
  site.spd = site.spd || measure.spd_pairs > 0;
  if (measure.earth_ohm) site.earth_ohm = measure.earth_ohm;
  put_site(changes, measure.place, std::move(site));
}

void withdraw(const Measure& measure, Changes& changes) {
  for (const Index cable : measure.cables) changes.cables.erase(cable);
  if (!measure.cables.empty()) return;
  measure.place.site != no_index ? changes.sites.erase(measure.place.site) : changes.joints.erase(measure.place.vertex);
}

}  // namespace surgeline
