#pragma once

#include "core/k46/risk.h"
#include "core/names.h"

/// Flashes that strike a line itself, as IEC 62305-2 estimates them. This is not ITU-T K.47. docs/direct.md says where
/// the figures come from.
namespace surgeline::direct {

enum class Method : std::uint8_t { none, iec_2010, iec_2024 };
constexpr Names<3> names_of(Method) { return {"none", "iec-2010", "iec-2024"}; }

/// R_T where R_d is calculated: the 2010 edition's tolerable risk for the loss of a public service.
inline constexpr double tolerable_risk = 1e-3;

/// N_L = k N_G w L C_E, for one kilometre. 0 for `Method::none`.
[[nodiscard]] double flashes_per_km(Method method, k46::Installation installation, k46::Environment environment,
                                    const k46::Hazard& hazard);

/// P_LD, the share of those flashes that do damage. Between the table's voltages it takes the lower one, and below
/// them it is 1. An SPD does not lower it.
[[nodiscard]] double damage_probability(std::optional<double> shield_ohm_km, double withstand_kv);

}  // namespace surgeline::direct
