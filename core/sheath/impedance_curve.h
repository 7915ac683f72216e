#pragma once

#include <complex>
#include <cstdint>
#include <functional>
#include <vector>

#include "core/names.h"

/// A steel-armoured sheath beside a power line or railway (K. Károlyi and Gy. Varjú, 1989).
namespace surgeline::sheath {

using Complex = std::complex<double>;

enum class Interpolation : std::uint8_t {
  spline,    ///< A natural cubic spline, as in the paper.
  monotone,  ///< Cubic pieces that never overshoot the points.
};
constexpr Names<2> names_of(Interpolation) { return {"spline", "monotone"}; }

/// R_k + j X_k in Ω/km against the current, through measured points. It is held flat outside their range.
class ImpedanceCurve {
 public:
  /// Throws InputError unless there is an impedance for each current, the currents rise, and the curve stays passive.
  ImpedanceCurve(const std::vector<double>& current_a, const std::vector<Complex>& ohm_km,
                 Interpolation interpolation = Interpolation::spline);

  /// The impedance, and its derivative by the current.
  [[nodiscard]] std::pair<Complex, Complex> at(double current_a) const;
  /// A curve of one point is constant, and covers every current.
  [[nodiscard]] bool covers(double current_a) const;
  [[nodiscard]] double largest_ohm_km() const { return largest_ohm_km_; }

 private:
  double low_a_ = 0;
  double high_a_ = 0;
  double largest_ohm_km_ = 0;
  std::function<std::pair<Complex, Complex>(double)> inside_;
};

}  // namespace surgeline::sheath
