#pragma once

#include "core/k46/line.h"

namespace surgeline::k46 {

struct Hazard {
  double flash_density = 0;  ///< N_G, flashes to ground per km² a year.
  double resistivity_ohm_m = 0;
};

/// A_i, the area within which a flash causes a surge above `withstand_kv` (eq. III-4, with the exposure for L).
[[nodiscard]] double collection_area_km2(double resistivity_ohm_m, double exposure_km, double withstand_kv);

/// N_Z, the surges a year above `withstand_kv` (eq. 1).
[[nodiscard]] double damages_per_year(const Hazard& hazard, double exposure_km, double withstand_kv);

/// The longest unshielded, unprotected line whose ends stay within `tolerable_damages` a year (Appendix III).
/// Infinite where there is no lightning.
[[nodiscard]] double reach_km(const Hazard& hazard, Installation installation, Environment environment,
                              double withstand_kv, double tolerable_damages);

/// How well the hazard is known: geometric standard deviations of independent log-normal errors. 1 means exactly.
struct Uncertainty {
  double flash_factor = 1;
  double resistivity_factor = 1;
};

/// The probability that the true risk is above the tolerable one, when `risk_ratio` is its median ratio to it.
[[nodiscard]] double exceed_probability(double risk_ratio, const Uncertainty& uncertainty);

/// The resistivity at which a line's risk equals the tolerable risk. Risk grows with √ρ (eq. 1).
[[nodiscard]] double critical_resistivity_ohm_m(double resistivity_ohm_m, double risk_ratio);

}  // namespace surgeline::k46
