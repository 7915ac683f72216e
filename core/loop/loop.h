#pragma once

#include <optional>

#include "core/network/point.h"

/// A strike to the ground near a link between two buildings (A. Martin, "Estimated Effects of Nearby Lightning: Too
/// High or Too Low?", 2018). The channel is a long straight wire, and the link is a vertical loop over uniform soil.
namespace surgeline::loop {

/// The current is I (e^-at − e^-bt), eq. 15. The defaults are the 5.5/75 µs wave of the source.
struct Stroke {
  double coefficient_ka = 30;  ///< I, which is not the peak.
  double steepness_ka_us = 40;
  double a_per_s = 1e4;
  double b_per_s = 8.1e5;

  /// The peak over the coefficient: 0.935 for the default wave.
  [[nodiscard]] double peak_factor() const;
  /// The integral of eq. 16 for I = 1, in seconds: (b − a)² / (2ab (a + b)). Eq. 17 misprints it.
  [[nodiscard]] double square_integral_s() const;
};

struct Link {
  double width_m = 0;  ///< W, between its ends.
  double height_m = 0;
  double inductance_uh = 0;
  double resistance_ohm = 0;
  std::optional<double> resistivity_ohm_m;  ///< Empty unless both ends are earthed.
  double g_term = 0;  ///< G_TERM, the share of the stroke's current that the earths pass (eq. 19).
};

/// From the strike to the link's two ends.
struct Distances {
  double near_m = 0;
  double far_m = 0;
};

struct Effects {
  double mutual_inductance_uh = 0;  ///< Eqs. 1 and 4.
  double induced_voltage_v = 0;     ///< Eq. 7.
  double gpr_voltage_v = 0;         ///< Eq. 10.
  double loop_current_a = 0;        ///< The peak of the induced current.
  double induced_i2t_a2s = 0;
  double gpr_i2t_a2s = 0;    ///< Eq. 20.
  double total_i2t_a2s = 0;  ///< Of the two currents flowing together, which is more than the sum of the two above.

  [[nodiscard]] double total_voltage_v() const { return induced_voltage_v + gpr_voltage_v; }
};

/// For a strike `distance_m` from the near end, and a link that turns by θ from the line of sight.
/// Throws InputError for a strike on the link.
[[nodiscard]] Distances distances_at(double distance_m, double width_m, double angle_deg);

/// The induced current solves the R-L loop; with no resistance it is M I / L.
[[nodiscard]] Effects effects_of(const Stroke& stroke, const Link& link, Distances distances);

/// The self-inductance of a wire that rises from the ground, runs level and comes down again.
[[nodiscard]] double inductance_uh(double width_m, double height_m, double wire_radius_m);

/// The places where a strike exceeds a limit: a ring around each end. The ends are at (0, 0) and (W, 0).
struct Zone {
  std::vector<Polyline> rings;
  double area_m2 = 0;
};

/// Where the sum of the two voltages is above the isolation's.
[[nodiscard]] Zone isolation_zone(const Stroke& stroke, const Link& link, double isolation_v);

/// Where the induced I²t is above the fuse's. G_TERM holds for one strike point only, and is left out.
[[nodiscard]] Zone fuse_zone(const Stroke& stroke, const Link& link, double fuse_a2s);

}  // namespace surgeline::loop
