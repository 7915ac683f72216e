#include "core/loop/loop.h"

#include <boost/math/tools/minima.hpp>
#include <cmath>
#include <numbers>

#include "core/error.h"

namespace surgeline::loop {
namespace {

using std::numbers::pi;

double mutual_uh(const Link& link, Distances distances) {
  return 0.2 * link.height_m * std::log(distances.far_m / distances.near_m);
}

double gpr_v(const Stroke& stroke, const Link& link, Distances distances) {
  const double peak_a = 1000 * stroke.coefficient_ka * stroke.peak_factor();
  return link.resistivity_ohm_m.value_or(0) * peak_a / (2 * pi) * (1 / distances.near_m - 1 / distances.far_m);
}

double decay_per_s(const Link& link) { return 1e6 * link.resistance_ohm / link.inductance_uh; }

/// The loop's current over M I / L has the transform s (b − a) / ((s + a)(s + b)(s + k)). This is its square's
/// integral.
double square_integral_s(const Stroke& stroke, double k) {
  const double a = stroke.a_per_s;
  const double b = stroke.b_per_s;
  return (b - a) * (b - a) / (2 * (a + b) * (a + k) * (b + k));
}

/// And this is its peak, which comes no later than the stroke's.
double peak_factor(const Stroke& stroke, double k) {
  const double a = stroke.a_per_s;
  const double b = stroke.b_per_s;
  const double crest_s = std::log(b / a) / (b - a);
  const auto lowered = [&](double share) {
    const double t = share * crest_s;
    const auto term = [&](double p) {
      return std::abs(p - k) < 1e-7 * p ? (1 - p * t) * std::exp(-p * t)
                                        : (p * std::exp(-p * t) - k * std::exp(-k * t)) / (p - k);
    };
    return term(b) - term(a);
  };
  return -boost::math::tools::brent_find_minima(lowered, 0.0, 1.0, 30).second;
}

/// Along any ray from an end, both effects fall steadily, and vanish where the two ends are equally far.
template <class Exceeds>
Zone zone_where(double width_m, Exceeds exceeds) {
  constexpr int rays = 360;
  Zone zone{.rings = {{}, {}}};
  for (int ray = 0; ray < rays; ++ray) {
    const Point along{std::cos(2 * pi * (ray + 0.5) / rays), std::sin(2 * pi * (ray + 0.5) / rays)};
    double inside_m = 1e-6;
    double outside_m = along.x > 0 ? width_m / (2 * along.x) : 1e6;
    while (outside_m > inside_m * (1 + 1e-7)) {
      const double r = std::sqrt(inside_m * outside_m);
      (exceeds(Distances{r, std::hypot(r * along.x - width_m, r * along.y)}) ? inside_m : outside_m) = r;
    }
    zone.rings[0].push_back({inside_m * along.x, inside_m * along.y});
    zone.rings[1].push_back({width_m - inside_m * along.x, inside_m * along.y});
    zone.area_m2 += 2 * pi * inside_m * inside_m / rays;
  }
  return zone;
}

}  // namespace

double Stroke::peak_factor() const {
  const double crest_s = std::log(b_per_s / a_per_s) / (b_per_s - a_per_s);
  return std::exp(-a_per_s * crest_s) - std::exp(-b_per_s * crest_s);
}

double Stroke::square_integral_s() const { return loop::square_integral_s(*this, 0); }

Distances distances_at(double distance_m, double width_m, double angle_deg) {
  const double angle = angle_deg * pi / 180;
  const Point far_end{distance_m + width_m * std::cos(angle), width_m * std::sin(angle)};
  if (nearest_on_segment({distance_m, 0}, far_end, {}).second < 1e-6) {
    throw InputError(
        "The strike is on the loop, which is a direct strike and outside this method. Check the distance and the "
        "angle.");
  }
  const auto [near_m, far_m] = std::minmax({distance_m, std::hypot(far_end.x, far_end.y)});
  return {near_m, far_m};
}

Effects effects_of(const Stroke& stroke, const Link& link, Distances distances) {
  const double mutual = mutual_uh(link, distances);
  const double k = decay_per_s(link);
  const double induced_a = 1000 * stroke.coefficient_ka * mutual / link.inductance_uh;
  const double earths_a = 1000 * stroke.coefficient_ka * link.g_term;
  const double gpr_i2t = earths_a * earths_a * stroke.square_integral_s();
  return {.mutual_inductance_uh = mutual,
          .induced_voltage_v = 1000 * mutual * stroke.steepness_ka_us,
          .gpr_voltage_v = gpr_v(stroke, link, distances),
          .loop_current_a = induced_a * peak_factor(stroke, k),
          .induced_i2t_a2s = induced_a * induced_a * square_integral_s(stroke, k),
          .gpr_i2t_a2s = gpr_i2t,
          .total_i2t_a2s = induced_a * (induced_a + 2 * earths_a) * square_integral_s(stroke, k) + gpr_i2t};
}

double inductance_uh(double width_m, double height_m, double wire_radius_m) {
  // Half that of the rectangle which the loop makes with its image.
  const auto sides = [&](double own, double other) {
    return own * (std::log(2 * own / wire_radius_m) - std::asinh(own / other) - 2);
  };
  return 0.2 * (sides(width_m, 2 * height_m) + sides(2 * height_m, width_m) + 2 * std::hypot(width_m, 2 * height_m));
}

Zone isolation_zone(const Stroke& stroke, const Link& link, double isolation_v) {
  return zone_where(link.width_m, [&](Distances distances) {
    return 1000 * mutual_uh(link, distances) * stroke.steepness_ka_us + gpr_v(stroke, link, distances) > isolation_v;
  });
}

Zone fuse_zone(const Stroke& stroke, const Link& link, double fuse_a2s) {
  const double blowing_a = std::sqrt(fuse_a2s / square_integral_s(stroke, decay_per_s(link)));
  return zone_where(link.width_m, [&](Distances distances) {
    return 1000 * stroke.coefficient_ka * mutual_uh(link, distances) / link.inductance_uh > blowing_a;
  });
}

}  // namespace surgeline::loop
