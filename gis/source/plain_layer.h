#pragma once

#include "gis/io/gdal.h"
#include "gis/source/feature_source.h"
#include "gis/source/sqlite/table_scan.h"

namespace surgeline {

/// A GeoPackage's layer that is read straight from its pages. That is done only if every row is plain: its values are
/// of their columns' types and in their usual form, and its geometry is plain WKB. GDAL would then say nothing about
/// it, and give the same features.
class PlainLayer {
 public:
  /// Looks at every row. Null unless the layer, which must have no filter, is such a one.
  [[nodiscard]] static std::unique_ptr<PlainLayer> of(GDALDataset& dataset, OGRLayer& layer);

  /// Begins a reading if none has begun, which holds a lock until its end or `rewind`. False if the file has changed
  /// since it was looked at.
  [[nodiscard]] bool is_ready() { return has_begun_ || begin(); }
  void rewind();

  /// Gives the feature that many values, of which it sets one for each of GDAL's fields. Text is as it is stored. False
  /// at the end. Throws InputError if the file cannot be read.
  bool next(Feature& feature, std::size_t values);

 private:
  enum class Kind : std::uint8_t { text, boolean, int16, int32, int64, float32, float64, date, date_time, blob };
  struct Column {
    std::size_t stored = 0;
    Kind kind = Kind::text;
  };

  PlainLayer(const std::string& path, std::string table);

  [[nodiscard]] static std::optional<Kind> kind_of(const OGRFieldDefn& field);
  [[nodiscard]] static bool is_plain(StoredCell cell, Kind kind);
  [[nodiscard]] bool find_columns(OGRLayer& layer);
  [[nodiscard]] bool is_read_as_stored() const;
  [[nodiscard]] bool has_only_plain_rows();
  [[nodiscard]] bool begin();

  Database database_;
  std::string table_;
  std::unique_ptr<TableScan> scan_;
  bool has_begun_ = false;
  std::uint32_t file_version_ = 0;
  std::optional<std::size_t> geometry_;
  std::vector<Column> columns_;
};

}  // namespace surgeline
