#include "core/k46/risk.h"

#include <cmath>
#include <numbers>

#include <utility>
#include "core/k46/factors.h"

namespace surgeline::k46 {

double collection_area_km2(double resistivity_ohm_m, double exposure_km, double withstand_kv) {
  // Node after node has the same withstand voltage, and the power is most of an assessment's arithmetic.
  thread_local std::pair<double, double> last{1, 1};
  if (withstand_kv != last.first) last = {withstand_kv, std::pow(withstand_kv, -1.8)};
  return 0.216 * std::sqrt(resistivity_ohm_m) * exposure_km * last.second;
}

double damages_per_year(const Hazard& hazard, double exposure_km, double withstand_kv) {
  return hazard.flash_density * collection_area_km2(hazard.resistivity_ohm_m, exposure_km, withstand_kv);
}

double reach_km(const Hazard& hazard, Installation installation, Environment environment, double withstand_kv,
                double tolerable_damages) {
  const Section one_km{.length_km = 1, .installation = installation, .environment = environment};
  return tolerable_damages / damages_per_year(hazard, source_km(one_km), withstand_kv);
}

double exceed_probability(double risk_ratio, const Uncertainty& uncertainty) {
  const double sigma = std::hypot(std::log(uncertainty.flash_factor), std::log(uncertainty.resistivity_factor) / 2);
  if (sigma == 0) return risk_ratio > 1 ? 1 : 0;
  return std::erfc(-std::log(risk_ratio) / (sigma * std::numbers::sqrt2)) / 2;
}

double critical_resistivity_ohm_m(double resistivity_ohm_m, double risk_ratio) {
  return resistivity_ohm_m / (risk_ratio * risk_ratio);
}

}  // namespace surgeline::k46
