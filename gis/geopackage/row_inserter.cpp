#include "gis/geopackage/row_inserter.h"

#include <algorithm>

namespace surgeline {

RowInserter::RowInserter(const Database& database, std::string table, bool has_geometry,
                         const std::vector<Field>& fields)
    : table_(std::move(table)), has_geometry_(has_geometry) {
  for (const Field& field : fields) types_.push_back(field.type);
  const std::size_t columns = fields.size() + (has_geometry ? 2 : 1);
  std::string row = "(?";
  for (std::size_t i = 1; i < columns; ++i) row += ",?";
  row += ')';
  for (const std::size_t count : {std::clamp<std::size_t>(900 / columns, 1, 32), std::size_t{1}}) {
    std::string sql = "INSERT INTO " + quote_name(table_) + " VALUES " + row;
    for (std::size_t i = 1; i < count; ++i) sql += ',' + row;
    statements_.emplace_back(count, database.prepare(sql));
  }
}

void RowInserter::bind_row(Statement& statement, NumberedRow row, std::int64_t first_linked_fid) const {
  using Type = Datum::Type;
  statement.bind(row.fid);
  if (has_geometry_) {
    const Datum geometry = Datum::take(row.cells);
    geometry.type == Type::null ? statement.bind(std::nullopt) : statement.bind_blob(geometry.bytes);
  }
  for (const FieldType type : types_) {
    if (row.cells.empty()) throw std::logic_error("A row of " + table_ + " is too short.");
    switch (const Datum datum = Datum::take(row.cells); datum.type) {
      case Type::integer: statement.bind(datum.integer); break;
      case Type::link: statement.bind(first_linked_fid + datum.integer); break;
      case Type::real: statement.bind(datum.real); break;
      case Type::text: type == FieldType::blob ? statement.bind_blob(datum.bytes) : statement.bind(datum.bytes); break;
      default: statement.bind(std::nullopt);
    }
  }
  if (!row.cells.empty()) throw std::logic_error("A row of " + table_ + " is too long.");
}

void RowInserter::insert(std::span<const NumberedRow> rows, std::int64_t first_linked_fid) {
  for (auto& [count, statement] : statements_) {
    for (; rows.size() >= count; rows = rows.subspan(count)) {
      for (const NumberedRow& row : rows.first(count)) bind_row(statement, row, first_linked_fid);
      statement.next();
    }
  }
}

}  // namespace surgeline
