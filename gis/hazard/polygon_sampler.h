#pragma once

#include <mutex>

#include "gis/hazard/polygon_map.h"
#include "gis/hazard/sampler.h"
#include "gis/source/feature_source.h"

namespace surgeline {

/// Follows each strand through a layer of polygons, in the layer's own CRS. Where polygons overlap, the highest value
/// counts, which for each of our quantities is the worst.
class PolygonSampler : public Sampler {
 public:
  /// `value_of` gives a feature's quantity, or NaN.
  PolygonSampler(FeatureSource& source, const Crs& own, const Crs& cables,
                 const std::function<double(const Feature&)>& value_of);

  [[nodiscard]] Profiles sample(const Routes& routes, Index first, Index end) const override;
  [[nodiscard]] std::vector<double> values_at(Polyline points) const override;
  [[nodiscard]] std::optional<std::uint64_t> digest() const override { return digest_; }
  [[nodiscard]] std::vector<std::string> warnings() const override { return warnings_; }

 private:
  [[nodiscard]] double value_at(Point point) const;

  Transform to_polygons_;
  std::optional<double> full_turn_;
  mutable std::mutex mutex_;
  PolygonMap map_;
  std::vector<std::string> warnings_;
  std::vector<double> values_;
  std::uint64_t digest_;
};

}  // namespace surgeline
