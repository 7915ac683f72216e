#pragma once

#include <span>

#include "core/network/point.h"
#include "core/sheath/impedance_curve.h"

namespace surgeline::sheath {

/// Uniform soil at a power frequency.
struct Ground {
  double resistivity_ohm_m = 100;
  double frequency_hz = 50;
};

/// The e.m.f. in volts that one ampere in `source` induces along a short straight piece of cable. Coordinates are in
/// metres, and `rise_m` is the difference in height, which must be above 0 where the two meet.
///
/// It integrates the earth-return field of each element of the source, so it holds at any angle and separation and for
/// a source of any length. Beside a long parallel source it is Carson's mutual impedance, for heights that are small
/// beside the skin depth. The current that enters the soil at the source's ends is not included.
[[nodiscard]] Complex mutual_ohm(Point from, Point to, std::span<const Point> source, double rise_m,
                                 const Ground& ground);

/// The impedance of the earth return outside a conductor of that radius, from Carson's leading terms.
[[nodiscard]] Complex earth_return_ohm_km(double radius_m, const Ground& ground);

}  // namespace surgeline::sheath
