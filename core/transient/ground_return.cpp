#include "core/transient/ground_return.h"

#include <cmath>
#include <numbers>

namespace surgeline::transient {

double GroundReturn::pole_per_us(std::size_t branch) {
  return 1e-3 * std::pow(pole_ratio, static_cast<double>(branch));
}

// The impedance is the integral of density(p) s / (s + p) over p, which is its jump across the negative axis. The
// trapezoidal rule in ln p gives the branches. Poles below them act as a resistance, and those above as an inductance.
GroundReturn::GroundReturn(double resistivity_ohm_m, double height_m) {
  using std::numbers::pi;
  constexpr double mu_uh_m = 0.4 * pi;
  constexpr int further_poles = 20;
  const double corner_per_us = resistivity_ohm_m / (mu_uh_m * height_m * height_m);
  const auto ohm_at = [&](double pole) {
    return mu_uh_m / (2 * pi * pi) * std::atan(std::sqrt(corner_per_us / pole)) * pole * std::log(pole_ratio);
  };
  for (std::size_t i = 0; i < branches; ++i) branch_ohm.at(i) = ohm_at(pole_per_us(i));
  for (int i = 1; i <= further_poles; ++i) {
    const double above = pole_per_us(branches - 1) * std::pow(pole_ratio, i);
    ohm += ohm_at(pole_per_us(0) / std::pow(pole_ratio, i));
    microhenry += ohm_at(above) / above;
  }
}

}  // namespace surgeline::transient
