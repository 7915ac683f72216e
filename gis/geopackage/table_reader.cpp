#include "gis/geopackage/table_reader.h"

namespace surgeline {

class TableReader::Cursor {
 public:
  Statement row;
  std::vector<bool> is_geometry;
  Rows cells;
};

TableReader::TableReader(const Database& database, const std::string& table, const std::vector<std::string>& columns) {
  std::string sql = "SELECT t.fid";
  std::vector<bool> is_geometry;
  for (const std::string& column : columns) {
    sql += ", t." + quote_name(column);
    is_geometry.push_back(column == "geom");
  }
  cursor_ = std::make_unique<Cursor>(
      Cursor{database.prepare(sql + " FROM " + quote_name(table) + " AS t ORDER BY 1"), is_geometry, Rows()});
}

TableReader::~TableReader() = default;
TableReader::TableReader(TableReader&&) noexcept = default;
TableReader& TableReader::operator=(TableReader&&) noexcept = default;

bool TableReader::next() {
  if (cursor_ && !cursor_->row.next()) cursor_.reset();
  if (!cursor_) return false;
  auto& [row, is_geometry, cells] = *cursor_;
  cells.clear();
  for (int column = 1; column < row.columns(); ++column) {
    if (!is_geometry[column - 1]) {
      cells.add(row.value(column));
    } else {
      row.bytes(column).empty() ? cells.add(std::nullopt) : cells.add(GeometryBlob{row.bytes(column)});
    }
  }
  cells.end_row();
  fid_ = row.integer(0);
  cells_ = cells.row(0);
  return true;
}

}  // namespace surgeline
