#include "gis/source/ogr_layer.h"

#include <ogrsf_frmts.h>

#include "core/error.h"
#include "gis/io/versions.h"
#include "gis/source/draft_layer.h"
#include "gis/source/plain_layer.h"
#include "gis/source/stored_values.h"
#include "platform/system.h"
#include "text/encoding.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_warnings = 20;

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

bool is_result(GDALDataset& dataset) {
  OGRLayer* run = std::string_view(dataset.GetDriverName()) == "GPKG" ? dataset.GetLayerByName("run") : nullptr;
  return run != nullptr && run->GetLayerDefn()->GetFieldIndex("format_version") >= 0;
}

class OgrSource : public FeatureSource {
 public:
  OgrSource(std::shared_ptr<GDALDataset> dataset, OGRLayer& layer, Description known, const SourceOptions& options)
      : dataset_(std::move(dataset)),
        layer_(layer),
        driver_(dataset_->GetDriverName()),
        encoding_(options.encoding),
        where_(options.where) {
    const GdalErrors errors;
    about_ = std::move(known);
    about_.layer = layer.GetName();
    about_.crs = Crs::of(layer.GetSpatialRef());
    about_.shape = shape_of(layer.GetGeomType());
    about_.zero_is_null = driver_ == "MapInfo File";
    const bool in_result = is_result(*dataset_);
    about_.is_result =
        in_result && lists_word(
                         "lines nodes sections problems run ledger causes areas direct_lines measures stretches "
                         "uncured bill spending plan bounds reliance",
                         about_.layer);
    describe_fields(!in_result && lists_word("GPKG SQLite PostgreSQL OpenFileGDB", driver_));
    if (encoding_.empty() && layer.TestCapability(OLCStringsAsUTF8) == 0) guess_encoding();
    for (Field& field : about_.fields) recode(field.name);
    about_.is_filtered = !where_.empty();
    if (about_.is_filtered) filter(errors);
    if (layer.TestCapability(OLCFastFeatureCount) != 0 && driver_ != "PostgreSQL") {
      if (const GIntBig count = layer.GetFeatureCount(); count >= 0) about_.count = count;
    }
    check(errors);
  }

  void prepare() override {
    if (strays_) return;
    const GdalErrors errors;
    if (where_.empty()) plain_ = PlainLayer::of(*dataset_, layer_);
    strays_ = plain_ ? StrayValues() : stray_values(*dataset_, layer_);
    for (const auto& row : *strays_) {
      for (const auto& cell : row.second) about_.fields[*find_field(about_.fields, cell.first)].type = FieldType::text;
    }
    check(errors);
  }

  std::size_t total() override {
    if (about_.count && where_.empty()) return *about_.count;
    const GdalErrors errors;
    std::ignore = layer_.SetAttributeFilter(nullptr);  // which rewinds
    if (plain_) plain_->rewind();
    const auto count = static_cast<std::size_t>(std::max<GIntBig>(0, layer_.GetFeatureCount()));
    if (!where_.empty()) filter(errors);
    check(errors);
    return count;
  }

  void rewind() override {
    const GdalErrors quiet;
    layer_.ResetReading();
    if (plain_) plain_->rewind();
    read_ = 0;
  }

  bool next(Feature& feature) override {
    if (!strays_) prepare();
    if (plain_ && !plain_->is_ready()) plain_.reset();
    if (!(plain_ ? next_plain(feature) : next_from_gdal(feature))) {
      if (about_.count && read_ != *about_.count) explain_count();
      return false;
    }
    ++read_;
    if (stored_.size() < about_.fields.size()) feature.values.back() = feature.fid;
    return true;
  }

 private:
  struct Stored {
    FieldType type = FieldType::text;
    bool is_list = false;
    std::map<std::string, std::string> labels;  ///< By code.
  };

