#pragma once

#include <functional>

#include <string>
#include "core/network/profile.h"
#include "core/network/routes.h"

namespace surgeline {

/// A stored value as the quantity wanted, or NaN where it does not count.
using Decode = std::function<double(double)>;

/// A map of one quantity. It may be used from many threads at once.
class Sampler {
 public:
  virtual ~Sampler() = default;

  /// The quantity along the strands from `first` up to `end`, exactly: a run for each cell or polygon crossed.
  [[nodiscard]] virtual Profiles sample(const Routes& routes, Index first, Index end) const = 0;

  /// The quantity at points in the routes' CRS; NaN where there is no data.
  [[nodiscard]] virtual std::vector<double> values_at(Polyline points) const = 0;

  /// Tells its content from another map's, wherever it is stored. Empty if that content is not known.
  [[nodiscard]] virtual std::optional<std::uint64_t> digest() const = 0;

  /// What GDAL has said of its source so far, for the user.
  [[nodiscard]] virtual std::vector<std::string> warnings() const = 0;
};

}  // namespace surgeline
