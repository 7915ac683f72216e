#pragma once

#include "gis/geopackage/rows.h"
#include "gis/source/sqlite/database.h"

namespace surgeline {

/// Turns rows into the records that SQLite would store if they were inserted into a GeoPackage's table.
class RecordEncoder {
 public:
  /// The table has its id first, then its geometry if it has any, and then the fields.
  RecordEncoder(std::string table, bool has_geometry, const std::vector<Field>& fields);

  /// The cells are without their `Fid`. The record is valid until the next call.
  [[nodiscard]] std::string_view encode(std::string_view cells, std::int64_t first_linked_fid);

 private:
  /// By what SQLite does to its values, which it calls the column's affinity.
  enum class Column : std::uint8_t { text, numeric, real, blob, geometry };

  /// Asks SQLite, whose conversions between text and numbers differ in the last digit from release to release.
  Value converted(const Datum& datum, Column column);

  std::string table_;
  std::vector<Column> columns_;
  std::string types_;
  std::string record_;
  std::unique_ptr<Database> scratch_;
  std::optional<Statement> store_;
  std::optional<Statement> fetch_;
};

}  // namespace surgeline
