#include "gis/geopackage/table_reader.h"

#include "gis/source/sqlite/table_scan.h"

namespace surgeline {
namespace {

/// The encoding is that of `Rows`, without its checks for room.
template <class T>
char* put_cell(char* at, Datum::Type type, T value) {
  *at = static_cast<char>(type);
  std::memcpy(at + 1, &value, sizeof value);
  return at + 1 + sizeof value;
}

}  // namespace

/// Reads the table's pages where it can, and otherwise asks SQLite.
class TableReader::Cursor {
 public:
  Cursor(const Database& database, const std::string& table, const std::vector<std::string>& names)
      : row_(database.prepare(query(table, names))), scan_(TableScan::of(database, table)) {
    for (const std::string& name : names) columns_.push_back({.is_geometry = name == "geom"});
    if (scan_ && !find_columns(names)) scan_.reset();
  }

  bool next(std::int64_t& fid, std::string_view& cells) {
    if (!(scan_ ? scan_->next() : row_.next())) return false;
    fid = scan_ ? scan_->id() : row_.integer(0);
    cells = scan_ ? scanned_cells() : selected_cells();
    return true;
  }

 private:
  struct Column {
    std::size_t stored = 0;
    bool is_real = false;
    bool is_geometry = false;
  };

  /// Without the table's name, SQLite would take a column that is missing for a text in quotes.
  static std::string query(const std::string& table, const std::vector<std::string>& names) {
    std::string sql = "SELECT t.fid";
    for (const std::string& name : names) sql += ", t." + quote_name(name);
    return sql + " FROM " + quote_name(table) + " AS t ORDER BY 1";
  }

  bool find_columns(const std::vector<std::string>& names) {
    const auto key = scan_->column_named("fid");
    if (!key || !scan_->columns()[*key].is_key) return false;
    for (std::size_t i = 0; i < names.size(); ++i) {
      const auto stored = scan_->column_named(names[i]);
      if (!stored || stored == key || scan_->columns()[*stored].has_default) return false;
      columns_[i].stored = *stored;
      columns_[i].is_real = scan_->columns()[*stored].is_real;
      copies_ = std::max<std::size_t>(copies_, std::ranges::count(names, names[i]));
    }
    return true;
  }

  std::string_view scanned_cells() {
    using Type = Datum::Type;
    const std::size_t room = copies_ * scan_->record_bytes() + (1 + sizeof(double)) * columns_.size();
    if (bytes_.size() < room) bytes_.resize(room);
    char* at = bytes_.data();
    for (const Column& column : columns_) {
      const StoredCell cell = scan_->cell(column.stored);
      const bool has_bytes = cell.is_text() || cell.is_blob();
      if (cell.is_null() || (column.is_geometry && (!has_bytes || cell.size() == 0))) {
        *at++ = static_cast<char>(Type::null);
      } else if (has_bytes) {
        at = put_cell(at, column.is_geometry ? Type::geometry : Type::text, static_cast<std::uint32_t>(cell.size()));
        at += cell.bytes().copy(at, cell.size());
      } else {
        at = cell.is_real() || column.is_real ? put_cell(at, Type::real, cell.real())
                                              : put_cell(at, Type::integer, cell.integer());
      }
    }
    return {bytes_.data(), at};
  }

  std::string_view selected_cells() {
    selected_.clear();
    int position = 0;
    for (const Column& column : columns_) {
      const Value value = row_.value(++position);
      const auto* bytes = std::get_if<std::string>(&value);
      if (!column.is_geometry) {
        selected_.add(value);
      } else {
        bytes == nullptr || bytes->empty() ? selected_.add(std::nullopt) : selected_.add(GeometryBlob{*bytes});
      }
    }
    selected_.end_row();
    return selected_.row(0);
  }

  Statement row_;
  std::unique_ptr<TableScan> scan_;
  std::vector<Column> columns_;
  std::size_t copies_ = 1;  ///< The most times that one column is asked for.
  std::string bytes_;
  Rows selected_;
};

TableReader::TableReader(const Database& database, const std::string& table, const std::vector<std::string>& columns)
    : cursor_(std::make_unique<Cursor>(database, table, columns)) {}

TableReader::~TableReader() = default;
TableReader::TableReader(TableReader&&) noexcept = default;
TableReader& TableReader::operator=(TableReader&&) noexcept = default;

bool TableReader::next() {
  if (cursor_ && !cursor_->next(fid_, cells_)) cursor_.reset();
  return cursor_ != nullptr;
}

}  // namespace surgeline
