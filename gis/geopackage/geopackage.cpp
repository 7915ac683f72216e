#include "gis/geopackage/geopackage.h"

#include <fmt/format.h>
#include <ogrsf_frmts.h>
#include <tbb/parallel_for_each.h>

#include <set>

#include "gis/io/gdal.h"
#include "gis/style/qml.h"
#include "platform/path.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// The table in which QGIS looks for a layer's default style.
Layer styles_table() {
  return {.name = "layer_styles",
          .fields = {{"f_table_catalog"},
                     {"f_table_schema"},
                     {"f_table_name"},
                     {"f_geometry_column"},
                     {"styleName"},
                     {"styleQML"},
                     {"styleSLD"},
                     {"useAsDefault", FieldType::boolean},
                     {"description"},
                     {"owner"},
                     {"ui"},
                     {"update_time", FieldType::date_time}}};
}

void create_layer(GDALDataset& dataset, const Layer& layer, const Crs& crs) {
  constexpr std::array shapes{wkbNone, wkbPoint, wkbLineString, wkbMultiLineString, wkbMultiPolygon};
  constexpr std::array types{OFTString, OFTInteger64, OFTReal, OFTInteger, OFTDate, OFTDateTime, OFTBinary};
  OGRLayer* created = dataset.CreateLayer(layer.name.c_str(), layer.geometry == Geometry::none ? nullptr : crs.ogr(),
                                          shapes.at(static_cast<std::size_t>(layer.geometry)));
  if (created == nullptr) return;  // the caller reports GDAL's error
  for (const Field& field : layer.fields) {
    OGRFieldDefn definition(field.name.c_str(), types.at(static_cast<std::size_t>(field.type)));
    if (field.type == FieldType::boolean) definition.SetSubType(OFSTBoolean);
    std::ignore = created->CreateField(&definition);  // a failure is among GDAL's errors
  }
}

}  // namespace

void append_own_fields(std::vector<Field>& fields, const std::vector<Field>& own) {
  std::set<std::string> taken{"fid", "geom"};
  for (const Field& field : fields) taken.insert(fold(field.name));
  for (Field field : own) {
    while (field.name.empty() || !taken.insert(fold(field.name)).second) field.name = "input_" + field.name;
    fields.push_back(field);
  }
}

GeoPackage::GeoPackage(OutputFile& output, const Crs& crs, std::vector<Layer> layers) : output_(output) {
  layers.push_back(styles_table());
  for (Layer& layer : layers) tables_.push_back({.layer = std::move(layer)});
  lay_out(crs);
  open_draft();
}

GeoPackage::GeoPackage(OutputFile& output, const std::string& earlier, std::vector<Layer> layers)
    : output_(output), is_copy_(true) {
  for (Layer& layer : layers) tables_.push_back({.layer = std::move(layer)});
  std::error_code failed;
  std::filesystem::copy_file(path_of(earlier), output.draft(), failed);
  if (failed) output.fail(failed.message());
  open_draft();
  for (Table& table : tables_) take_stock(table);
}

void GeoPackage::take_stock(Table& table) {
  Statement stock = database_->prepare("SELECT (SELECT max(fid) FROM " + quote_name(table.layer.name) +
                                       "), feature_count, min_x, min_y, max_x, max_y FROM gpkg_contents JOIN "
                                       "gpkg_ogr_contents USING (table_name) WHERE table_name = ?");
  if (!stock.bind(table.layer.name).next()) output_.fail("the earlier file has no layer " + table.layer.name);
  table.last_fid = stock.integer(0);
  table.count = stock.integer(1);
  if (stock.maybe_real(2)) table.extent = {{stock.real(2), stock.real(3)}, {stock.real(4), stock.real(5)}};
}

void GeoPackage::remove(std::size_t layer, FidRange rows) {
  Table& table = tables_.at(layer);
  const std::string chosen =
      fmt::format("FROM {} WHERE fid >= {} AND fid < {}", quote_name(table.layer.name), rows.first, rows.end);
  if (table.layer.geometry != Geometry::none) {
    Statement unlist =
        database_->prepare("DELETE FROM " + quote_name("rtree_" + table.layer.name + "_geom") + " WHERE id = ?");
    for (Statement row = database_->prepare("SELECT fid, geom " + chosen); row.next();) {
      const Box box = envelope_of(row.bytes(1));
      const Box& all = table.extent;
      table.may_shrink = table.may_shrink || box.low.x <= all.low.x || box.low.y <= all.low.y ||
                         box.high.x >= all.high.x || box.high.y >= all.high.y;
      unlist.bind(row.integer(0)).next();
    }
  }
  database_->execute("DELETE " + chosen);
  if (Statement removed = database_->prepare("SELECT changes()"); removed.next()) table.count -= removed.integer(0);
}

void GeoPackage::open_draft() {
  database_.emplace(output_.draft().string(), Database::Access::write, output_.target());
  // The draft is thrown away on any failure, and is synced once, when it is committed.
  database_->execute("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE; BEGIN");
  suspend_triggers();
  for (Table& table : tables_) prepare_inserts(table);
  if (Statement srs = database_->prepare("SELECT srs_id FROM gpkg_geometry_columns"); srs.next()) {
    srs_id_ = static_cast<std::int32_t>(srs.integer(0));
  }
}

void GeoPackage::lay_out(const Crs& crs) {
  start_gdal();
  const GdalErrors errors;
  const CPLConfigOptionSetter no_sync("OGR_SQLITE_SYNCHRONOUS", "OFF", false);
  const CPLConfigOptionSetter no_journal("OGR_SQLITE_JOURNAL", "MEMORY", false);
  if (const Dataset dataset{GetGDALDriverManager()->GetDriverByName("GPKG")->Create(output_.draft().string().c_str(), 0,
                                                                                    0, 0, GDT_Unknown, nullptr)}) {
    for (const Table& table : tables_) create_layer(*dataset, table.layer, crs);
  }
  if (errors.failed()) output_.fail(errors.message());
}

