#include "core/sheath/impedance_curve.h"

#include <Eigen/LU>
#include <algorithm>
#include <boost/math/interpolators/cubic_hermite.hpp>

#include "core/error.h"

namespace surgeline::sheath {
namespace {

constexpr std::size_t max_points = 500;

using Numbers = std::vector<double>;

Numbers spline_slopes(const Numbers& x, const Numbers& y) {
  const auto count = static_cast<Eigen::Index>(x.size());
  Eigen::MatrixXd system = Eigen::MatrixXd::Zero(count, count);
  Eigen::VectorXd right = Eigen::VectorXd::Zero(count);
  for (std::size_t i = 0; i + 1 < x.size(); ++i) {
    const double h = x[i + 1] - x[i];
    const auto at = static_cast<Eigen::Index>(i);
    system.block<2, 2>(at, at) += Eigen::Matrix2d{{2, 1}, {1, 2}} / h;
    right.segment<2>(at).array() += 3 * (y[i + 1] - y[i]) / (h * h);
  }
  const Eigen::VectorXd slopes = system.partialPivLu().solve(right);
  return {slopes.begin(), slopes.end()};
}

/// A weighted harmonic mean of the chords on either side, and 0 at a turning point.
Numbers monotone_slopes(const Numbers& x, const Numbers& y) {
  const auto chord = [&](std::size_t i) { return (y[i + 1] - y[i]) / (x[i + 1] - x[i]); };
  // At an end, the parabola through three points, held so that it does not overshoot.
  const auto at_end = [&](std::size_t own, std::size_t next) {
    if (x.size() == 2) return chord(0);
    const double share = (x[own + 1] - x[own]) / (x[own + 1] - x[own] + x[next + 1] - x[next]);
    const auto [low, high] = std::minmax({0.0, 3 * chord(own)});
    return std::clamp(chord(own) + share * (chord(own) - chord(next)), low, high);
  };
  Numbers slopes{at_end(0, 1)};
  for (std::size_t i = 1; i + 1 < x.size(); ++i) {
    const double span = x[i + 1] - x[i - 1];
    const double before = span + x[i + 1] - x[i];
    slopes.push_back(
        chord(i - 1) * chord(i) <= 0 ? 0 : 3 * span / (before / chord(i - 1) + (3 * span - before) / chord(i)));
  }
  slopes.push_back(at_end(x.size() - 2, x.size() - 3));
  return slopes;
}

}  // namespace

ImpedanceCurve::ImpedanceCurve(const Numbers& current_a, const std::vector<Complex>& ohm_km,
                               Interpolation interpolation) {
  if (current_a.empty() || current_a.size() != ohm_km.size() || current_a.size() > max_points) {
    throw InputError("The surface impedance needs from 1 to {} currents, each with a resistance and a reactance.",
                     max_points);
  }
  if (const auto at = std::adjacent_find(current_a.begin(), current_a.end(), std::greater_equal());
      at != current_a.end()) {
    throw InputError("The surface impedance's currents do not rise: {:g} A follows {:g} A. Put the points in order.",
                     at[1], at[0]);
  }
  low_a_ = current_a.front();
  high_a_ = current_a.back();
  for (const Complex each : ohm_km) largest_ohm_km_ = std::max(largest_ohm_km_, std::abs(each));
  inside_ = [only = ohm_km.front()](double) { return std::pair(only, Complex()); };
  if (current_a.size() == 1) return;

  const auto through = [&](auto part) {
    Numbers y;
    for (const Complex each : ohm_km) y.push_back(part(each));
    Numbers slopes =
        interpolation == Interpolation::spline ? spline_slopes(current_a, y) : monotone_slopes(current_a, y);
    return boost::math::interpolators::cubic_hermite(Numbers(current_a), std::move(y), std::move(slopes));
  };
  inside_ = [r = through([](Complex z) { return z.real(); }), x = through([](Complex z) { return z.imag(); })](
                double a) { return std::pair(Complex(r(a), x(a)), Complex(r.prime(a), x.prime(a))); };
  for (int i = 0; i <= 1000; ++i) {
    if (const double a = std::lerp(low_a_, high_a_, i / 1000.0); at(a).first.real() <= 0) {
      throw InputError(
          "The surface resistance is not above 0 at {:.3g} A. Check the points, or set interpolation = \"monotone\".",
          a);
    }
  }
}

std::pair<Complex, Complex> ImpedanceCurve::at(double current_a) const {
  if (current_a > low_a_ && current_a < high_a_) return inside_(current_a);
  return {inside_(current_a > low_a_ ? high_a_ : low_a_).first, {}};
}

bool ImpedanceCurve::covers(double current_a) const {
  // The points are rounded, so a solution that reproduces them may lie a little outside.
  return low_a_ == high_a_ || (current_a >= low_a_ * 0.995 && current_a <= high_a_ * 1.005);
}

}  // namespace surgeline::sheath
