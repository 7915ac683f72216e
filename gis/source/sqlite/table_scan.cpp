#include "gis/source/sqlite/table_scan.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace surgeline {
namespace {

/// The most that SQLite itself asks of a file at once.
constexpr std::size_t scan_window_bytes = 65536;

/// After each buffer, so that a cell's start can be decoded before it is checked.
constexpr std::size_t scan_slack = 2 * file_format::max_varint_bytes;

/// SQLite's own limit.
constexpr std::size_t max_tree_depth = 20;

std::optional<file_format::Header> plain_header_of(const Database& database) {
  std::array<char, file_format::header_bytes> bytes{};
  if (!database.read_bytes(0, bytes)) return std::nullopt;
  const file_format::Header header(bytes.data());
  return header.is_plain ? std::optional(header) : std::nullopt;
}

/// By the rules of sqlite.org/datatype3.html, clause 3.1. The type is in capitals.
bool has_real_affinity(const std::string& type) {
  const auto has = [&](const char* part) { return type.find(part) != std::string::npos; };
  return std::ranges::none_of(std::array{"INT", "CHAR", "CLOB", "TEXT", "BLOB"}, has) &&
         std::ranges::any_of(std::array{"REAL", "FLOA", "DOUB"}, has);
}

}  // namespace

bool TableScan::suits(const Database& database) { return plain_header_of(database).has_value(); }

std::unique_ptr<TableScan> TableScan::of(const Database& database, const std::string& table) {
  // A statement that has not ended holds SQLite's lock.
  Statement lock = database.prepare("SELECT 1 FROM sqlite_master");
  if (!lock.next()) return nullptr;
  const auto header = plain_header_of(database);
  const std::uint32_t root_page = database.root_page(table);
  // A key that is not the row's id has an index.
  if (!header || root_page == 0 ||
      database.prepare("SELECT 1 FROM pragma_index_list(?) WHERE origin = 'pk'").bind(table).next()) {
    return nullptr;
  }
  std::vector<Column> columns;
  Statement column =
      database.prepare("SELECT name, pk, upper(type), hidden, dflt_value NOT NULL FROM pragma_table_xinfo(?)");
  for (column.bind(table); column.next();) {
    if (column.integer(3) != 0) return nullptr;
    columns.push_back(
        {column.text(0), column.integer(1) != 0, has_real_affinity(column.text(2)), column.integer(4) != 0});
  }
  return std::unique_ptr<TableScan>(new TableScan(database, std::move(lock), *header, root_page, std::move(columns)));
}

TableScan::TableScan(const Database& database, Statement lock, file_format::Header header, std::uint32_t root_page,
                     std::vector<Column> columns)
    : database_(database),
      lock_(std::move(lock)),
      header_(header),
      columns_(std::move(columns)),
      path_{{.children = {root_page}}},
      window_(scan_window_bytes + scan_slack, '\0'),
      cells_(columns_.size()) {
  Statement count = database.prepare("PRAGMA page_count");
  page_count_ = count.next() ? static_cast<std::uint64_t>(count.integer(0)) : 0;
}

std::optional<std::size_t> TableScan::column_named(std::string_view name) const {
  const auto found = std::ranges::find(columns_, name, &Column::name);
  return found == columns_.end() ? std::nullopt : std::optional<std::size_t>(found - columns_.begin());
}

void TableScan::require(bool is_sound) const {
  if (!is_sound) [[unlikely]]
    database_.fail("database disk image is malformed");
}

const char* TableScan::fetch(std::span<const std::uint32_t> pages) {
  const std::size_t page_bytes = header_.page_bytes;
  const std::uint32_t first = pages.front();
  if (first < window_start_ || first - window_start_ >= window_pages_) {
    const std::size_t most = std::min(pages.size(), scan_window_bytes / page_bytes);
    std::uint32_t count = 1;
    while (count < most && pages[count] == first + count) ++count;
    require(first > 1 && std::uint64_t{first} + count - 1 <= page_count_ &&
            database_.read_bytes(std::uint64_t{first - 1} * page_bytes, {window_.data(), count * page_bytes}));
    window_start_ = first;
    window_pages_ = count;
  }
  return &window_[(first - window_start_) * page_bytes];
}

