#include "core/network/cable.h"

#include "core/k46/factors.h"
#include "core/k46/shield_table.h"

namespace surgeline {

Cable resolve_cable(std::string id, const CableDescription& description) {
  using k46::Insulation;
  using k46::Shield;
  Cable cable{.id = std::move(id), .pairs = static_cast<std::uint32_t>(description.pairs.value_or(0))};
  CableKind& kind = cable.kind;
  kind.installation = description.installation.value_or(k46::Installation::aerial);
  kind.environment = description.environment.value_or(k46::Environment::rural);

  if (description.shield_ohm_km && description.shield != Shield::none) {
    kind.shield_ohm_km = description.shield_ohm_km;
  } else if (description.shield.value_or(Shield::none) != Shield::none) {
    const auto resistance = k46::shield_resistance({.shield = *description.shield,
                                                    .pairs = description.pairs,
                                                    .conductor_mm = description.conductor_mm,
                                                    .sheath_mm = description.sheath_mm});
    kind.shield_ohm_km = resistance.ohm_km;
    cable.flags.set(Flag::shield_below_table, resistance.below_table);
    cable.flags.set(Flag::assumed_shield_resistance, !description.pairs || !description.conductor_mm);
  }
  const Insulation usual = description.shield == Shield::lead ? Insulation::paper : Insulation::plastic;
  kind.withstand_kv = k46::cable_withstand_kv(kind.shield_ohm_km.has_value(), description.insulation.value_or(usual));

  cable.flags.set(Flag::assumed_installation, !description.installation);
  cable.flags.set(Flag::assumed_shield, !description.shield && !description.shield_ohm_km);
  cable.flags.set(Flag::assumed_insulation, !description.insulation);
  cable.flags.set(Flag::assumed_environment, !description.environment);
  return cable;
}

double source_factor(const CableKind& kind) {
  return k46::installation_factor(kind.installation) * k46::environment_factor(kind.environment);
}

std::string describe(const CableKind& kind) {
  return std::string(name_of(kind.installation)) + (kind.shield_ohm_km ? " shielded" : " unshielded");
}

}  // namespace surgeline
