#include "core/direct/direct.h"

#include <algorithm>
#include <cmath>

#include "core/k46/factors.h"

namespace surgeline::direct {

double flashes_per_km(Method method, k46::Installation installation, k46::Environment environment,
                      const k46::Hazard& hazard) {
  if (method == Method::none) return 0;
  const bool of_2024 = method == Method::iec_2024;
  const double strike_points = of_2024 ? 2 : 1;
  const double width_m = installation == k46::Installation::aerial
                             ? 40
                             : std::max(of_2024 ? 12.0 : 20.0, 0.6 * std::sqrt(hazard.resistivity_ohm_m));
  return strike_points * hazard.flash_density * width_m / 1000 * k46::environment_factor(environment);
}

double damage_probability(std::optional<double> shield_ohm_km, double withstand_kv) {
  constexpr std::array columns_kv{1.0, 1.5, 2.5, 4.0, 6.0};
  constexpr std::array<std::array<double, 5>, 3> rows{
      {{0.6, 0.4, 0.2, 0.04, 0.02}, {0.9, 0.8, 0.6, 0.3, 0.1}, {1, 1, 0.95, 0.9, 0.8}}};
  const auto reached =
      static_cast<std::size_t>(std::ranges::upper_bound(columns_kv, withstand_kv) - columns_kv.begin());
  if (!shield_ohm_km || *shield_ohm_km > 20 || reached == 0) return 1;
  return rows.at(*shield_ohm_km <= 1 ? 0 : *shield_ohm_km <= 5 ? 1 : 2).at(reached - 1);
}

}  // namespace surgeline::direct
