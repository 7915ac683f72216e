#pragma once

#include <cmath>

namespace surgeline {

/// From a source's stored values to flashes per km² a year, or to Ω·m.
struct Conversion {
  double scale = 1;
  bool reciprocal = false;   ///< The source holds conductivity; the result is `scale` over it.
  bool zero_counts = false;  ///< Most maps store 0 where they know nothing.

  /// NaN for a value that does not count.
  [[nodiscard]] double operator()(double stored) const {
    if (!std::isfinite(stored) || stored < 0 || (stored == 0 && !zero_counts)) return NAN;
    return reciprocal ? scale / stored : scale * stored;
  }
};

}  // namespace surgeline
