#include "gis/source/plain_layer.h"

#include <fmt/format.h>
#include <ogrsf_frmts.h>

#include "core/error.h"
#include "gis/source/ogr_source.h"
#include "gis/source/plain_wkb.h"
#include "tests/gis/scratch.h"

namespace surgeline {
namespace {

std::string wkb_of(const char* wkt, OGRwkbByteOrder order = wkbNDR, OGRwkbVariant variant = wkbVariantIso) {
  OGRGeometry* made = nullptr;
  EXPECT_EQ(OGRGeometryFactory::createFromWkt(wkt, nullptr, &made), OGRERR_NONE) << wkt;
  const std::unique_ptr<OGRGeometry> geometry(made);
  std::string wkb(geometry->WkbSize(), '\0');
  geometry->exportToWkb(order, reinterpret_cast<unsigned char*>(wkb.data()), variant);
  return wkb;
}

/// SQL that gives the second row that geometry, after a header with those flags.
std::string set_shape(const std::string& wkb, const std::string& flags = "01", std::size_t envelope_bytes = 0) {
  std::string hex = "475000" + flags + "6A080000" + std::string(2 * envelope_bytes, '0');
  for (const char byte : wkb) hex += fmt::format("{:02X}", static_cast<unsigned char>(byte));
  return "UPDATE t SET geom = x'" + hex + "' WHERE fid = 2";
}

std::string set_value(const std::string& assignment) { return "UPDATE t SET " + assignment + " WHERE fid = 2"; }

std::string described(const Feature& feature) {
  std::string text = fmt::format("{} shape {} rings {} holes {}", feature.fid, static_cast<int>(feature.shape),
                                 feature.rings.size(), feature.holes.size());
  for (const Polyline& part : feature.parts) {
    text += " /";
    for (const Point point : part) text += fmt::format(" {} {}", point.x, point.y);
  }
  for (const Value& value : feature.values) {
    const auto* real = std::get_if<double>(&value);
    text += fmt::format(" {}:{}", value.index(), real != nullptr ? fmt::format("{}", *real) : text_of(value));
  }
  return text;
}

/// All that a reading gives. A filter leaves it to GDAL.
std::vector<std::string> reading_of(const std::string& path, const std::string& where) {
  const SourcePtr source = open_layers(path, {.where = where}, "t").front();
  std::vector<std::string> said;
  for (Feature feature; source->next(feature);) said.push_back(described(feature));
  for (const Field& field : source->about().fields) said.push_back(std::to_string(static_cast<int>(field.type)));
  for (const auto& warning : source->about().warnings) said.push_back(warning.first);
  said.push_back(source->about().guessed_encoding);
  return said;
}

class PlainReading : public testing::Test {
 protected:
  void SetUp() override {
    Rows rows(2154);
    for (int i = 0; i < 3; ++i) {
      rows.add_row(Polyline{{1, 2}, {3, 4.5 + i}}, "a text that is too long for a short string", i, 0.5 * i, i % 2,
                   "2024-02-29", "2024-02-29T23:59:59.999Z", std::string("\0\xFF", 2));
    }
    write_file(original, {{"t", Geometry::line, fields_of_every_type(7)}}, {rows});
    const Database database(original, Database::Access::write, "original");
    // The triggers call functions that only GDAL has.
    while (database.count("sqlite_master WHERE type = 'trigger'") > 0) {
      database.execute("DROP TRIGGER " + answer(database, "SELECT name FROM sqlite_master WHERE type = 'trigger'"));
    }
    database.execute(
        "ALTER TABLE t ADD small SMALLINT; ALTER TABLE t ADD medium MEDIUMINT; ALTER TABLE t ADD single FLOAT");
  }

  void edit(const std::string& sql) const {
    std::filesystem::copy_file(original, path, std::filesystem::copy_options::overwrite_existing);
    Database(path, Database::Access::write, "edited").execute("PRAGMA synchronous = OFF; " + sql);
  }

  void expect_as_gdal_reads(const std::string& sql, bool is_plain) const {
    edit(sql);
    {
      const GdalErrors quiet;
      const Dataset dataset = open_dataset(path, GDAL_OF_VECTOR);
      EXPECT_EQ(PlainLayer::of(*dataset, *dataset->GetLayerByName("t")) != nullptr, is_plain) << sql;
    }
    EXPECT_EQ(reading_of(path, ""), reading_of(path, "1 = 1")) << sql;
  }

