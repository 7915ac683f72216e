#include "gis/source/ogr_source.h"

#include <ogrsf_frmts.h>

#include <filesystem>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/io/versions.h"
#include "gis/source/table_source.h"
#include "text/encoding.h"
#include "text/secrets.h"
#include "text/words.h"

namespace surgeline {
namespace {

FieldType type_of(const OGRFieldDefn& field) {
  switch (field.GetType()) {
    case OFTInteger: return field.GetSubType() == OFSTBoolean ? FieldType::boolean : FieldType::integer;
    case OFTInteger64: return FieldType::integer;
    case OFTReal: return FieldType::real;
    case OFTDate: return FieldType::date;
    case OFTDateTime: return FieldType::date_time;
    case OFTBinary: return FieldType::blob;
    default: return FieldType::text;
  }
}

std::optional<Shape> shape_of(OGRwkbGeometryType type) {
  switch (wkbFlatten(OGR_GT_GetLinear(OGR_GT_GetCollection(type) != wkbUnknown ? OGR_GT_GetCollection(type) : type))) {
    case wkbMultiPoint: return Shape::point;
    case wkbMultiLineString: return Shape::line;
    case wkbMultiPolygon: return Shape::polygon;
    case wkbNone: return Shape::none;
    default: return std::nullopt;
  }
}

/// A shapefile cuts a name at ten bytes, even in the middle of a UTF-8 letter.
std::string without_cut_letter(std::string name) {
  const bool cut = name.size() == 10 && (static_cast<unsigned char>(name.back()) & 0xE0U) == 0xC0;
  if (cut && is_utf8(name.substr(0, 9))) name.pop_back();
  return name;
}

bool is_result_layer(GDALDataset& dataset, const std::string& name) {
  if (!lists_word("lines nodes sections problems run measures stretches uncured bill spending plan", name))
    return false;
  OGRLayer* run = std::string_view(dataset.GetDriverName()) == "GPKG" ? dataset.GetLayerByName("run") : nullptr;
  return run != nullptr && run->GetLayerDefn()->GetFieldIndex("format_version") >= 0;
}

class OgrSource : public FeatureSource {
 public:
  OgrSource(std::shared_ptr<GDALDataset> dataset, OGRLayer& layer, std::string name, const SourceOptions& options)
      : dataset_(std::move(dataset)), layer_(layer), encoding_(options.encoding) {
    const GdalErrors errors;
    about_ = {.name = std::move(name),
              .layer = layer.GetName(),
              .crs = Crs::of(layer.GetSpatialRef()),
              .shape = shape_of(layer.GetGeomType())};
    about_.is_result = is_result_layer(*dataset_, about_.layer);
    about_.habits.zero_is_null = std::string_view(dataset_->GetDriverName()) == "MapInfo File";
    if (!options.where.empty() && layer.SetAttributeFilter(options.where.c_str()) != OGRERR_NONE) {
      throw InputError("{}: the filter \"{}\" is not valid ({}). Correct `where` in the settings.", about_.name,
                       options.where, errors.message());
    }
    if (layer.TestCapability(OLCFastFeatureCount) != 0 && !is_database()) {
      if (const GIntBig count = layer.GetFeatureCount(); count >= 0) about_.count = count;
    }
    const OGRFeatureDefn& definition = *layer.GetLayerDefn();
    for (int i = 0; i < definition.GetFieldCount(); ++i) {
      about_.fields.push_back(
          {without_cut_letter(definition.GetFieldDefn(i)->GetNameRef()), type_of(*definition.GetFieldDefn(i))});
    }
    if (encoding_.empty() && layer.TestCapability(OLCStringsAsUTF8) == 0) guess_encoding();
    for (Field& field : about_.fields) recode(field.name);
    check(errors);
  }

  void set_files(std::vector<std::string> files) { about_.files = std::move(files); }

  void rewind() override {
    const GdalErrors quiet;
    layer_.ResetReading();
    read_ = 0;
  }

