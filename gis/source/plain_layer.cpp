#include "gis/source/plain_layer.h"

#include <ogrsf_frmts.h>

#include <chrono>
#include <utility>

#include "core/error.h"
#include "gis/source/plain_wkb.h"

namespace surgeline {
namespace {

/// What follows the header of a standard GeoPackage geometry (OGC GeoPackage 1.3, clause 2.1.3). Empty for any other.
std::string_view wkb_in_blob(StoredCell cell) {
  constexpr std::size_t fixed_bytes = 8;
  constexpr std::array<std::size_t, 5> envelope_bytes{0, 32, 48, 48, 64};
  const std::string_view blob = cell.bytes();
  if (!cell.is_blob() || blob.size() < fixed_bytes || !blob.starts_with(std::string_view("GP\0", 3))) return {};
  const auto flags = static_cast<unsigned char>(blob[3]);
  const std::size_t envelope = flags >> 1U & 7U;
  if (flags >= 32 || envelope >= envelope_bytes.size()) return {};
  return blob.substr(std::min(blob.size(), fixed_bytes + envelope_bytes[envelope]));
}

/// Whether it is a real date, or date and time, in that form, where 0 is any digit.
bool is_time_in_form(std::string_view text, std::string_view form, int first_year) {
  const auto fits = [](char letter, char wanted) {
    return wanted == '0' ? letter >= '0' && letter <= '9' : letter == wanted;
  };
  if (!std::ranges::equal(text, form, fits)) return false;
  const auto pair_at = [&](std::size_t at) { return 10 * (text[at] - '0') + text[at + 1] - '0'; };
  const int year = 100 * pair_at(0) + pair_at(2);
  return year >= first_year && (std::chrono::year(year) / pair_at(5) / pair_at(8)).ok() &&
         (text.size() == 10 || (pair_at(11) < 24 && pair_at(14) < 60 && pair_at(17) < 60));
}

void assign_text(Value& value, std::string_view text) {
  auto* held = std::get_if<std::string>(&value);
  held != nullptr ? held->assign(text) : value.emplace<std::string>(text);
}

}  // namespace

PlainLayer::PlainLayer(const std::string& path, std::string table)
    : database_(path, Database::Access::read, path), table_(std::move(table)) {}

std::unique_ptr<PlainLayer> PlainLayer::of(GDALDataset& dataset, OGRLayer& layer) {
  if (std::string_view(dataset.GetDriverName()) != "GPKG") return nullptr;
  try {
    std::unique_ptr<PlainLayer> plain(new PlainLayer(dataset.GetDescription(), layer.GetName()));
    if (TableScan::suits(plain->database_)) plain->scan_ = TableScan::of(plain->database_, plain->table_);
    if (!plain->scan_ || !plain->find_columns(layer) || !plain->is_read_as_stored() || !plain->has_only_plain_rows()) {
      return nullptr;
    }
    plain->file_version_ = plain->scan_->file_version();
    plain->rewind();
    return plain;
  } catch (const InputError&) {
    return nullptr;  // it is in an archive, or is damaged, of which GDAL will tell
  }
}

std::optional<PlainLayer::Kind> PlainLayer::kind_of(const OGRFieldDefn& field) {
  const OGRFieldSubType subtype = field.GetSubType();
  switch (field.GetType()) {
    case OFTString: return Kind::text;
    case OFTInteger: return subtype == OFSTBoolean ? Kind::boolean : subtype == OFSTInt16 ? Kind::int16 : Kind::int32;
    case OFTInteger64: return Kind::int64;
    case OFTReal: return subtype == OFSTFloat32 ? Kind::float32 : Kind::float64;
    case OFTDate: return Kind::date;
    case OFTDateTime: return Kind::date_time;
    case OFTBinary: return Kind::blob;
    default: return std::nullopt;
  }
}

bool PlainLayer::find_columns(OGRLayer& layer) {
  const auto key = scan_->column_named(layer.GetFIDColumn());
  const OGRFeatureDefn& definition = *layer.GetLayerDefn();
  if (!key || !scan_->columns()[*key].is_key || definition.GetGeomFieldCount() > 1) return false;
  if (definition.GetGeomFieldCount() == 1) {
    geometry_ = scan_->column_named(layer.GetGeometryColumn());
    if (!geometry_) return false;
  }
  for (int i = 0; i < definition.GetFieldCount(); ++i) {
    const OGRFieldDefn& field = *definition.GetFieldDefn(i);
    const auto stored = scan_->column_named(field.GetNameRef());
    const auto kind = kind_of(field);
    if (!stored || !kind || stored == key || scan_->columns()[*stored].is_real != (field.GetType() == OFTReal)) {
      return false;
    }
    columns_.push_back({*stored, *kind});
  }
  return true;
}

/// SQLite would give the rows in the order of an index that has all their columns. From 3.9, GDAL may round coordinates
/// to a stated precision.
bool PlainLayer::is_read_as_stored() const {
  const auto columns = static_cast<std::int64_t>(columns_.size() + (geometry_ ? 1 : 0));
  return !database_
              .prepare(
                  "SELECT 1 FROM pragma_index_list(?) AS i WHERE (SELECT count(*) FROM pragma_index_info(i.name)) >= ?")
              .bind(table_)
              .bind(columns)
              .next() &&
         !(database_.has_table("gpkg_metadata") &&
           database_.count("gpkg_metadata WHERE metadata LIKE '%<CoordinatePrecision%'") > 0);
}

bool PlainLayer::is_plain(StoredCell cell, Kind kind) {
  switch (kind) {
    case Kind::text: return cell.is_text();
    case Kind::boolean: return cell.is_integer() && (cell.integer() == 0 || cell.integer() == 1);
    case Kind::int16: return cell.is_integer() && std::in_range<std::int16_t>(cell.integer());
    case Kind::int32: return cell.is_integer() && std::in_range<std::int32_t>(cell.integer());
    case Kind::int64: return cell.is_integer();
    case Kind::float32: return (cell.is_real() || cell.is_integer()) && static_cast<float>(cell.real()) == cell.real();
    case Kind::float64: return cell.is_real() || cell.is_integer();
    case Kind::date: return cell.is_text() && is_time_in_form(cell.bytes(), "0000-00-00", 1000);
    case Kind::date_time: return cell.is_text() && is_time_in_form(cell.bytes(), "0000-00-00T00:00:00.000Z", 1970);
    default: return cell.is_blob() && cell.size() > 0;
  }
}

bool PlainLayer::has_only_plain_rows() {
  while (scan_->next()) {
    if (scan_->id() < 0 || scan_->lacks_default()) return false;
    if (geometry_ && !scan_->cell(*geometry_).is_null() && !is_plain_wkb(wkb_in_blob(scan_->cell(*geometry_)))) {
      return false;
    }
    for (const Column& column : columns_) {
      const StoredCell cell = scan_->cell(column.stored);
      if (!cell.is_null() && !is_plain(cell, column.kind)) return false;
    }
  }
  return true;
}

bool PlainLayer::begin() {
  try {
    scan_ = TableScan::of(database_, table_);
  } catch (const InputError&) {
    return false;
  }
  has_begun_ = scan_ && scan_->file_version() == file_version_;
  return has_begun_;
}

void PlainLayer::rewind() {
  scan_.reset();
  has_begun_ = false;
}

bool PlainLayer::next(Feature& feature, std::size_t values) {
  if (scan_ && !scan_->next()) scan_.reset();
  if (!scan_) return false;
  // The checks are made again, since a program that ignores the lock can change the file.
  const auto require = [this](bool is_unchanged) {
    if (!is_unchanged) database_.fail("it has changed");
  };
  feature.fid = scan_->id();
  feature.values.resize(values);
  const StoredCell geometry = geometry_ ? scan_->cell(*geometry_) : StoredCell();
  geometry.is_null() ? feature.set_geometry(nullptr) : require(read_plain_wkb(wkb_in_blob(geometry), feature));
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    const auto [stored, kind] = columns_[i];
    const StoredCell cell = scan_->cell(stored);
    Value& value = feature.values[i];
    if (cell.is_null()) {
      value = std::monostate();
      continue;
    }
    require(is_plain(cell, kind));
    if (kind == Kind::float32 || kind == Kind::float64) {
      value = cell.real();
    } else if (cell.is_integer()) {
      value = cell.integer();
    } else {
      assign_text(value, kind == Kind::text ? cell.bytes().substr(0, cell.bytes().find('\0')) : cell.bytes());
    }
  }
  return true;
}

}  // namespace surgeline
