#include "gis/geopackage/geopackage.h"

#include <fmt/format.h>
#include <ogrsf_frmts.h>
#include <tbb/parallel_for_each.h>

#include <set>

#include "gis/io/gdal.h"
#include "gis/style/qml.h"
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
  database_.emplace(output.draft().string(), Database::Access::write, output.target());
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
    styles.add_row("", "", layer.name, layer.geometry == Geometry::none ? "" : "geom", "Surgeline",
                   vector_style(layer.renderer, layer.fields), "", true, "", "", std::nullopt, std::nullopt);
  }
  insert(tables_.size() - 1, styles);
}

void GeoPackage::finish() {
  store_styles();
  tbb::parallel_for_each(tables_.begin(), tables_.end(), [](Table& table) { table.index.pack(); });
  for (Table& table : tables_) {
    const std::string& name = table.layer.name;
    table.inserts.clear();
    database_->prepare("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?")
        .bind(table.count)
        .bind(name)
        .next();
    if (table.extent.empty()) continue;
    table.index.write(*database_, "rtree_" + name + "_geom");
    database_->prepare("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?")
        .bind(table.extent.low.x)
        .bind(table.extent.low.y)
        .bind(table.extent.high.x)
        .bind(table.extent.high.y)
        .bind(name)
        .next();
  }
  for (const std::string& trigger : triggers_) database_->execute(trigger);
  database_->execute("COMMIT");
  database_.reset();
}

}  // namespace surgeline