  bool next(Feature& feature) override {
    const GdalErrors errors;
    const OGRFeatureUniquePtr read(layer_.GetNextFeature());
    check(errors);
    if (!read) {
      if (about_.count && read_ < *about_.count && std::string_view(dataset_->GetDriverName()) == "GPKG") recount();
      return false;
    }
    ++read_;
    feature.fid = read->GetFID();
    feature.set_geometry(read->GetGeometryRef());
    feature.values.resize(about_.fields.size());
    for (std::size_t i = 0; i < about_.fields.size(); ++i) feature.values[i] = value_of(*read, static_cast<int>(i));
    return true;
  }

 private:
  [[nodiscard]] bool is_database() const { return std::string_view(dataset_->GetDriverName()) == "PostgreSQL"; }

  void check(const GdalErrors& errors) const {
    if (!errors.failed()) return;
    throw InputError("{}: reading failed after {} ({}). The source is cut short or damaged; copy or export it again.",
                     about_.name, count_of(read_, "feature"), errors.message());
  }

  /// A GeoPackage's stored count may be stale, so SQLite itself is asked whether the table is whole.
  void recount() const {
    const GdalErrors errors;
    if (OGRLayer* rows = dataset_->ExecuteSQL("PRAGMA quick_check(1)", nullptr, nullptr)) {
      const OGRFeatureUniquePtr row(rows->GetNextFeature());
      const std::string answer = row ? row->GetFieldAsString(0) : "no answer";
      dataset_->ReleaseResultSet(rows);
      if (answer != "ok") CPLError(CE_Failure, CPLE_AppDefined, "%s", answer.c_str());
    }
    check(errors);
  }

  void guess_encoding() {
    std::string sample;
    for (const Field& field : about_.fields) sample += field.name + ' ';
    layer_.ResetReading();
    for (int n = 0; n < 1000; ++n) {
      const OGRFeatureUniquePtr read(layer_.GetNextFeature());
      if (!read) break;
      for (int i = 0; i < read->GetFieldCount(); ++i) sample.append(read->GetFieldAsString(i)).append(" ");
    }
    layer_.ResetReading();
    if (!is_utf8(sample)) about_.guessed_encoding = encoding_ = detect_encoding(sample);
  }

  void recode(std::string& text) {
    if (is_utf8(text)) return;
    if (encoding_.empty()) about_.guessed_encoding = encoding_ = detect_encoding(text);
    text = to_utf8(text, encoding_);
  }

  Value value_of(const OGRFeature& read, int i) {
    if (!read.IsFieldSetAndNotNullUnsafe(i)) return {};
    const FieldType type = about_.fields[static_cast<std::size_t>(i)].type;
    if (type == FieldType::integer || type == FieldType::boolean) return std::int64_t{read.GetFieldAsInteger64(i)};
    if (type == FieldType::real) return read.GetFieldAsDouble(i);
    if (type == FieldType::blob) {
      int size = 0;
      const GByte* bytes = read.GetFieldAsBinary(i, &size);
      return std::string(bytes, bytes + size);
    }
    if (type == FieldType::date || type == FieldType::date_time) {
      return iso_time_of(read, i).substr(0, type == FieldType::date ? 10 : std::string::npos);
    }
    std::string text = read.GetFieldAsString(i);
    recode(text);
    return text;
  }

