#include "gis/source/feature_source.h"

#include <ogr_geometry.h>

#include <cmath>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/source/plain_wkb.h"
#include "text/marks.h"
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
  if (feature.shape == Shape::unreadable || (feature.shape == Shape::line && shape == Shape::point)) return;
  if (feature.shape != shape) feature.parts.clear();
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
    for (const OGRLinearRing* ring : *geometry.toPolygon()) {
      feature.rings.push_back(points_of(*ring));
      feature.holes.push_back(ring != geometry.toPolygon()->getExteriorRing());
    }
  } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
    for (const OGRGeometry* member : *geometry.toGeometryCollection()) add_geometry(feature, *member);
  } else if (OGR_GT_IsNonLinear(type) != 0) {
    const std::unique_ptr<OGRGeometry> linear(geometry.getLinearGeometry(arc_step_degrees));
    linear ? add_geometry(feature, *linear) : void(feature.shape = Shape::unreadable);
  } else {
    feature.shape = Shape::unreadable;
  }
}

}  // namespace

void Feature::set_geometry(const OGRGeometry* geometry) {
  shape = Shape::none;
  parts.clear();
  rings.clear();
  holes.clear();
  if (geometry != nullptr) add_geometry(*this, *geometry);
  if (shape == Shape::none) as_polygon();
}

bool Feature::as_polygon() {
  if (!rings.empty() && shape != Shape::unreadable)
    std::tie(shape, parts) = std::pair(Shape::polygon, std::exchange(rings, {}));
  return shape == Shape::polygon;
}

std::size_t FeatureSource::total() {
  if (about_.count) return *about_.count;
  std::size_t count = 0;
  rewind();
  for (Feature feature; next(feature);) ++count;
  rewind();
  return count;
}

Habits FeatureSource::habits_of(std::size_t field) {
  if (about_.fields[field].type == FieldType::text && !about_.fields[field].marks) {
    MarkCensus census;
    rewind();
    for (Feature feature; next(feature);) {
      for (std::size_t i = 0; i < feature.values.size(); ++i) {
        if (const auto* text = std::get_if<std::string>(&feature.values[i])) census.add(i, *text);
      }
    }
    rewind();
    for (std::size_t i = 0; i < about_.fields.size(); ++i) about_.fields[i].marks = census.marks_of(i, Marks::usual);
  }
  return {about_.fields[field].marks.value_or(Marks::usual), about_.zero_is_null};
}

void Feature::set_wkb(std::span<const unsigned char> wkb) {
  if (read_plain_wkb({reinterpret_cast<const char*>(wkb.data()), wkb.size()}, *this)) return;
  const GdalErrors quiet;
  OGRGeometry* geometry = nullptr;
  if (!wkb.empty()) OGRGeometryFactory::createFromWkb(wkb.data(), nullptr, &geometry, wkb.size());
  set_geometry(std::unique_ptr<OGRGeometry>(geometry).get());
  if (!wkb.empty() && geometry == nullptr) shape = Shape::unreadable;
}

std::vector<std::string> warnings_of(const std::string& name, const std::map<std::string, std::size_t>& warnings) {
  std::vector<std::string> sentences;
  sentences.reserve(warnings.size());
  for (const auto& warning : warnings)
    sentences.push_back(fmt::format("{}: its reader warns \"{}\". Check that what it names is read as you mean it.",
                                    name, warning.first));
  return sentences;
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
