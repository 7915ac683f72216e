#pragma once

#include <limits>

#include "core/k46/line.h"

namespace surgeline::k46 {

inline constexpr double infinite_ohm = std::numeric_limits<double>::infinity();

/// P_SPD (clause 8.3).
inline constexpr double spd_protection = 0.001;

/// C_e (Table A.1).
[[nodiscard]] double environment_factor(Environment environment);

/// K_i (Table A.2).
[[nodiscard]] double installation_factor(Installation installation);

/// Z (Table A.2).
[[nodiscard]] double surge_impedance_ohm(Installation installation);

/// L K_i C_e, times the section's hazard weight: its strength as a source of surges in eqs. 4 to 7.
[[nodiscard]] double source_km(const Section& section);

/// Share of a surge that passes from one impedance into another at an earthed node (eqs. B-1 to B-8), from 0 to 2.
/// An open end or a missing earth is `infinite_ohm`.
[[nodiscard]] double refraction(double from_ohm, double into_ohm, double earth_ohm);

/// η of a shielded section (eq. C-1). The equation holds only while η is well below 1.
[[nodiscard]] double shielding_factor(const Section& section);

/// β, the share of a surge on the unshielded side of the transition node that appears between pairs and shield
/// (eqs. C-2 and C-3).
[[nodiscard]] double conversion_factor(double shielded_ohm, double unshielded_ohm, double earth_ohm);

/// U_W of a cable (clause 6.1). The clause leaves unshielded paper cable out; it gets paper's 1.5 kV.
[[nodiscard]] double cable_withstand_kv(bool shielded, Insulation insulation);

}  // namespace surgeline::k46
