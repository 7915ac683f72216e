#include "gis/source/feature_source.h"

#include <ogr_geometry.h>

#include <cmath>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// Chords of this angle fall short of their arc by 3 parts in a million.
constexpr double arc_step_degrees = 0.5;

Polyline points_of(const OGRSimpleCurve& curve) {
  Polyline points(static_cast<std::size_t>(curve.getNumPoints()));
  if (!points.empty()) curve.getPoints(&points.front().x, sizeof(Point), &points.front().y, sizeof(Point));
  return points;
}

void add_part(Feature& feature, Shape shape, Polyline points) {
  if (feature.shape != shape && feature.shape != Shape::none) {
    if (shape != Shape::line) return;
    feature.parts.clear();
  }
  feature.shape = shape;
  feature.parts.push_back(std::move(points));
}

void add_geometry(Feature& feature, const OGRGeometry& geometry) {
  if (geometry.IsEmpty() != 0) return;
  const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
  if (type == wkbPoint) {
    add_part(feature, Shape::point, {{geometry.toPoint()->getX(), geometry.toPoint()->getY()}});
  } else if (type == wkbLineString) {
    add_part(feature, Shape::line, points_of(*geometry.toLineString()));
  } else if (type == wkbPolygon) {
    for (const OGRLinearRing* ring : *geometry.toPolygon()) add_part(feature, Shape::polygon, points_of(*ring));
  } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
    for (const OGRGeometry* member : *geometry.toGeometryCollection()) add_geometry(feature, *member);
  } else if (OGR_GT_IsNonLinear(type) != 0) {
    const std::unique_ptr<OGRGeometry> linear(geometry.getLinearGeometry(arc_step_degrees));
    if (linear) add_geometry(feature, *linear);
  }
}

}  // namespace

void Feature::set_geometry(const OGRGeometry* geometry) {
  shape = Shape::none;
  parts.clear();
  if (geometry != nullptr) add_geometry(*this, *geometry);
}

void Feature::set_wkb(std::span<const unsigned char> wkb) {
  const GdalErrors quiet;
  OGRGeometry* geometry = nullptr;
  if (!wkb.empty()) OGRGeometryFactory::createFromWkb(wkb.data(), nullptr, &geometry, wkb.size());
  set_geometry(std::unique_ptr<OGRGeometry>(geometry).get());
  if (!wkb.empty() && geometry == nullptr) shape = Shape::unreadable;
}

std::vector<Feature> first_features(FeatureSource& source, std::size_t count) {
  std::vector<Feature> features;
  source.rewind();
  for (Feature feature; features.size() < count && source.next(feature);) features.push_back(feature);
  source.rewind();
  return features;
}

std::optional<std::size_t> find_field(const std::vector<Field>& fields, std::string_view name) {
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (fields[i].name == name) return i;
  }
  for (const std::string& wanted : {fold_word(name), fold_word(name.substr(0, 10))}) {
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (fold_word(fields[i].name) == wanted) return i;
    }
  }
  return std::nullopt;
}

std::size_t require_field(const FeatureSource& source, std::string_view name) {
  if (const auto field = find_field(source.about().fields, name)) return *field;
  std::vector<std::string> names;
  for (const Field& field : source.about().fields) names.push_back(field.name);
  if (names.empty()) throw InputError("{}: it has no fields, so none is \"{}\".", source.about().name, name);
  throw InputError(R"({}: it has no field "{}". Did you mean "{}"?)", source.about().name, name,
                   nearest_word(name, names));
}

Crs crs_of(FeatureSource& source, const std::string& fallback) {
  const auto& declared = source.about().crs;
  bool usable = declared.has_value();
  if (const auto turn = declared ? declared->full_turn() : std::nullopt) {
    const auto sample = first_features(source, 20);
    const auto off_earth = [&](const Feature& feature) {
      return !feature.parts.empty() &&
             (std::abs(feature.parts[0][0].x) > *turn || std::abs(feature.parts[0][0].y) > *turn / 4);
    };
    usable = 2 * std::count_if(sample.begin(), sample.end(), off_earth) <= std::ssize(sample);
  }
  if (usable) return *declared;
  if (!fallback.empty()) return Crs::parse(fallback);
  throw InputError("{}: {}, so its lengths are unknown. Give its CRS with {}, for example {} EPSG:2154.",
                   source.about().name,
                   declared ? "its CRS is in degrees but its coordinates are not" : "it has no coordinate system",
                   Setting::crs, Setting::crs);
}

}  // namespace surgeline