bool TableScan::next_leaf() {
  using namespace file_format;
  while (!path_.empty()) {
    Branch& branch = path_.back();
    if (branch.next == branch.children.size()) {
      path_.pop_back();
      continue;
    }
    const char* const page = fetch(std::span(branch.children).subspan(branch.next++));
    const std::size_t cells = big_endian<2>(page + 3);
    // Every leaf but a root has a row, and ids must rise, so no page can be come to again and again.
    require(interior_header_bytes + 2 * cells <= header_.page_bytes && (cells > 0 || path_.size() == 1));
    if (page[0] == leaf_page) {
      if (cells == 0) continue;
      leaf_ = page;
      leaf_cells_ = cells;
      next_cell_ = 0;
      return true;
    }
    require(page[0] == interior_page && path_.size() < max_tree_depth);
    std::vector<std::uint32_t>& children = path_.emplace_back().children;
    for (std::size_t i = 0; i < cells; ++i) {
      const std::size_t place = big_endian<2>(page + interior_header_bytes + 2 * i);
      require(place + 4 <= header_.page_bytes);
      children.push_back(static_cast<std::uint32_t>(big_endian<4>(page + place)));
    }
    children.push_back(static_cast<std::uint32_t>(big_endian<4>(page + 8)));
  }
  return false;
}

const char* TableScan::gather(std::string_view local, std::uint32_t overflow_page) {
  const std::size_t page_bytes = header_.page_bytes;
  long_record_ = local;
  std::string page(page_bytes, '\0');
  while (long_record_.size() < record_bytes_) {
    require(overflow_page > 1 && overflow_page <= page_count_ &&
            database_.read_bytes(std::uint64_t{overflow_page - 1} * page_bytes, page));
    long_record_.append(page, 4, record_bytes_ - long_record_.size());
    overflow_page = static_cast<std::uint32_t>(file_format::big_endian<4>(page.data()));
  }
  long_record_.append(scan_slack, '\0');
  return long_record_.data();
}

void TableScan::split(const char* record) {
  const char* type = record;
  std::uint64_t used = file_format::take_varint(type);
  require(used <= record_bytes_);
  const char* const types_end = record + used;
  lacks_default_ = false;
  for (StoredCell& cell : cells_) {
    if (type >= types_end) {
      cell = {};
      lacks_default_ = lacks_default_ || columns_[static_cast<std::size_t>(&cell - cells_.data())].has_default;
      continue;
    }
    const std::uint64_t serial = file_format::take_varint(type);
    const StoredCell stored(serial, record + used);
    used += stored.size();
    require(used <= record_bytes_);
    // SQLite writes neither a reserved type nor a NaN, and reads both as null.
    const bool is_reserved = serial > file_format::one_type && serial < file_format::blob_type;
    cell = is_reserved || (stored.is_real() && std::isnan(stored.real())) ? StoredCell() : stored;
  }
  require(type < types_end || (type == types_end && used == record_bytes_));
}

bool TableScan::next() {
  using namespace file_format;
  if (next_cell_ == leaf_cells_ && !next_leaf()) return false;
  const std::size_t place = big_endian<2>(leaf_ + leaf_header_bytes + 2 * next_cell_++);
  require(place >= leaf_header_bytes + 2 * leaf_cells_ && place < header_.page_bytes);
  const char* at = leaf_ + place;
  record_bytes_ = take_varint(at);
  const auto id = static_cast<std::int64_t>(take_varint(at));
  require((!id_ || id > *id_) && record_bytes_ <= std::min<std::uint64_t>(INT32_MAX, page_count_ * header_.page_bytes));
  id_ = id;
  const std::size_t local = local_bytes(record_bytes_, header_.page_bytes);
  const bool overflows = local < record_bytes_;
  require(static_cast<std::size_t>(at - leaf_) + local + (overflows ? 4 : 0) <= header_.page_bytes);
  split(overflows ? gather({at, local}, static_cast<std::uint32_t>(big_endian<4>(at + local))) : at);
  return true;
}

}  // namespace surgeline
