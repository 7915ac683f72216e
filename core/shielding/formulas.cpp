#include "core/shielding/formulas.h"

#include <cmath>

#include "core/shielding/arrangement.h"

namespace surgeline::shielding {
namespace {

/// The form that eqs. 12 to 19 share. A logarithm that is not positive is outside its range.
std::optional<double> beside(int conductors, double cable_term, double structure_term) {
  if (structure_term <= 1) return std::nullopt;
  return 1 / (1 + conductors * std::log(cable_term) / std::log(structure_term));
}

}  // namespace

double guard_wire(double cable_radius, double wire_radius, double distance) {
  check(pair_of(cable_radius, "wire", wire_radius, distance));
  return std::log(distance / wire_radius) / std::log(distance * distance / (cable_radius * wire_radius));
}

double tubular_tower(double tower_radius, double cable_radius, double distance) {
  check(pair_of(cable_radius, "tower", tower_radius, distance));
  // Where the two touch, both logarithms vanish, and their ratio tends to this.
  if (distance - cable_radius - tower_radius < 1e-9 * distance) return cable_radius / (cable_radius + tower_radius);
  return std::log((distance - cable_radius) / tower_radius) /
         std::log((distance - cable_radius) * (distance - tower_radius) / (cable_radius * tower_radius));
}

std::optional<double> lattice_tower(const LatticeTower& tower) {
  check(arrangement_of(tower));
  const auto [legs, r_t, d, r_c, s] = tower;
  return beside(legs, s / r_c,
                legs == 3 ? s * (3 * d * d + s * s - 3 * d * s) / (3 * r_t * d * d) : s * (2 * d - s) / (2 * r_t * d));
}

std::optional<double> lattice_tower_near_leg(const LatticeTower& tower) {
  check(arrangement_of(tower));
  const auto [legs, r_t, d, r_c, s] = tower;
  return beside(legs, s / r_c, legs == 3 ? s / r_t : s / (2 * r_t));
}

std::optional<double> ladder_tray(double bar_radius, double cable_radius, double offset) {
  check(tray_of(bar_radius, cable_radius, offset));
  return beside(2, offset / cable_radius, offset / (2 * bar_radius));
}

double rectangle_radius(double width, double height) { return 0.318 * (width + height); }

}  // namespace surgeline::shielding
