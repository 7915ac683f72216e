#pragma once

#include <optional>

/// ITU-T K.101 (12/2014): the share of a lightning current that a cable carries beside other conductors.
///
/// Lengths are in any one unit. Resistance and the proximity effect are neglected, as in the standard. Each function
/// throws InputError for conductors that overlap.
namespace surgeline::shielding {

/// Eq. 9, for a distance between the axes that is large beside both radii.
[[nodiscard]] double guard_wire(double cable_radius, double wire_radius, double distance);

/// Eq. 10, for a cable outside the tube; its `b` is read as `d`. Inside, the factor is 0 (clause 6.3.1).
[[nodiscard]] double tubular_tower(double tower_radius, double cable_radius, double distance);

struct LatticeTower {
  int legs = 3;  ///< 3 or 4.
  double leg_radius = 0;
  double leg_distance = 0;  ///< d, from a leg to the tower's axis.
  double cable_radius = 0;
  double offset = 0;  ///< s, from a leg to the cable, towards the axis.
};

/// Eq. 12 or 16, which at s = d and s = 3d/2 are eqs. 13, 14 and 17. Empty where the cable is so near a leg that the
/// equation gives no share from 0 to 1.
[[nodiscard]] std::optional<double> lattice_tower(const LatticeTower& tower);

/// Eq. 15 or 18, for s much less than d. Empty likewise.
[[nodiscard]] std::optional<double> lattice_tower_near_leg(const LatticeTower& tower);

/// Eq. 19, for a cable midway between two bars. `offset` is s, from the cable to either. Empty likewise.
[[nodiscard]] std::optional<double> ladder_tray(double bar_radius, double cable_radius, double offset);

/// The geometric mean radius of a solid rectangular conductor (Table A.1). That of a round or a seven-strand conductor
/// is its outer radius.
[[nodiscard]] double rectangle_radius(double width, double height);

}  // namespace surgeline::shielding
