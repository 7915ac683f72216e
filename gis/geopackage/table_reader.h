#pragma once

#include "gis/geopackage/rows.h"
#include "gis/source/sqlite/database.h"

namespace surgeline {

/// Reads some columns of a result's table in the order of its ids, as cells in the encoding of `Rows`. A column named
/// geom gives geometry, and any other blob gives text. Readers with different databases may be on different threads.
/// Throws InputError if the file is damaged, or lacks the table or a column.
class TableReader {
 public:
  /// The database must outlive it.
  TableReader(const Database& database, const std::string& table, const std::vector<std::string>& columns);
  ~TableReader();
  TableReader(TableReader&&) noexcept;
  TableReader& operator=(TableReader&&) noexcept;

  /// Steps to the next row. False at the end, and from then on.
  bool next();
  [[nodiscard]] std::int64_t fid() const { return fid_; }
  /// Valid until the next step.
  [[nodiscard]] std::string_view cells() const { return cells_; }

 private:
  class Cursor;

  std::unique_ptr<Cursor> cursor_;
  std::int64_t fid_ = 0;
  std::string_view cells_;
};

}  // namespace surgeline
