#pragma once

#include <cmath>
#include <limits>

#include "core/transient/current.h"

namespace surgeline::transient {

/// Which parts of the field count.
struct Terms {
  bool electrostatic = true;
  bool induction = true;
  bool radiation = true;
  bool vertical = true;
  bool horizontal = true;
};

/// A transmission-line return stroke: the current climbs a vertical channel, unchanged or decaying with height.
struct Channel {
  Current current;
  double speed_m_us = 100;
  double height_m = 4000;
  Terms terms;
  double decay_m = std::numeric_limits<double>::infinity();  ///< The current falls as exp(−z / this).

  [[nodiscard]] double strength_at(double z_m) const { return std::exp(-z_m / decay_m); }
};

/// What multiplies the charge, the current and its slope in one dipole's field.
struct Weights {
  double charge = 0;
  double current = 0;
  double slope = 0;
};

/// One metre of channel, in V/m for 1 kA.
struct Dipole {
  double distance_m = 0;
  Weights vertical;    ///< Eq. 1, upwards.
  Weights horizontal;  ///< Eq. 2, away from the channel.
};

/// For a point `r_m` from the channel and `above_m` higher than the dipole. Terms that do not count are 0.
[[nodiscard]] Dipole dipole(double r_m, double above_m, const Terms& terms);

struct ElectricField {
  double vertical_v_m = 0;
  double horizontal_v_m = 0;
};

/// The field of 1 kA over perfect ground, by summing dipoles of that length and their images. It is plain and slow, and
/// is what the tabulated fields are tested against.
[[nodiscard]] ElectricField sum_dipoles(const Channel& channel, double r_m, double z_m, double t_us, double dipole_m);

}  // namespace surgeline::transient
