#include "core/transient/fields.h"

#include <algorithm>
#include <cmath>

namespace surgeline::transient {

Dipole dipole(double r_m, double above_m, const Terms& terms) {
  // 1 / 4πε0, for charge in kA µs.
  constexpr double coulomb = 100 * light_m_us * light_m_us;
  const double square = r_m * r_m + above_m * above_m;
  const double distance = std::sqrt(square);
  const double unit = coulomb / (square * distance);
  const auto weights = [&](bool counts, double near, double far) {
    return !counts ? Weights()
                   : Weights{terms.electrostatic ? unit * near / square : 0,
                             terms.induction ? unit * near / (light_m_us * distance) : 0,
                             terms.radiation ? unit * far / (light_m_us * light_m_us) : 0};
  };
  return {distance, weights(terms.vertical, 2 * above_m * above_m - r_m * r_m, -r_m * r_m),
          weights(terms.horizontal, 3 * r_m * above_m, r_m * above_m)};
}

ElectricField sum_dipoles(const Channel& channel, double r_m, double z_m, double t_us, double dipole_m) {
  ElectricField field;
  const int count = static_cast<int>(std::ceil(channel.height_m / dipole_m));
  const double length_m = channel.height_m / count;
  for (const double side : {1, -1}) {
    for (int i = 0; i < count; ++i) {
      const double height_m = (i + 0.5) * length_m;
      const Dipole each = dipole(r_m, z_m - side * height_m, channel.terms);
      const double since_us = t_us - height_m / channel.speed_m_us - each.distance_m / light_m_us;
      // The slope is the mean over the dipole, so that a corner in the current does not make a staircase of the field.
      const double spread_us =
          length_m * (1 / channel.speed_m_us + (height_m - side * z_m) / (each.distance_m * light_m_us));
      const double foot = channel.current.at(since_us + spread_us / 2);
      const double head = channel.current.at(since_us - spread_us / 2);
      if (since_us + spread_us / 2 <= 0) break;
      const Weights source{channel.current.charge(since_us), (foot + head) / 2, (foot - head) / spread_us};
      const auto part = [&](const Weights& w) {
        return length_m * channel.strength_at(height_m) *
               (w.charge * source.charge + w.current * source.current + w.slope * source.slope);
      };
      field.vertical_v_m += part(each.vertical);
      field.horizontal_v_m += part(each.horizontal);
    }
  }
  return field;
}

}  // namespace surgeline::transient
