#pragma once

#include <complex>
#include <mutex>
#include <optional>

#include "core/transient/fields.h"

namespace surgeline::transient {

struct Soil {
  double resistivity_ohm_m = 100;
  double permittivity = 10;  ///< Relative.
};

/// The fields of 1 kA at the wire's height, against time since their arrival, at distances 3 % apart.
///
/// A row is the channel's impulse response convolved with the current, and is made when it is first asked for. The
/// table may be used from many threads at once.
class FieldTable {
 public:
  /// A row starts with this many zeros, so that a block of steps may start before the field arrives.
  static constexpr std::size_t lead = 80;

  struct Row {
    std::vector<float> incident_v;       ///< V^i = −h E_z at the ground (eq. 10).
    std::vector<float> horizontal_v_m;   ///< Over perfect ground.
    std::vector<float> ground_loss_v_m;  ///< What the Cooray-Rubinstein correction adds to it; 0 with no soil.
  };

  /// Between two rows.
  struct Place {
    const Row* nearer = nullptr;
    const Row* farther = nullptr;
    float share = 0;
  };

  FieldTable(const Channel& channel, double wire_height_m, std::optional<Soil> soil, double step_us, std::size_t steps);

  /// Distances are held to between 1 m and 1,000 km.
  [[nodiscard]] Place at(double r_m) const;

 private:
  using Spectrum = std::vector<std::complex<double>>;
  struct Entry {
    std::once_flag made;
    Row row;
  };

  [[nodiscard]] const Row& row(std::size_t position) const;
  [[nodiscard]] Row make_row(double r_m) const;

  Channel channel_;
  double wire_height_m_;
  double step_us_;
  std::size_t samples_;
  Spectrum current_;
  Spectrum lossy_current_;  ///< Through the ground's surface impedance. Empty over perfect ground.
  mutable std::vector<Entry> entries_;
};

}  // namespace surgeline::transient
