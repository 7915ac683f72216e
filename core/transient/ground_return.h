#pragma once

#include <array>

namespace surgeline::transient {

/// The impedance that lossy ground adds to a metre of wire above it, as a circuit that can be stepped in time:
/// `ohm` + s `microhenry` + Σ `branch_ohm` s / (s + pole).
///
/// It is Sunde's (s µ0 / 2π) ln(1 + 1 / γh), with γ² = s µ0 / ρ, within 3 % from 1 kHz to 3 MHz. The soil's
/// displacement current is left out, which overstates the loss above 1 / 2πρε: 4.5 MHz at 400 Ω·m and a permittivity
/// of 10.
struct GroundReturn {
  static constexpr std::size_t branches = 8;
  static constexpr double pole_ratio = 5;

  /// Nothing, for perfect ground.
  GroundReturn() = default;
  GroundReturn(double resistivity_ohm_m, double height_m);

  [[nodiscard]] static double pole_per_us(std::size_t branch);

  double ohm = 0;
  double microhenry = 0;
  std::array<double, branches> branch_ohm{};
};

}  // namespace surgeline::transient
