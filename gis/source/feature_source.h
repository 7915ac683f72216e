#pragma once

#include <cstdint>
#include <map>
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
  std::string alias;                         ///< What QGIS shows in place of the name, with the unit.
  std::map<std::string, std::string> codes;  ///< For a coded domain, whose values are read as their labels: by label.
  std::optional<Marks> marks;                ///< Once its numbers have been looked at.
  bool is_key = false;                       ///< It is the table's key column, and repeats the feature id.
};

enum class Shape : std::uint8_t { none, point, line, polygon, unreadable };

struct Feature {
  std::int64_t fid = 0;
  std::vector<Value> values;
  Shape shape = Shape::none;
  std::vector<Polyline> parts;  ///< Lines, single points, or rings. Flat, with curves made of short straight pieces.
  std::vector<Polyline> rings;  ///< The polygons of a collection that has lines or points too.
  std::vector<bool> holes;      ///< For each ring, here or in `parts`.

  /// Makes the polygons of a mixed collection its shape. Returns whether it is now a polygon.
  bool as_polygon();
  /// Takes the shape and parts from a geometry, which may be null. Of a mixed collection it takes the lines, or else
  /// the points.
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
    bool zero_is_null = false;
    bool is_filtered = false;          ///< It delivers only some of its `total`.
    std::vector<std::string> folders;  ///< Those that it lies in, in a format that has them.
    /// Features that the source holds and does not deliver, by their reason. Whole once it has been read to its end.
    std::map<std::string, std::size_t> passed_over;
    std::map<std::string, std::size_t> warnings;  ///< What GDAL has said while reading it, and how often.
    bool is_result = false;  ///< It is a layer that Surgeline wrote about the plant, and is no plant itself.
  };

  virtual ~FeatureSource() = default;

  [[nodiscard]] const Description& about() const { return about_; }
  virtual void rewind() = 0;
  /// False at the end. A failure to read throws InputError, and is never taken for the end.
  virtual bool next(Feature& feature) = 0;
  /// Does the slow checks that only a layer that will be used needs. They may change the types of its fields.
  virtual void prepare() {}
  /// How many features it has, whatever its filter. It may read them.
  [[nodiscard]] virtual std::size_t total();
  /// How a field's numbers are to be read. The first call about a text field may read all the features, and rewind.
  [[nodiscard]] Habits habits_of(std::size_t field);

 protected:
  Description about_;
};

using SourcePtr = std::shared_ptr<FeatureSource>;

/// What GDAL has said of a source so far, each as a sentence for the user.
[[nodiscard]] std::vector<std::string> warnings_of(const std::string& name,
                                                   const std::map<std::string, std::size_t>& warnings);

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
