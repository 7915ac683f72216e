#pragma once

#include <cstdint>
#include <vector>

#include "core/names.h"

/// The surge that a nearby stroke induces on overhead wire (M. G. Sorwar, H. Ahmad and M. M. Ali).
/// Lengths are in metres and times in microseconds throughout.
namespace surgeline::transient {

inline constexpr double light_m_us = 299.792458;

enum class Waveform : std::uint8_t { triangular, double_exponential, heidler, two_heidler };
constexpr Names<4> names_of(Waveform) { return {"triangular", "double-exponential", "heidler", "two-heidler"}; }

/// Heidler's function with an exponent of 2: (I / η) x² / (1 + x²) exp(−t / τ2), where x = t / τ1 and
/// η = exp(−√(2 τ1 / τ2)).
struct HeidlerTerm {
  double amplitude = 0;
  double rise_us = 0;   ///< τ1.
  double decay_us = 0;  ///< τ2.
};

/// The current at the foot of the channel, with a peak of 1. It is 0 before time 0.
class Current {
 public:
  /// `front_us` is the time to the peak. `tail_us` is the time at which a triangle is back at 0, and at which the
  /// others have fallen to half. Heidler's exponent is 2. Throws InputError if the shape cannot have those times.
  Current(Waveform waveform, double front_us, double tail_us);

  /// The sum of two terms, scaled to a peak of 1. Each has a positive amplitude, and rises before it decays.
  explicit Current(const std::array<HeidlerTerm, 2>& terms);

  [[nodiscard]] double at(double t_us) const;

  /// The integral from 0, in µs.
  [[nodiscard]] double charge(double t_us) const;

  /// The time to the peak.
  [[nodiscard]] double front_us() const { return front_us_; }

  /// After this, little more happens.
  [[nodiscard]] double span_us() const { return waveform_ == Waveform::triangular ? tail_us_ : 2 * tail_us_; }

 private:
  void tabulate_charge();

  Waveform waveform_;
  double front_us_;
  double tail_us_;
  double rise_us_ = 1;  ///< τ1.
  double ratio_ = 1;    ///< τ2 / τ1.
  double scale_ = 1;
  std::array<HeidlerTerm, 2> terms_;  ///< With η in their amplitudes.
  std::vector<double> charges_;       ///< At times that rise with the square of their position.
};

}  // namespace surgeline::transient
