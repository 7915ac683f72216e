#include <ogrsf_frmts.h>
#include <tbb/global_control.h>

#include <fstream>
#include <thread>

#include "core/error.h"
#include "gis/geopackage/hilbert_order.h"
#include "gis/geopackage/rtree.h"
#include "gis/geopackage/table_tree.h"
#include "gis/io/gdal.h"
#include "gis/source/sqlite/file_format.h"
#include "tests/gis/scratch.h"

namespace surgeline {
namespace {

void expect_sound(const Database& database, const std::vector<Layer>& layers) {
  EXPECT_EQ(answer(database, "PRAGMA integrity_check"), "ok");
  for (const Layer& layer : layers) {
    if (layer.geometry == Geometry::none) continue;
    EXPECT_EQ(answer(database, "SELECT rtreecheck('rtree_" + layer.name + "_geom')"), "ok") << layer.name;
  }
}

void expect_same_rows(const Database& ours, const Database& theirs, const std::string& table) {
  const auto found = dump(ours, table);
  const auto expected = dump(theirs, table);
  ASSERT_EQ(found.size(), expected.size()) << table;
  for (std::size_t i = 0; i < found.size(); ++i) ASSERT_EQ(found[i], expected[i]) << table << ", row " << i;
}

/// Rows that are added to a copy go through SQLite's INSERT. The pages are written by a thread for each layer.
void expect_as_sqlite_inserts(const std::vector<Layer>& layers, const std::vector<Rows>& rows) {
  const Scratch scratch;
  write_file(scratch.path("empty.gpkg"), layers, {});
  for (const bool is_copy : {false, true}) {
    OutputFile output(scratch.path(is_copy ? "inserted.gpkg" : "pages.gpkg"), false);
    GeoPackage file =
        is_copy ? GeoPackage(output, scratch.path("empty.gpkg"), layers) : GeoPackage(output, metric_crs(), layers);
    std::vector<std::thread> threads;
    for (std::size_t layer = 0; layer < rows.size(); ++layer) {
      threads.emplace_back([&, layer] {
        if (layer % 2 == 0) return file.insert(layer, rows[layer], 1000);
        for (std::size_t i = 0; i < rows[layer].size(); ++i) file.insert_row(layer, rows[layer].row(i), 1000);
      });
    }
    for (std::thread& thread : threads) thread.join();
    file.finish();
    output.commit();
  }
  const Database ours(scratch.path("pages.gpkg"), Database::Access::read, "pages");
  const Database theirs(scratch.path("inserted.gpkg"), Database::Access::read, "inserted");
  expect_sound(ours, layers);
  for (const Layer& layer : layers) {
    expect_same_rows(ours, theirs, layer.name);
    if (layer.geometry == Geometry::none) continue;
    expect_same_rows(ours, theirs, "(SELECT * FROM rtree_" + layer.name + "_geom ORDER BY id)");
  }
  for (const char* table : {"(SELECT * FROM sqlite_sequence ORDER BY name)", "gpkg_ogr_contents",
                            "(SELECT table_name, min_x, min_y, max_x, max_y FROM gpkg_contents)",
                            "(SELECT name, sql FROM sqlite_master ORDER BY name)"}) {
    expect_same_rows(ours, theirs, table);
  }
}

Point somewhere(std::mt19937_64& random) {
  std::uniform_real_distribution<double> along(-50'000, 50'000);
  return {along(random), along(random)};
}

TEST(GeoPackagePages, ValuesOfAnyTypeInAnyColumnAreStoredAsSqliteStoresThem) {
  std::mt19937_64 random(1);
  std::vector<Layer> layers;
  std::vector<Rows> rows;
  // The widest have record headers on both sides of 127 bytes.
  for (const std::size_t width : {0, 7, 14, 120, 126, 300}) {
    layers.push_back({"t" + std::to_string(width), Geometry::line, fields_of_every_type(width)});
    Rows& own = rows.emplace_back(2154);
    for (std::size_t row = 0; row < 40'000 / (width + 10); ++row, own.end_row()) {
      const Polyline line{somewhere(random), somewhere(random)};
      row % 9 == 0 ? own.add(std::nullopt) : own.add(line);
      for (std::size_t i = 0; i < width; ++i) {
        random() % 20 == 0 ? own.add(RowLink{static_cast<Index>(row)}) : own.add(awkward_value(random));
      }
    }
  }
  expect_as_sqlite_inserts(layers, rows);
}

TEST(GeoPackagePages, RecordsOfEverySizeAroundAnOverflowAreWhole) {
  std::mt19937_64 random(2);
  Rows many;
  for (const std::size_t edge : {4061, 4061 + 520, 4061 + 4092, 4061 + 2 * 4092}) {
    for (std::size_t size = edge - 40; size < edge + 40; ++size) many.add_row(noise(size, random));
  }
  for (int i = 0; i < 300; ++i) many.add_row(noise(random() % 20'000, random));
  Rows one;
  one.add_row(noise(2'000'000, random));
  expect_as_sqlite_inserts({{"many", Geometry::none, {{"a"}}}, {"one", Geometry::none, {{"a", FieldType::blob}}}},
                           {many, one});
}

TEST(GeoPackagePages, TablesThatJustFillALevelOrJustSpillFromItAreSound) {
  std::mt19937_64 random(3);
  std::vector<Layer> layers;
  std::vector<Rows> rows;
  // Each row has a leaf to itself, and an interior page has up to 272 children.
  for (const int count : {0, 1, 2, 127, 128, 129, 271, 272, 273, 274, 275, 544, 545, 546, 547}) {
    layers.push_back({"t" + std::to_string(count), Geometry::none, {{"a"}}});
    Rows& own = rows.emplace_back();
    for (int i = 0; i < count; ++i) own.add_row(noise(2100, random));
  }
  expect_as_sqlite_inserts(layers, rows);
}

TEST(GeoPackagePages, IndexesThatJustFillALevelOrJustSpillFromItAreSound) {
  std::mt19937_64 random(4);
  std::vector<Layer> layers;
  std::vector<Rows> rows;
  for (const int count : {0, 1, 51, 52, 51 * 51, 51 * 51 + 1}) {
    layers.push_back({"t" + std::to_string(count), Geometry::point});
    Rows& own = rows.emplace_back(2154);
    for (int i = 0; i < count; ++i) own.add_row(count == 52 ? Point{1, 1} : somewhere(random));
  }
  expect_as_sqlite_inserts(layers, rows);
}

TEST(GeoPackagePages, IdsOfEveryLengthAreKept) {
  std::mt19937_64 random(5);
  Rows rows(2154);
  rows.add_row(Fid{-5}, somewhere(random), "");
  for (int bit = 2; bit < 63; ++bit) {
    rows.add_row(Fid{(std::int64_t{1} << bit) - 1}, somewhere(random), noise(3000, random));
    rows.add_row(somewhere(random), noise(3000, random));
  }
  expect_as_sqlite_inserts({{"t", Geometry::point, {{"a"}}}}, {rows});
}

TEST(GeoPackagePages, AnIdThatDoesNotRiseIsRefused) {
  const Scratch scratch;
  Rows rows;
  rows.add_row(Fid{7}, "a");
  rows.add_row(Fid{7}, "b");
  EXPECT_THROW(write_file(scratch.path("a.gpkg"), {{"t", Geometry::none, {{"a"}}}}, {rows}), InputError);
}

/// With the smallest pages, few rows make a deep tree.
TEST(GeoPackagePages, DeepTreesAreSoundAndCanBeSearched) {
  const Scratch scratch;
  constexpr int fan_out = 33;
  constexpr int two = fan_out * fan_out;
  for (const int count :
       {two - 1, two, two + 1, two + 2, two + fan_out + 2, two * fan_out, two * fan_out + 1, 40'000}) {
    OutputFile output(scratch.path("deep.db"), true);
    std::ofstream(output.draft()).close();
    const auto open = [&] { return Database(output.draft().string(), Database::Access::write, "deep"); };
    open().execute("PRAGMA page_size = 512; CREATE TABLE t (id INTEGER PRIMARY KEY, a)");
    {
      PageFile file(output);
      TableTree tree(file, 2);
      const std::string record =
          std::string("\4\0\x84\x65", 4) + std::string(300, 'x');  // text of (613 - 13) / 2 bytes
      for (int id = 1; id <= count; ++id) tree.add(id, record);
      tree.finish();
      file.finish();
    }
    const Database database = open();
    EXPECT_EQ(answer(database, "PRAGMA integrity_check"), "ok") << count;
    EXPECT_EQ(database.count("t AS one CROSS JOIN t AS next ON next.id = one.id + 1"), count - 1);
  }
}

TEST(GeoPackagePages, ThePageOfTheLocksIsLeftOut) {
  const Scratch scratch;
  OutputFile output(scratch.path("large.db"), true);
  std::ofstream(output.draft()).close();
  const auto open = [&] { return Database(output.draft().string(), Database::Access::write, "large"); };
  open().execute("CREATE TABLE t (id INTEGER PRIMARY KEY, a)");
  std::mt19937_64 random(6);
  const std::string text = noise(20'000, random);
  std::string record("\5\0...", 5);
  file_format::put_varint(&record[2], 13 + 2 * text.size());
  {
    PageFile file(output);
    // What is never written takes no room on the disk.
    std::ignore = file.reserve((1 << 30) / 4096 - 50);
    TableTree tree(file, 2);
    for (int id = 1; id <= 100; ++id) tree.add(id, record + text);
    tree.finish();
    file.finish();
  }
  const Database database = open();
  EXPECT_EQ(database.count("t WHERE a = '" + text + "'"), 100);
  EXPECT_EQ(database.count("pragma_page_count WHERE page_count * 4096 = " +
                           std::to_string(std::filesystem::file_size(output.draft()))),
            1);
  std::string locks(4096, 'x');
  ASSERT_TRUE(database.read_bytes(1 << 30, locks));
  EXPECT_EQ(locks, std::string(4096, '\0'));
}

TEST(GeoPackagePages, GdalCanEditTheFileAfterwards) {
  const Scratch scratch;
  std::mt19937_64 random(7);
  const std::vector<Layer> layers{{"t", Geometry::point, {{"a"}}}};
  Rows rows(2154);
  for (int i = 0; i < 5000; ++i) rows.add_row(somewhere(random), noise(random() % 600, random));
  write_file(scratch.path("a.gpkg"), layers, {rows});
  {
    const Dataset dataset(GDALDataset::Open(scratch.path("a.gpkg").c_str(), GDAL_OF_VECTOR | GDAL_OF_UPDATE));
    OGRLayer& layer = *dataset->GetLayerByName("t");
    ASSERT_EQ(dataset->StartTransaction(), OGRERR_NONE);
    for (int fid = 5000; fid > 0; fid -= 2) ASSERT_EQ(layer.DeleteFeature(fid), OGRERR_NONE);
    for (int i = 1; i <= 50; ++i) {
      OGRFeature feature(layer.GetLayerDefn());
      feature.SetGeometryDirectly(new OGRPoint(60'000 + i, 0));
      ASSERT_EQ(layer.CreateFeature(&feature), OGRERR_NONE);
      EXPECT_EQ(feature.GetFID(), 5000 + i);
    }
    ASSERT_EQ(dataset->CommitTransaction(), OGRERR_NONE);
    EXPECT_EQ(layer.GetFeatureCount(), 2550);
    layer.SetSpatialFilterRect(55'000, -1, 65'000, 1);
    EXPECT_EQ(layer.GetFeatureCount(), 50);
  }
  expect_sound(Database(scratch.path("a.gpkg"), Database::Access::read, "a"), layers);
}

/// The index's nodes for the points of a square grid, which come in random order.
std::vector<std::string> nodes_for_grid(int side, std::size_t run_rows, std::size_t threads) {
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  const Scratch scratch;
  OutputFile output(scratch.path("index.db"), true);
  std::ofstream(output.draft()).close();
  const auto open = [&] { return Database(output.draft().string(), Database::Access::write, "index"); };
  open().execute("CREATE VIRTUAL TABLE r USING rtree(id, minx, maxx, miny, maxy)");
  const PackedRtree::Roots roots = PackedRtree::roots_of(open(), "r");
  std::vector<Point> points(static_cast<std::size_t>(side) * side);
  for (int i = 0; i < side * side; ++i) points[i] = {std::floor(1.0 * i / side), 1.0 * (i % side)};
  std::shuffle(points.begin(), points.end(), std::mt19937_64(8));
  PackedRtree tree(output, run_rows);
  for (std::size_t i = 0; i < points.size(); ++i) tree.add(static_cast<std::int64_t>(3 * i), {points[i], points[i]});
  {
    PageFile file(output);
    tree.write(file, roots);
    file.finish();
  }
  const Database database = open();
  tree.write_root(database, "r");
  EXPECT_EQ(answer(database, "PRAGMA integrity_check"), "ok");
  EXPECT_EQ(answer(database, "SELECT rtreecheck('r')"), "ok");
  EXPECT_EQ(database.count("r WHERE minx >= 10 AND maxx < 30 AND miny >= 50 AND maxy < 55"), 100);
  // The box round any stretch of a Hilbert curve has at most 2.4 times its area.
  EXPECT_EQ(database.count("(SELECT (max(maxx) - min(minx)) * (max(maxy) - min(miny)) AS area FROM r JOIN r_rowid "
                           "ON r_rowid.rowid = r.id GROUP BY nodeno) WHERE area > 2.4 * 51"),
            0);
  return dump(database, "r_node");
}

TEST(PackedIndex, IsCompactAndTheSameWhateverTheRunsAndTheThreads) {
  const std::vector<std::string> whole = nodes_for_grid(512, 1 << 20, 1);
  EXPECT_EQ(whole.size(), 5141 + 101 + 2 + 1);
  EXPECT_TRUE(nodes_for_grid(512, 1000, 4) == whole);
  EXPECT_TRUE(nodes_for_grid(512, 50'000, 2) == whole);
}

TEST(PackedIndex, HoldsEachPointWithinOneFloatEitherSide) {
  const Scratch scratch;
  const std::vector<double> values{0, 1e-60, -1e-60, 0.1, -0.1, 1, 6'543'210.123, -6'543'210.123, 1e300, -1e300};
  Rows rows(2154);
  for (const double value : values) rows.add_row(Point{value, 0});
  write_file(scratch.path("a.gpkg"), {{"t", Geometry::point}}, {rows});
  const Database database(scratch.path("a.gpkg"), Database::Access::read, "a");
  Statement row = database.prepare("SELECT minx, maxx FROM rtree_t_geom ORDER BY id");
  for (const double value : values) {
    ASSERT_TRUE(row.next());
    EXPECT_LE(row.real(0), value);
    EXPECT_GE(row.real(1), value);
    EXPECT_LE(row.real(1), std::nextafter(static_cast<float>(row.real(0)), INFINITY));
  }
}

TEST(HilbertOrder, TheRadixSortAgreesWithAStableSort) {
  std::mt19937_64 random(9);
  std::vector<SortKey> keys;
  for (std::uint32_t i = 0; i < 20'000; ++i) keys.push_back({random() >> random() % 64, i});
  std::vector<SortKey> expected = keys;
  std::ranges::stable_sort(expected, {}, &SortKey::key);
  sort_by_key(keys);
  EXPECT_TRUE(std::ranges::equal(keys, expected, {}, &SortKey::item, &SortKey::item));
}

}  // namespace
}  // namespace surgeline