/// The triggers keep the index and the feature count in step with later edits. While loading they would only be slow.
void GeoPackage::suspend_triggers() {
  std::string drops;
  for (Statement found =
           database_->prepare("SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name IN "
                              "(SELECT table_name FROM gpkg_contents)");
       found.next();) {
    drops += "DROP TRIGGER " + quote_name(found.text(0)) + ";";
    triggers_.push_back(found.text(1));
  }
  database_->execute(drops);
}

void GeoPackage::prepare_inserts(Table& table) {
  const std::size_t columns = table.layer.fields.size() + (table.layer.geometry == Geometry::none ? 1 : 2);
  std::string row = "(?";
  for (std::size_t i = 1; i < columns; ++i) row += ",?";
  row += ')';
  for (const std::size_t count : {std::clamp<std::size_t>(900 / columns, 1, 32), std::size_t{1}}) {
    std::string sql = "INSERT INTO " + quote_name(table.layer.name) + " VALUES " + row;
    for (std::size_t i = 1; i < count; ++i) sql += ',' + row;
    table.inserts.emplace_back(count, database_->prepare(sql));
  }
}

void GeoPackage::bind_row(Table& table, Statement& insert, std::string_view cells, std::int64_t first_linked_fid) {
  using Type = Datum::Type;
  table.last_fid = static_cast<Type>(cells.front()) == Type::fid ? Datum::take(cells).integer : table.last_fid + 1;
  insert.bind(table.last_fid);
  ++table.count;
  if (table.layer.geometry != Geometry::none) {
    const Datum geometry = Datum::take(cells);
    geometry.type == Type::null ? insert.bind(std::nullopt) : insert.bind_blob(geometry.bytes);
    if (const Box box = envelope_of(geometry.bytes); !box.empty()) {
      table.index.add(table.last_fid, box);
      table.extent.include(box.low);
      table.extent.include(box.high);
    }
  }
  for (const Field& field : table.layer.fields) {
    if (cells.empty()) throw std::logic_error("A row of " + table.layer.name + " is too short.");
    switch (const Datum datum = Datum::take(cells); datum.type) {
      case Type::integer: insert.bind(datum.integer); break;
      case Type::link: insert.bind(first_linked_fid + datum.integer); break;
      case Type::real: insert.bind(datum.real); break;
      case Type::text: field.type == FieldType::blob ? insert.bind_blob(datum.bytes) : insert.bind(datum.bytes); break;
      default: insert.bind(std::nullopt);
    }
  }
  if (!cells.empty()) throw std::logic_error("A row of " + table.layer.name + " is too long.");
}

void GeoPackage::insert(std::size_t layer, const Rows& rows, std::int64_t first_linked_fid) {
  Table& table = tables_.at(layer);
  std::size_t done = 0;
  for (auto& [count, statement] : table.inserts) {
    while (rows.size() - done >= count) {
      for (std::size_t i = 0; i < count; ++i) bind_row(table, statement, rows.row(done++), first_linked_fid);
      statement.next();
    }
  }
}

void GeoPackage::store_styles() {
  Rows styles;
  for (const Table& table : tables_) {
    const Layer& layer = table.layer;
    if (&table == &tables_.back()) break;
    constexpr std::array shapes{Shape::none, Shape::point, Shape::line, Shape::line, Shape::polygon};
    bool is_default = true;
    std::vector<Style> own = table.styles;
    if (own.empty()) own.emplace_back().renderer = layer.renderer;
    for (const Style& style : own) {
      styles.add_row("", "", layer.name, layer.geometry == Geometry::none ? "" : "geom", style.name,
                     vector_style(style, shapes.at(static_cast<std::size_t>(layer.geometry)), layer.fields, note_), "",
                     std::exchange(is_default, false), "", "", std::nullopt, std::nullopt);
    }
  }
  insert(tables_.size() - 1, styles);
}

void GeoPackage::index(Table& table) {
  const std::string rtree = "rtree_" + table.layer.name + "_geom";
  is_copy_ ? table.index.insert_into(*database_, rtree) : table.index.write(*database_, rtree);
  if (!table.may_shrink) return;
  table.extent = {};
  for (Statement row = database_->prepare("SELECT geom FROM " + quote_name(table.layer.name)); row.next();) {
    const Box box = envelope_of(row.bytes(0));
    if (box.empty()) continue;
    for (const Point corner : {box.low, box.high}) table.extent.include(corner);
  }
}

void GeoPackage::finish() {
  if (!is_copy_) {
    store_styles();
    tbb::parallel_for_each(tables_.begin(), tables_.end(), [](Table& table) { table.index.pack(); });
  }
  for (Table& table : tables_) {
    const std::string& name = table.layer.name;
    table.inserts.clear();
    database_->prepare("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?")
        .bind(table.count)
        .bind(name)
        .next();
    if (table.extent.empty()) continue;
    index(table);
    if (table.extent.empty()) continue;
    database_->prepare("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?")
        .bind(table.extent.low.x)
        .bind(table.extent.low.y)
        .bind(table.extent.high.x)
        .bind(table.extent.high.y)
        .bind(name)
        .next();
  }
  if (is_copy_) database_->execute("UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now')");
  for (const std::string& trigger : triggers_) database_->execute(trigger);
  database_->execute("COMMIT");
  database_.reset();
}

}  // namespace surgeline