  Scratch scratch;
  std::string original = scratch.path("original.gpkg");
  std::string path = scratch.path("edited.gpkg");
};

TEST_F(PlainReading, UsualValuesComeFromThePagesAsGdalGivesThem) {
  for (const char* assignment :
       {"f0 = NULL, f1 = NULL, f2 = NULL, f3 = NULL, f4 = NULL, f5 = NULL, f6 = NULL, geom = NULL", "f0 = ''",
        "f0 = 'é' || char(0) || 'x'", "f0 = CAST(x'6361626CE9' AS TEXT)", "f0 = hex(zeroblob(9000))",
        "f1 = -9223372036854775807, f2 = 9e999", "f2 = 140737488355327", "small = -32768, medium = 2147483647",
        "single = 0.25", "f4 = '1000-01-01', f5 = '1970-01-01T00:00:00.000Z'",
        "f4 = '9999-12-31', f5 = '9999-12-31T12:34:56.789Z'", "fid = 0", "fid = 5000000000"}) {
    expect_as_gdal_reads(set_value(assignment), true);
  }
  for (const char* sql :
       {"DELETE FROM t", "UPDATE gpkg_ogr_contents SET feature_count = 9", "DROP TABLE gpkg_ogr_contents",
        "CREATE INDEX i ON t (f1 DESC)", "ALTER TABLE t ADD later INTEGER DEFAULT 7; UPDATE t SET later = 8"}) {
    expect_as_gdal_reads(sql, true);
  }
}

TEST_F(PlainReading, UsualGeometryComesFromThePagesAsGdalGivesIt) {
  for (const char* wkt :
       {"POINT (1 2)", "POINT ZM (1 2 3 4)", "MULTIPOINT Z ((1 2 3), (4 5 6))", "LINESTRING (1 2)", "LINESTRING EMPTY",
        "LINESTRING M (1 2 3, 4 5 6)", "MULTILINESTRING EMPTY", "MULTILINESTRING ((1 2, 3 4), EMPTY, (5 6, 7 8, 9 0))",
        "MULTILINESTRING ZM ((1 2 3 4, 5 6 7 8))"}) {
    expect_as_gdal_reads(set_shape(wkb_of(wkt)), true);
  }
  const std::string line = wkb_of("LINESTRING ZM (1 2 3 4, 5 6 7 8)");
  expect_as_gdal_reads(set_shape(line, "05", 48), true);
  expect_as_gdal_reads(set_shape(line, "09", 64), true);
  expect_as_gdal_reads(set_shape(wkb_of("LINESTRING EMPTY"), "11"), true);
}

TEST_F(PlainReading, AnythingUnusualIsLeftToGdal) {
  for (const char* assignment :
       {"f0 = x'41'", "f1 = '150 V'", "f1 = 1.5", "f2 = 'high'", "f3 = 2", "f4 = '2023-02-29'", "f4 = '2024/01/31'",
        "f5 = '2024-01-31T10:00:00+02:00'", "f5 = '2016-12-31T23:59:60.000Z'", "f6 = 'text'", "f6 = x''",
        "small = 40000", "medium = 2147483648", "single = 0.1", "fid = -2"}) {
    expect_as_gdal_reads(set_value(assignment), false);
  }
  for (const std::string& wkb : {wkb_of("POLYGON ((0 0, 1 0, 1 1, 0 0))"), wkb_of("CIRCULARSTRING (0 0, 1 1, 2 0)"),
                                 wkb_of("POINT EMPTY"), wkb_of("POINT (1 2)", wkbXDR),
                                 wkb_of("POINT Z (1 2 3)", wkbNDR, wkbVariantOldOgc), wkb_of("POINT (1 2)") + 'x'}) {
    expect_as_gdal_reads(set_shape(wkb), false);
  }
  for (const char* sql : {"ALTER TABLE t ADD later INTEGER DEFAULT 7", "ALTER TABLE t ADD twice INTEGER AS (2 * f1)",
                          "CREATE INDEX i ON t (f1 DESC, geom, f0, f2, f3, f4, f5, f6, small, medium, single)",
                          "PRAGMA journal_mode = WAL"}) {
    expect_as_gdal_reads(sql, false);
  }
}

TEST_F(PlainReading, AFileMayBeEditedBetweenReadings) {
  edit("");
  const SourcePtr source = open_layers(path, {}, "t").front();
  EXPECT_EQ(first_features(*source, 2).back().shape, Shape::line);
  Database(path, Database::Access::write, "edited").execute(set_shape(wkb_of("POLYGON ((0 0, 1 0, 1 1, 0 0))")));
  EXPECT_EQ(first_features(*source, 2).back().shape, Shape::polygon);
}

TEST(PlainWkb, WhateverItAcceptsOfDamagedGeometryGdalReadsAlike) {
  std::mt19937_64 random(12);
  const std::array seeds{wkb_of("MULTILINESTRING Z ((1 2 3, 4 5 6), (7 8 9, 1 1 1))"), wkb_of("POINT (1 2)"),
                         wkb_of("MULTIPOINT ((1 2), (3 4))"), wkb_of("LINESTRING (1 2, 3 4, 5 6)")};
  int accepted = 0;
  Feature ours;
  for (int trial = 0; trial < 20'000; ++trial) {
    std::string wkb = seeds[random() % seeds.size()];
    wkb[random() % wkb.size()] = static_cast<char>(random() % (trial % 2 == 0 ? 8 : 256));
    if (trial % 5 == 0) wkb.resize(random() % wkb.size());
    ASSERT_EQ(read_plain_wkb(wkb, ours), is_plain_wkb(wkb));
    if (!is_plain_wkb(wkb)) continue;
    ++accepted;
    OGRGeometry* made = nullptr;
    ASSERT_EQ(OGRGeometryFactory::createFromWkb(wkb.data(), nullptr, &made, wkb.size()), OGRERR_NONE);
    Feature theirs;
    theirs.set_geometry(std::unique_ptr<OGRGeometry>(made).get());
    ASSERT_EQ(described(ours), described(theirs));
  }
  EXPECT_GT(accepted, 5000);
}

}  // namespace
}  // namespace surgeline
