#include "core/sheath/coupling.h"

#include <boost/math/quadrature/gauss.hpp>
#include <numbers>

namespace surgeline::sheath {
namespace {

using std::numbers::pi;

/// ω µ0 / 2π, in Ω/m.
double reactance_ohm_m(const Ground& ground) { return 4e-7 * pi * ground.frequency_hz; }

/// γ = √(j ω µ0 / ρ).
Complex propagation(const Ground& ground) {
  return std::sqrt(Complex(0, 2 * pi * reactance_ohm_m(ground) / ground.resistivity_ohm_m));
}

/// (1 − (1 + x) e^-x) / x², which is 1/2 in free space.
Complex screening(Complex x) {
  return std::norm(x) < 1e-6 ? 0.5 - x / 3.0 : (1.0 - (1.0 + x) * std::exp(-x)) / (x * x);
}

}  // namespace

Complex mutual_ohm(Point from, Point to, std::span<const Point> source, double rise_m, const Ground& ground) {
  const Complex gamma = propagation(ground);
  const Point at = between(from, to, 0.5);
  Complex sum;
  for (std::size_t i = 1; i < source.size(); ++i) {
    const Point a = source[i - 1];
    const double length = std::hypot(source[i].x - a.x, source[i].y - a.y);
    if (length == 0) continue;
    const Point unit{(source[i].x - a.x) / length, (source[i].y - a.y) / length};
    const double start = (a.x - at.x) * unit.x + (a.y - at.y) * unit.y;
    const double across = std::max(1e-3, std::hypot((a.x - at.x) * unit.y - (a.y - at.y) * unit.x, rise_m));
    // With s = d sinh u along the source, ds / r is du, and what is left is smooth.
    const double first = std::asinh(start / across);
    const double span = std::asinh((start + length) / across) - first;
    const auto field = [&](double u) { return screening(gamma * across * std::cosh(u)); };
    const int panels = static_cast<int>(std::ceil(span));
    Complex integral = span < 0.03 ? span * field(first + span / 2) : 0;
    for (int n = 0; span >= 0.03 && n < panels; ++n) {
      integral += boost::math::quadrature::gauss<double, 7>::integrate(field, first + span * n / panels,
                                                                       first + span * (n + 1) / panels);
    }
    sum += integral * ((to.x - from.x) * unit.x + (to.y - from.y) * unit.y);
  }
  return Complex(0, reactance_ohm_m(ground)) * sum;
}

Complex earth_return_ohm_km(double radius_m, const Ground& ground) {
  const double depth_m = 2 * std::exp(0.5 - std::numbers::egamma) / std::abs(propagation(ground));
  return 1000 * reactance_ohm_m(ground) * Complex(pi / 4, std::log(depth_m / radius_m));
}

}  // namespace surgeline::sheath
