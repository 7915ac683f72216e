#include "gis/geopackage/table_reader.h"

#include <fstream>

#include "core/error.h"
#include "gis/source/sqlite/table_scan.h"
#include "tests/gis/scratch.h"

namespace surgeline {
namespace {

using NumberedCells = std::vector<std::pair<std::int64_t, std::string>>;

const std::vector<std::string> chosen_columns{"c", "geom", "a", "b", "d", "c", "e"};

/// SQLite fills it in no order and then takes rows out, so that its pages are scattered and have gaps.
void make_scattered_table(const std::string& path, const std::string& pragmas, std::int64_t rows) {
  std::ofstream(path).close();
  const Database database(path, Database::Access::write, "table");
  database.execute(pragmas +
                   "; BEGIN; CREATE TABLE t (fid INTEGER PRIMARY KEY, geom POINT, a TEXT, b REAL, c BLOB, d INTEGER)");
  std::mt19937_64 random(10);
  Statement insert = database.prepare("REPLACE INTO t VALUES (?, ?, ?, ?, ?, ?)");
  for (std::int64_t row = 0; row < rows; ++row) {
    const std::string blob = noise(random() % (row % 10 == 0 ? 10'000 : 50), random);
    const std::array values{awkward_value(random), awkward_value(random), awkward_value(random), awkward_value(random)};
    insert.bind(static_cast<std::int64_t>(random()) >> random() % 56).bind_blob(blob);
    for (const Value& value : values) {
      const auto bind = [&]<class T>(const T& held) {
        if constexpr (std::is_same_v<T, std::monostate>) {
          insert.bind(std::nullopt);
        } else {
          insert.bind(held);
        }
      };
      std::visit(bind, value);
    }
    insert.next();
  }
  database.execute(
      "DELETE FROM t WHERE fid % 5 = 0; ALTER TABLE t ADD e REAL; UPDATE t SET e = 2 WHERE fid % 3 = 0; COMMIT");
}

NumberedCells through_reader(const Database& database) {
  NumberedCells rows;
  TableReader reader(database, "t", chosen_columns);
  while (reader.next()) rows.emplace_back(reader.fid(), reader.cells());
  EXPECT_FALSE(reader.next());
  return rows;
}

NumberedCells through_select(const Database& database) {
  NumberedCells rows;
  for (Statement row = database.prepare("SELECT fid, c, geom, a, b, d, c, e FROM t ORDER BY fid"); row.next();) {
    Rows cells;
    cells.add(row.value(1));
    row.bytes(2).empty() ? cells.add(std::nullopt) : cells.add(GeometryBlob{row.bytes(2)});
    for (int column = 3; column < row.columns(); ++column) cells.add(row.value(column));
    cells.end_row();
    rows.emplace_back(row.integer(0), cells.row(0));
  }
  return rows;
}

TEST(TableReading, GivesWhatSelectGivesWhateverTheKindOfFile) {
  const std::vector<std::pair<std::string, bool>> kinds{
      {"PRAGMA page_size = 512", true},    {"PRAGMA page_size = 4096", true},    {"PRAGMA page_size = 65536", true},
      {"PRAGMA auto_vacuum = FULL", true}, {"PRAGMA journal_mode = WAL", false}, {"PRAGMA encoding = 'UTF-16'", false}};
  for (const auto& [pragma, is_scanned] : kinds) {
    for (const int rows : {0, 3000}) {
      const Scratch scratch;
      make_scattered_table(scratch.path("a.db"), pragma, rows);
      const Database database(scratch.path("a.db"), Database::Access::read, "a");
      EXPECT_EQ(TableScan::of(database, "t") != nullptr, is_scanned) << pragma;
      EXPECT_TRUE(through_reader(database) == through_select(database)) << pragma;
    }
  }
}

TEST(TableReading, OlderRowsTakeANewColumnsDefault) {
  const Scratch scratch;
  make_scattered_table(scratch.path("a.db"), "", 10);
  const Database database(scratch.path("a.db"), Database::Access::write, "a");
  database.execute("ALTER TABLE t ADD f INTEGER DEFAULT 7");
  TableReader reader(database, "t", {"f"});
  ASSERT_TRUE(reader.next());
  std::string_view cells = reader.cells();
  EXPECT_EQ(Datum::take(cells).integer, 7);
}

TEST(TableReading, AMissingTableOrColumnIsRefused) {
  const Scratch scratch;
  make_scattered_table(scratch.path("a.db"), "", 10);
  const Database database(scratch.path("a.db"), Database::Access::read, "a");
  EXPECT_THROW(TableReader(database, "u", {"a"}), InputError);
  EXPECT_THROW(TableReader(database, "t", {"z"}), InputError);
}

TEST(TableReading, ADamagedFileIsRefusedOrReadAsSqliteReadsIt) {
  const Scratch scratch;
  make_scattered_table(scratch.path("a.db"), "PRAGMA page_size = 512", 150);
  std::string whole(std::filesystem::file_size(scratch.path("a.db")), '\0');
  std::ifstream(scratch.path("a.db"), std::ios::binary).read(whole.data(), std::ssize(whole));
  std::mt19937_64 random(11);
  int refusals = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    std::string bytes = whole;
    const std::size_t page = 1 + random() % (whole.size() / 512 - 1);
    bytes[512 * page + random() % (trial % 2 == 0 ? 16 : 512)] = static_cast<char>(random());
    std::fstream(scratch.path("a.db"), std::ios::binary | std::ios::in | std::ios::out) << bytes;
    const Database database(scratch.path("a.db"), Database::Access::read, "b");
    NumberedCells rows;
    try {
      rows = through_reader(database);
    } catch (const InputError& error) {
      EXPECT_THAT(error.what(), testing::HasSubstr("b: it cannot be read as a Surgeline result"));
      EXPECT_NE(answer(database, "PRAGMA integrity_check"), "ok") << trial;
      ++refusals;
      continue;
    }
    EXPECT_TRUE(rows == through_select(database)) << trial;
  }
  EXPECT_GT(refusals, 50);
}

}  // namespace
}  // namespace surgeline
