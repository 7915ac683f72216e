#include "core/network/direct_damages.h"

#include <cmath>

namespace surgeline {
namespace {

/// The run that goes on from a distance. Beyond the last, or with no runs, it is a hole with no end.
Run run_from(std::span<const Run> runs, double at_m) {
  const auto found = std::partition_point(runs.begin(), runs.end(), [&](const Run& run) { return run.end_m <= at_m; });
  return found != runs.end() ? *found : Run{INFINITY, NAN};
}

}  // namespace

double DirectDamages::fill_of(const HazardField& field, std::optional<double>& highest) const {
  if (field.fallback) return *field.fallback;
  if (highest) return *highest;
  highest = 0;
  for (const Step& step : area_.steps) {
    if (step.edge == no_index) continue;
    for (const Run& run : field.profiles.runs(model_.network.edges[step.edge].strand))
      highest = std::fmax(*highest, run.value);
  }
  return *highest;
}

double DirectDamages::on(const Step& step, double length_m, const CableKind& kind) const {
  const Criteria& criteria = model_.criteria;
  if (criteria.direct == direct::Method::none) return 0;
  const Edge& edge = model_.network.edges[step.edge];
  const Plant& plant = model_.plant;
  double at_m = step.forward ? edge.from_m : edge.to_m - length_m;
  const double end_m = at_m + length_m;
  double flashes = 0;
  while (at_m < end_m) {
    const Run lightning = run_from(plant.flash_density.profiles.runs(edge.strand), at_m);
    const Run soil = run_from(plant.resistivity.profiles.runs(edge.strand), at_m);
    const k46::Hazard hazard{
        std::isnan(lightning.value) ? fill_of(plant.flash_density, highest_flashes_) : lightning.value,
        std::isnan(soil.value) ? fill_of(plant.resistivity, highest_soil_) : soil.value};
    const double until_m = std::min({lightning.end_m, soil.end_m, end_m});
    flashes +=
        (until_m - at_m) / 1000 * direct::flashes_per_km(criteria.direct, kind.installation, kind.environment, hazard);
    at_m = until_m;
  }
  return criteria.calibration * flashes * direct::damage_probability(kind.shield_ohm_km, kind.withstand_kv);
}

}  // namespace surgeline
