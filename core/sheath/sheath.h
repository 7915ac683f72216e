#pragma once

#include <memory>
#include <optional>

#include "core/feedback.h"
#include "core/sheath/impedance_curve.h"

namespace surgeline::sheath {

/// A length of cable over which nothing changes.
struct Stretch {
  double length_km = 0;
  Complex emf_v_km;
  double dc_ohm_km = 0;
  Complex leakage_s_km;  ///< Γ.
  Complex earth_return_ohm_km;
  std::shared_ptr<const ImpedanceCurve> surface;  ///< Null with no steel armour, where R_k is the d.c. resistance.
};

/// An earth at an end or along the way. An end with none is open.
struct Earth {
  double km = 0;
  Complex ohm;
};

struct Case {
  std::vector<Stretch> stretches;
  std::vector<Earth> earths;

  [[nodiscard]] double length_km() const;
};

/// The signs are those of eqs. 2.6 and 2.12. At an earth along the way, the values are those just after it.
struct Station {
  double km = 0;
  Complex emf_v_km;
  Complex voltage_v;
  Complex current_a;
  Complex surface_ohm_km;            ///< R_k + j X_k.
  Complex nominal_screening;         ///< k_N (eq. 2.4b).
  std::optional<Complex> screening;  ///< k (eq. 2.4a); empty where there is no e.m.f.
};

struct Solution {
  std::vector<Station> profile;  ///< At both ends, every change of stretch, every earth, and every step.
  Complex total_emf_v;           ///< ∫ E dx.
  Complex pair_emf_v;            ///< ∫ R_dc I dx, which is left on the pairs inside the sheath (eq. 2.1).
  bool outside_curve = false;    ///< Some current lies outside the measured range.
  int iterations = 0;
};

/// The most shooting intervals. Each is at most a step, and at most the circuit's attenuation length.
inline constexpr double max_intervals = 200'000;

/// Solves eqs. 2.6 by multiple shooting with a damped Newton's method, in time linear in the length.
/// Throws InputError for a case that is impossible or too large, and if it does not converge.
[[nodiscard]] Solution solve(const Case& problem, double step_km, const Feedback& feedback = {});

}  // namespace surgeline::sheath
