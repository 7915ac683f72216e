#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/network/point.h"

namespace surgeline {

/// A stretch of a strand over which a quantity is constant. It starts where the run before it ends.
struct Run {
  double end_m = 0;
  double value = 0;  ///< NaN where there is no data.
};

/// A quantity integrated over some length of route. Integrals of adjoining lengths add.
struct Integral {
  double sum = 0;
  double covered_m = 0;

  Integral operator+(Integral other) const { return {sum + other.sum, covered_m + other.covered_m}; }
  Integral operator-(Integral other) const { return {sum - other.sum, covered_m - other.covered_m}; }
};

/// One quantity along every strand, kept exactly, so that any part of a strand has its own mean.
class Profiles {
 public:
  /// Continues the open strand up to `end_m`.
  void extend(double end_m, double value);
  /// Ends the open strand. The next `extend` starts the next one.
  void close_strand() { ends_.push_back(runs_.size()); }
  void append(const Profiles& other);
  /// Follows `Routes::stretch`. A strand that has not been added is passed over.
  void stretch(Index strand, double factor);

  [[nodiscard]] bool empty() const { return ends_.empty(); }
  [[nodiscard]] std::span<const Run> runs(Index strand) const;
  /// The two distances may come in either order.
  [[nodiscard]] Integral integrate(Index strand, double from_m, double to_m) const;

 private:
  [[nodiscard]] std::size_t start_of(std::size_t strand) const { return strand == 0 ? 0 : ends_[strand - 1]; }

  std::vector<Run> runs_;
  std::vector<std::size_t> ends_;
};

/// A hazard along every strand, and the number that fills its holes. A uniform hazard is all hole.
struct HazardField {
  Profiles profiles;
  std::optional<double> fallback;
};

/// The mean of an integral over `length_m`, with holes filled by the fallback. Empty where it has no data at all.
[[nodiscard]] std::optional<double> mean_of(const HazardField& field, Integral integral, double length_m);

}  // namespace surgeline