  bool next_plain(Feature& feature) {
    try {
      if (!plain_->next(feature, about_.fields.size())) return false;
    } catch (const InputError&) {
      fail_reading("it has changed or is out of reach");
    }
    for (std::size_t i = 0; i < stored_.size(); ++i) {
      auto* text = std::get_if<std::string>(&feature.values[i]);
      if (text != nullptr && stored_[i].type == FieldType::text) recode(*text);
      show(feature.values[i], i);
    }
    return true;
  }

  bool next_from_gdal(Feature& feature) {
    const GdalErrors errors;
    const OGRFeatureUniquePtr read(layer_.GetNextFeature());
    check(errors);
    if (!read) return false;
    feature.fid = read->GetFID();
    const char* native = read->GetNativeData();
    const bool unreadable = native != nullptr ? native == unreadable_mark || is_partly_read(*read)
                                              : read->GetGeometryRef() == nullptr && !errors.warnings().empty();
    feature.set_geometry(unreadable ? nullptr : read->GetGeometryRef());
    if (unreadable) feature.shape = Shape::unreadable;
    feature.values.resize(about_.fields.size());
    for (std::size_t i = 0; i < stored_.size(); ++i) {
      feature.values[i] = value_of(*read, static_cast<int>(i));
      show(feature.values[i], i);
    }
    if (const auto row = strays_->find(feature.fid); row != strays_->end()) {
      for (const auto& [name, text] : row->second) feature.values[*find_field(about_.fields, name)] = text;
    }
    return true;
  }

  void describe_fields(bool with_key) {
    const OGRFeatureDefn& definition = *layer_.GetLayerDefn();
    for (int i = 0; i < definition.GetFieldCount(); ++i) {
      const OGRFieldDefn& own = *definition.GetFieldDefn(i);
      const OGRFieldType type = own.GetType();
      stored_.push_back(
          {type_of(own),
           type == OFTStringList || type == OFTIntegerList || type == OFTInteger64List || type == OFTRealList,
           labels_of(*dataset_, own)});
      about_.fields.push_back(
          {without_cut_letter(own.GetNameRef()), stored_.back().labels.empty() ? type_of(own) : FieldType::text});
      for (const auto& [code, label] : stored_.back().labels) about_.fields.back().codes.emplace(label, code);
    }
    if (const char* key = layer_.GetFIDColumn(); with_key && *key != '\0' && definition.GetFieldIndex(key) < 0) {
      about_.fields.push_back({.name = key, .type = FieldType::integer, .is_key = true});
    }
  }

  /// GDAL compares bytes, so the filter is put in the code page of the text.
  void filter(const GdalErrors& errors) {
    const bool recoded = !encoding_.empty() && layer_.TestCapability(OLCStringsAsUTF8) == 0;
    const std::string text = recoded ? convert_from_utf8(where_, encoding_).value_or(where_) : where_;
    if (layer_.SetAttributeFilter(text.c_str()) != OGRERR_NONE) {
      throw InputError("{}: the filter \"{}\" is not valid ({}). Correct `where` in the settings.", about_.name, where_,
                       errors.message());
    }
  }

  void check(const GdalErrors& errors) {
    for (const std::string& warning : errors.warnings()) {
      ++about_.warnings[about_.warnings.size() < max_warnings || about_.warnings.contains(warning) ? warning
                                                                                                   : "and more"];
    }
    if (errors.failed()) fail_reading(errors.message());
  }

  [[noreturn]] void fail_reading(const std::string& cause) const {
    throw InputError("{}: reading failed after {} ({}). The source is cut short or damaged; copy or export it again.",
                     about_.name, count_of(read_, "feature"), cause);
  }

  /// Shapefiles and MapInfo tables count their deleted records.
  void explain_count() {
    if (driver_ == "GPKG") {
      recount();
      about_.count = read_;
    } else if (read_ < *about_.count && (driver_ == "ESRI Shapefile" || driver_ == "MapInfo File")) {
      about_.passed_over["marked as deleted"] = *about_.count - read_;
      about_.count = read_;
    } else {
      throw InputError(
          "{}: it says that it has {}, but {} were read. The source is damaged or has changed; copy or export it "
          "again.",
          about_.name, count_of(*about_.count, "feature"), grouped(read_));
    }
  }

