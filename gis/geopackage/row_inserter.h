#pragma once

#include "gis/geopackage/rows.h"
#include "gis/source/sqlite/database.h"

namespace surgeline {

struct NumberedRow {
  std::int64_t fid = 0;
  std::string_view cells;  ///< Without their `Fid`.
};

/// Adds rows to a GeoPackage's table through SQLite, many to a statement.
class RowInserter {
 public:
  /// The table has its id first, then its geometry if it has any, and then the fields. The database must outlive it.
  RowInserter(const Database& database, std::string table, bool has_geometry, const std::vector<Field>& fields);

  void insert(std::span<const NumberedRow> rows, std::int64_t first_linked_fid = 0);

 private:
  void bind_row(Statement& statement, NumberedRow row, std::int64_t first_linked_fid) const;

  std::string table_;
  bool has_geometry_;
  std::vector<FieldType> types_;
  std::vector<std::pair<std::size_t, Statement>> statements_;  ///< For that many rows at once, most first.
};

}  // namespace surgeline
