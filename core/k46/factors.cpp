#include "core/k46/factors.h"

namespace surgeline::k46 {

double environment_factor(Environment environment) {
  constexpr std::array factors{1.0, 0.5, 0.1, 0.01};
  return factors.at(static_cast<std::size_t>(environment));
}

double installation_factor(Installation installation) { return installation == Installation::aerial ? 1 : 0.5; }

double surge_impedance_ohm(Installation installation) { return installation == Installation::aerial ? 400 : 100; }

double source_km(const Section& section) {
  return section.length_km * installation_factor(section.installation) * environment_factor(section.environment) *
         section.hazard_weight;
}

double refraction(double from_ohm, double into_ohm, double earth_ohm) {
  if (earth_ohm == 0) return 0;
  // Eq. B-1 divided through by R_t Z(i), so that either may be infinite.
  return 2 / (from_ohm / into_ohm + 1 + from_ohm / earth_ohm);
}

double shielding_factor(const Section& section) {
  return section.shield_ohm_km.value() * section.length_km / surge_impedance_ohm(section.installation);
}

double conversion_factor(double shielded_ohm, double unshielded_ohm, double earth_ohm) {
  constexpr double conductor_to_shield_ohm = 50;
  const double parallel_ohm = earth_ohm == 0 ? 0 : 1 / (1 / shielded_ohm + 1 / earth_ohm);
  return 2 * conductor_to_shield_ohm / (unshielded_ohm + conductor_to_shield_ohm + parallel_ohm);
}

double cable_withstand_kv(bool shielded, Insulation insulation) {
  if (insulation == Insulation::paper) return 1.5;
  return shielded ? 5 : 15;
}

}  // namespace surgeline::k46