  /// A GeoPackage's stored count may be stale, so SQLite itself is asked whether the table is whole.
  void recount() {
    const GdalErrors errors;
    if (OGRLayer* rows = dataset_->ExecuteSQL("PRAGMA quick_check(1)", nullptr, nullptr)) {
      const OGRFeatureUniquePtr row(rows->GetNextFeature());
      const std::string answer = row ? row->GetFieldAsString(0) : "no answer";
      dataset_->ReleaseResultSet(rows);
      if (answer != "ok") CPLError(CE_Failure, CPLE_AppDefined, "%s", answer.c_str());
    }
    check(errors);
  }

  /// From the first features; or from all of them if a filter has letters whose bytes depend on it.
  void guess_encoding() {
    const bool all = std::any_of(where_.begin(), where_.end(), [](unsigned char c) { return c > 127; });
    std::string sample;
    for (const Field& field : about_.fields) sample += field.name + ' ';
    layer_.ResetReading();
    for (int n = 0; n < 1000 || (all && sample.size() < 100'000); ++n) {
      const OGRFeatureUniquePtr read(layer_.GetNextFeature());
      if (!read) break;
      for (int i = 0; i < read->GetFieldCount(); ++i) {
        if (n < 1000 || !is_utf8(read->GetFieldAsString(i))) sample.append(read->GetFieldAsString(i)).append(" ");
      }
      if (n == 999 && all && is_utf8(sample)) sample.clear();
    }
    layer_.ResetReading();
    if (!is_utf8(sample)) about_.guessed_encoding = encoding_ = detect_encoding(sample);
  }

  void recode(std::string& text) {
    if (is_utf8(text)) return;
    if (encoding_.empty()) about_.guessed_encoding = encoding_ = detect_encoding(text);
    text = to_utf8(text, encoding_);
  }

  void show(Value& value, std::size_t field) const {
    const auto& labels = stored_[field].labels;
    const auto label = labels.empty() ? labels.end() : labels.find(text_of(value));
    if (label != labels.end()) value = label->second;
  }

  Value value_of(const OGRFeature& read, int i) {
    if (!read.IsFieldSetAndNotNullUnsafe(i)) return {};
    const FieldType type = stored_[static_cast<std::size_t>(i)].type;
    if (type == FieldType::integer || type == FieldType::boolean) return std::int64_t{read.GetFieldAsInteger64(i)};
    if (type == FieldType::real) return read.GetFieldAsDouble(i);
    if (type == FieldType::blob) {
      int size = 0;
      const GByte* bytes = read.GetFieldAsBinary(i, &size);
      return std::string(bytes, bytes + size);
    }
    if (type == FieldType::date) return iso_time_of(read, i).substr(0, 10);
    if (type == FieldType::date_time) return geopackage_time(iso_time_of(read, i));
    std::string text = stored_[static_cast<std::size_t>(i)].is_list ? list_text(read, i) : read.GetFieldAsString(i);
    recode(text);
    return text;
  }

  std::shared_ptr<GDALDataset> dataset_;
  OGRLayer& layer_;
  std::string driver_;
  std::string encoding_;
  std::string where_;
  std::vector<Stored> stored_;
  std::optional<StrayValues> strays_;
  std::unique_ptr<PlainLayer> plain_;  ///< Reads in place of GDAL, where it can.
  std::size_t read_ = 0;
};

}  // namespace

SourcePtr ogr_layer(std::shared_ptr<GDALDataset> dataset, OGRLayer& layer, FeatureSource::Description known,
                    const SourceOptions& options) {
  return std::make_shared<OgrSource>(std::move(dataset), layer, std::move(known), options);
}

}  // namespace surgeline
