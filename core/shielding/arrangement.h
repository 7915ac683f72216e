#pragma once

#include <string>

#include "core/network/point.h"
#include "core/shielding/formulas.h"

namespace surgeline::shielding {

/// The cross-section of a conductor: a cylinder, or else a thin wall along `profile`.
struct Conductor {
  std::string name;
  Point centre;
  double radius = 0;
  bool hollow = false;  ///< A tube, which may have other conductors inside it.
  Polyline profile;     ///< A closed shape repeats its first point.
};

/// Parallel conductors that are bonded to each other.
using Arrangement = std::vector<Conductor>;

/// The most conductors, and the most cylinders that stand for them.
inline constexpr std::size_t max_elements = 3000;

/// Throws InputError if conductors overlap, have no size, or are too many. They may touch.
void check(const Arrangement& arrangement);

/// Each conductor's share of a fast current (K.101 clause 6.4): the flux linkage is the same on all, and the shares add
/// up to 1. A wall is divided into small cylinders, so the current is free to crowd on it.
[[nodiscard]] std::vector<double> current_shares(const Arrangement& arrangement);

/// The geometric mean radius of the group (Table A.1), which takes its conductors to carry equal currents.
[[nodiscard]] double geometric_mean_radius(const Arrangement& arrangement);

// The arrangements of the standard's figures. The cable comes first.

[[nodiscard]] Arrangement pair_of(double cable_radius, const std::string& name, double radius, double distance);
[[nodiscard]] Arrangement arrangement_of(const LatticeTower& tower);
[[nodiscard]] Arrangement tray_of(double bar_radius, double cable_radius, double offset);

}  // namespace surgeline::shielding