  std::shared_ptr<GDALDataset> dataset_;
  OGRLayer& layer_;
  std::string encoding_;
  std::size_t read_ = 0;
};

/// A shapefile that has lost its table still opens, with no fields, and so would be assessed on assumptions alone.
void require_table(const std::vector<std::string>& files) {
  for (const std::string& file : files) {
    const auto is_its_table = [&](const std::string& other) {
      return extension_of(other) == ".dbf" && std::filesystem::path(other).stem() == std::filesystem::path(file).stem();
    };
    if (extension_of(file) == ".shp" && std::none_of(files.begin(), files.end(), is_its_table)) {
      throw InputError("{}: its .dbf file is missing or damaged. Copy all the shapefile's parts.", display_name(file));
    }
  }
}

std::vector<SourcePtr> open_all(const std::string& source, const SourceOptions& options) {
  if (is_table_file(source)) {
    if (!options.where.empty()) {
      throw InputError("{}: a table cannot be filtered with `where`. Remove the rows instead.", display_name(source));
    }
    return open_tables(source, options.encoding, options.plain_tables);
  }
  std::vector<std::string> open_options;
  if (!options.encoding.empty()) open_options.push_back("@ENCODING=" + options.encoding);
  const std::shared_ptr<GDALDataset> dataset = open_dataset(source, GDAL_OF_VECTOR, open_options);
  const GdalErrors errors;
  std::vector<std::string> files = files_of(*dataset);
  require_table(files);
  files.push_back(source);
  std::vector<SourcePtr> layers;
  for (OGRLayer* layer : dataset->GetLayers()) {
    if (layer == nullptr) continue;
    const std::string name = dataset->GetLayerCount() == 1
                                 ? display_name(source)
                                 : fmt::format("{} (layer {})", display_name(source), layer->GetName());
    const auto opened = std::make_shared<OgrSource>(dataset, *layer, name, options);
    opened->set_files(files);
    layers.push_back(opened);
  }
  if (errors.failed()) {
    throw InputError("{}: a layer cannot be opened ({}). Copy or export it again.", display_name(source),
                     errors.message());
  }
  return layers;
}

}  // namespace

std::vector<SourcePtr> open_layers(const std::string& source, const SourceOptions& options, const std::string& layer) {
  std::vector<SourcePtr> layers = open_all(source, layer.empty() ? options : SourceOptions{options.encoding});
  if (layer.empty()) return layers;
  std::vector<std::string> names;
  names.reserve(layers.size());
  for (const SourcePtr& each : layers) names.push_back(each->about().layer);
  auto found = std::find(names.begin(), names.end(), layer);
  if (found == names.end()) {
    found = std::find_if(names.begin(), names.end(), [&](auto& name) { return fold_word(name) == fold_word(layer); });
  }
  if (found == names.end()) {
    std::vector<std::string> quoted;
    std::transform(names.begin(), names.end(), std::back_inserter(quoted), shell_quoted);
    throw InputError("{}: it has no layer \"{}\". Choose {}.", display_name(source), layer, list_of(quoted));
  }
  if (options.where.empty()) return {layers[static_cast<std::size_t>(found - names.begin())]};

  // The filter names fields of this layer alone, so it gets a connection of its own.
  const std::shared_ptr<GDALDataset> dataset = open_dataset(source, GDAL_OF_VECTOR);
  const auto& about = layers[static_cast<std::size_t>(found - names.begin())]->about();
  const auto filtered =
      std::make_shared<OgrSource>(dataset, *dataset->GetLayerByName(found->c_str()), about.name, options);
  filtered->set_files(about.files);
  return {filtered};
}

std::vector<Shape> shapes_of(FeatureSource& source) {
  if (source.about().shape) return {*source.about().shape};
  std::vector<Shape> shapes;
  source.rewind();
  for (Feature feature; source.next(feature);) {
    if (std::find(shapes.begin(), shapes.end(), feature.shape) == shapes.end()) shapes.push_back(feature.shape);
  }
  source.rewind();
  return shapes;
}

std::pair<std::string, std::string> split_layer(const std::string& source) {
  const std::size_t bar = source.rfind('|');
  std::error_code ignored;
  if (bar == std::string::npos || std::filesystem::exists(source, ignored)) return {source, ""};
  if (redact(source).find('|') == std::string::npos) return {source, ""};  // the bar is part of a password
  return {source.substr(0, bar), replace_all(source.substr(bar + 1), "layername=", "")};
}

SourcePtr open_only_layer(const std::string& source, Shape shape, const SourceOptions& options) {
  const auto [path, layer] = split_layer(source);
  std::vector<SourcePtr> layers = open_layers(path, options, layer);
  std::erase_if(layers, [&](const SourcePtr& each) {
    const auto shapes = shapes_of(*each);
    return std::find(shapes.begin(), shapes.end(), shape) == shapes.end();
  });
  if (layers.size() == 1) return layers.front();
  const std::string_view noun = shape == Shape::point ? "points" : shape == Shape::line ? "lines" : "polygons";
  if (layers.empty()) throw InputError("{}: it has no {}. Give a layer of {}.", display_name(path), noun, noun);
  std::vector<std::string> choices;
  choices.reserve(layers.size());
  for (const SourcePtr& each : layers) choices.push_back(shell_quoted(redact(path) + '|' + each->about().layer));
  throw InputError("{}: it has several layers of {}. Name one: {}.", display_name(path), noun, list_of(choices));
}

}  // namespace surgeline
