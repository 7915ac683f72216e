#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "gis/io/crs.h"
#include "text/value.h"

class OGRGeometry;

namespace surgeline {

enum class FieldType : std::uint8_t { text, integer, real, boolean, date, date_time, blob };

struct Field {
  std::string name;
  FieldType type = FieldType::text;
  std::string alias;  ///< What QGIS shows in place of the name, with the unit.
};

enum class Shape : std::uint8_t { none, point, line, polygon, unreadable };

struct Feature {
  std::int64_t fid = 0;
  std::vector<Value> values;
  Shape shape = Shape::none;
  std::vector<Polyline> parts;  ///< Lines, single points, or rings. Flat, with curves made of short straight pieces.

  /// Takes the shape and parts from a geometry, which may be null. Of a mixed collection it takes the lines.
  void set_geometry(const OGRGeometry* geometry);
  void set_wkb(std::span<const unsigned char> wkb);
};

/// A layer of features: a file's, a database's, or one of QGIS's.
class FeatureSource {
 public:
  struct Description {
    std::string name;   ///< For messages. Never holds a password.
    std::string layer;  ///< The layer's own name.
    std::vector<Field> fields;
    std::optional<Crs> crs;
    std::optional<std::size_t> count;  ///< Where it is known without reading.
    std::optional<Shape> shape;        ///< Where the layer declares one for all its features.
    std::vector<std::string> files;
    std::string guessed_encoding;  ///< Where the source does not state its code page.
    Habits habits;
    bool is_result = false;  ///< It is a layer that Surgeline wrote about the plant, and is no plant itself.
  };

  virtual ~FeatureSource() = default;

  [[nodiscard]] const Description& about() const { return about_; }
  virtual void rewind() = 0;
  /// False at the end. A failure to read throws InputError, and is never taken for the end.
  virtual bool next(Feature& feature) = 0;

 protected:
  Description about_;
};

using SourcePtr = std::shared_ptr<FeatureSource>;

/// Up to `count` features from the start. The source is rewound before and after.
[[nodiscard]] std::vector<Feature> first_features(FeatureSource& source, std::size_t count);

/// The field of that name whatever its case, spacing or accents, or the name cut to a shapefile's ten characters.
[[nodiscard]] std::optional<std::size_t> find_field(const std::vector<Field>& fields, std::string_view name);

/// `find_field`, which throws InputError with the nearest name if there is none.
[[nodiscard]] std::size_t require_field(const FeatureSource& source, std::string_view name);

/// The source's CRS, or else `fallback`, which the user gave. The fallback also stands in where a format's default of
/// degrees cannot be true of the coordinates. Throws InputError if there is neither.
[[nodiscard]] Crs crs_of(FeatureSource& source, const std::string& fallback);

}  // namespace surgeline
