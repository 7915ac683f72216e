#pragma once

#include <vector>

#include "gis/source/sqlite/database.h"
#include "gis/source/sqlite/file_format.h"

namespace surgeline {

/// A value as a record holds it.
class StoredCell {
 public:
  StoredCell() = default;
  /// Eight bytes must be readable at `bytes`, whatever the value's size.
  StoredCell(std::uint64_t type, const char* bytes) : type_(type), bytes_(bytes) {}

  [[nodiscard]] bool is_null() const { return type_ == file_format::null_type; }
  /// A column of reals stores its whole numbers so too.
  [[nodiscard]] bool is_integer() const { return !is_null() && !is_real() && type_ <= file_format::one_type; }
  [[nodiscard]] bool is_real() const { return type_ == file_format::real_type; }
  [[nodiscard]] bool is_text() const { return type_ >= file_format::blob_type && type_ % 2 == 1; }
  [[nodiscard]] bool is_blob() const { return type_ >= file_format::blob_type && type_ % 2 == 0; }

  [[nodiscard]] std::uint64_t size() const {
    // Four bits for each type of number, the first lowest.
    constexpr std::uint64_t sizes = 0x8864'3210;
    return type_ < file_format::blob_type ? sizes >> (4 * type_) & 15U : (type_ - file_format::blob_type) / 2;
  }
  [[nodiscard]] std::int64_t integer() const {
    if (type_ >= file_format::zero_type) return static_cast<std::int64_t>(type_ - file_format::zero_type);
    return static_cast<std::int64_t>(file_format::big_endian<8>(bytes_)) >> (64 - 8 * size());
  }
  /// Of either kind of number.
  [[nodiscard]] double real() const {
    return is_real() ? std::bit_cast<double>(file_format::big_endian<8>(bytes_)) : static_cast<double>(integer());
  }
  [[nodiscard]] std::string_view bytes() const { return {bytes_, size()}; }

 private:
  std::uint64_t type_ = file_format::null_type;
  const char* bytes_ = nullptr;
};

/// Reads a table's rows from its pages in the order of their ids, without SQLite's virtual machine. It keeps the file
/// locked against writers while it lives. A damaged page throws the database's InputError.
class TableScan {
 public:
  struct Column {
    std::string name;
    bool is_key = false;   ///< It is the row's id, and its cell is null.
    bool is_real = false;  ///< It gives integers back as reals.
    bool has_default = false;
  };

  /// Whether the file's rows are all in its own pages, in UTF-8. It takes no lock, and makes no file beside it.
  [[nodiscard]] static bool suits(const Database& database);

  /// Null unless the file suits, and the table is an ordinary one with no generated column.
  /// The database must outlive it.
  [[nodiscard]] static std::unique_ptr<TableScan> of(const Database& database, const std::string& table);

  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
  [[nodiscard]] std::optional<std::size_t> column_named(std::string_view name) const;
  /// It differs once anything has been written to the file.
  [[nodiscard]] std::uint32_t file_version() const { return header_.version; }

  /// False at the end, and from then on.
  bool next();
  [[nodiscard]] std::int64_t id() const { return *id_; }
  /// Valid until the next step.
  [[nodiscard]] StoredCell cell(std::size_t column) const { return cells_[column]; }
  /// Whether the row is older than a column with a default, which SQLite would give in place of its null cell.
  [[nodiscard]] bool lacks_default() const { return lacks_default_; }
  [[nodiscard]] std::size_t record_bytes() const { return record_bytes_; }

 private:
  struct Branch {
    std::vector<std::uint32_t> children;
    std::size_t next = 0;
  };

  TableScan(const Database& database, Statement lock, file_format::Header header, std::uint32_t root_page,
            std::vector<Column> columns);

  void require(bool is_sound) const;
  /// The first of these pages. Those that follow it in the file are read with it.
  const char* fetch(std::span<const std::uint32_t> pages);
  bool next_leaf();
  const char* gather(std::string_view local, std::uint32_t overflow_page);
  void split(const char* record);

  const Database& database_;
  Statement lock_;
  file_format::Header header_;
  std::uint64_t page_count_;
  std::vector<Column> columns_;

  std::vector<Branch> path_;
  std::string window_;
  std::uint32_t window_start_ = 0;
  std::uint32_t window_pages_ = 0;
  const char* leaf_ = nullptr;
  std::size_t leaf_cells_ = 0;
  std::size_t next_cell_ = 0;

  std::optional<std::int64_t> id_;
  std::size_t record_bytes_ = 0;
  bool lacks_default_ = false;
  std::string long_record_;
  std::vector<StoredCell> cells_;
};

}  // namespace surgeline
