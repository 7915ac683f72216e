#include "gis/hazard/polygon_sampler.h"

#include <cmath>

#include "core/digest.h"
#include "core/error.h"

namespace surgeline {

PolygonSampler::PolygonSampler(FeatureSource& source, const Crs& own, const Crs& cables,
                               const std::function<double(const Feature&)>& value_of)
    : to_polygons_(cables, own), full_turn_(own.full_turn()), digest_(Digest().add(own.name()).value()) {
  source.rewind();
  for (Feature feature; source.next(feature);) {
    if (feature.shape == Shape::unreadable)
      throw InputError("{}, feature {}: its geometry cannot be read, and it may be a zone. Redraw or remove it.",
                       source.about().name, feature.fid);
    if (!feature.as_polygon()) continue;
    values_.push_back(value_of(feature));
    map_.add(feature.parts, feature.holes);
    Digest own_digest;
    own_digest.add(std::isnan(values_.back()) ? -1 : values_.back());
    for (const Polyline& ring : feature.parts) {
      for (const Point point : ring) own_digest.add(point.x).add(point.y);
    }
    digest_ += own_digest.value();  // a database may give them in any order
  }
  warnings_ = warnings_of(source.about().name, source.about().warnings);
}

double PolygonSampler::value_at(Point point) const {
  if (full_turn_) point.x -= *full_turn_ * std::round((point.x - map_.extent().centre().x) / *full_turn_);
  double value = NAN;
  for (const Index polygon : map_.at(point)) value = std::fmax(value, values_[polygon]);
  return value;
}

std::vector<double> PolygonSampler::values_at(Polyline points) const {
  to_polygons_.apply(points);
  const std::scoped_lock lock(mutex_);
  std::vector<double> values;
  for (const Point point : points)
    values.push_back(std::isfinite(point.x) && !map_.extent().empty() ? value_at(point) : NAN);
  return values;
}

Profiles PolygonSampler::sample(const Routes& routes, Index first, Index end) const {
  Profiles profiles;
  for (Index strand = first; strand < end; ++strand) {
    Polyline points(routes.points_of(strand).begin(), routes.points_of(strand).end());
    const auto along_m = routes.along_of(strand);
    const bool placed = to_polygons_.apply(points) && !map_.extent().empty();
    const std::scoped_lock lock(mutex_);
    for (std::size_t i = 1; placed && i < points.size(); ++i) {
      Point from = points[i - 1];
      Point to = points[i];
      if (full_turn_) {
        from.x -= *full_turn_ * std::round((from.x - map_.extent().centre().x) / *full_turn_);
        to.x -= *full_turn_ * std::round((to.x - from.x) / *full_turn_);
      }
      double behind = 0;
      for (const double share : map_.crossings(from, to)) {
        profiles.extend(std::lerp(along_m[i - 1], along_m[i], share),
                        value_at(between(from, to, (behind + share) / 2)));
        behind = share;
      }
    }
    profiles.extend(along_m.back(), NAN);
    profiles.close_strand();
  }
  return profiles;
}

}  // namespace surgeline
