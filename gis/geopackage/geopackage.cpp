#include "gis/geopackage/geopackage.h"

#include <fmt/format.h>
#include <ogrsf_frmts.h>
#include <tbb/parallel_for_each.h>

#include <set>

#include "gis/geopackage/record_encoder.h"
#include "gis/geopackage/row_inserter.h"
#include "gis/geopackage/rtree.h"
#include "gis/geopackage/table_tree.h"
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

struct GeoPackage::Table {
  Table(const OutputFile& output, Layer own)
      : layer(std::move(own)), index(output), encoder(layer.name, has_geometry(), layer.fields) {}

  [[nodiscard]] bool has_geometry() const { return layer.geometry != Geometry::none; }
  [[nodiscard]] std::string index_name() const { return "rtree_" + layer.name + "_geom"; }

  /// Gives a row its id, counts it and indexes it.
  NumberedRow admit(std::string_view cells) {
    const bool has_fid = !cells.empty() && static_cast<Datum::Type>(cells.front()) == Datum::Type::fid;
    last_fid = has_fid ? Datum::take(cells).integer : last_fid + 1;
    const NumberedRow row{last_fid, cells};
    ++count;
    if (!has_geometry()) return row;
    if (cells.empty()) throw std::logic_error("A row of " + layer.name + " is too short.");
    if (const Box box = envelope_of(Datum::take(cells).bytes); !box.empty()) {
      index.add(last_fid, box);
      extent.include(box.low);
      extent.include(box.high);
    }
    return row;
  }

  Layer layer;
  std::vector<Style> styles;
  std::int64_t last_fid = 0;
  std::int64_t count = 0;
  Box extent;
  PackedRtree index;

  // For a new file.
  RecordEncoder encoder;
  std::optional<TableTree> tree;
  PackedRtree::Roots index_roots;

  // For a copy.
  std::optional<RowInserter> inserter;
  bool may_shrink = false;  ///< A row at the edge of its extent has been removed.
};

GeoPackage::GeoPackage(OutputFile& output, const Crs& crs, std::vector<Layer> layers) : output_(output) {
  layers.push_back(styles_table());
  for (Layer& layer : layers) tables_.push_back(std::make_unique<Table>(output, std::move(layer)));
  lay_out(crs);
  open_draft();
  start_pages();
}

GeoPackage::GeoPackage(OutputFile& output, const std::string& earlier, std::vector<Layer> layers)
    : output_(output), is_copy_(true) {
  for (Layer& layer : layers) tables_.push_back(std::make_unique<Table>(output, std::move(layer)));
  std::error_code failed;
  std::filesystem::copy_file(path_of(earlier), output.draft(), failed);
  if (failed) output.fail(failed.message());
  open_draft();
  suspend_triggers();
  for (const auto& table : tables_) {
    table->inserter.emplace(*database_, table->layer.name, table->has_geometry(), table->layer.fields);
    take_stock(*table);
  }
}

GeoPackage::~GeoPackage() = default;

std::int64_t GeoPackage::next_fid(std::size_t layer) const { return tables_[layer]->last_fid + 1; }

void GeoPackage::set_styles(std::size_t layer, std::vector<Style> styles) {
  tables_.at(layer)->styles = std::move(styles);
}

void GeoPackage::start_pages() {
  std::vector<std::uint32_t> roots;
  for (const auto& table : tables_) {
    const Layer& layer = table->layer;
    const int columns = database_->prepare("SELECT * FROM " + quote_name(layer.name)).columns();
    if (columns != std::ssize(layer.fields) + (table->has_geometry() ? 2 : 1)) {
      database_->fail("a field of " + layer.name + " has a reserved name");
    }
    roots.push_back(database_->root_page(layer.name));
    if (table->has_geometry()) table->index_roots = PackedRtree::roots_of(*database_, table->index_name());
  }
  database_.reset();
  pages_ = std::make_unique<PageFile>(output_);
  for (std::size_t i = 0; i < tables_.size(); ++i) tables_[i]->tree.emplace(*pages_, roots[i]);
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
  Table& table = *tables_.at(layer);
  const std::string chosen =
      fmt::format("FROM {} WHERE fid >= {} AND fid < {}", quote_name(table.layer.name), rows.first, rows.end);
  if (table.has_geometry()) {
    Statement unlist = database_->prepare("DELETE FROM " + quote_name(table.index_name()) + " WHERE id = ?");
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
  if (Statement srs = database_->prepare("SELECT srs_id FROM gpkg_geometry_columns"); srs.next()) {
    srs_id_ = static_cast<std::int32_t>(srs.integer(0));
  }
}

void GeoPackage::lay_out(const Crs& crs) {
  start_gdal();
  const GdalErrors errors;
  const CPLConfigOptionSetter no_sync("OGR_SQLITE_SYNCHRONOUS", "OFF", false);
  const CPLConfigOptionSetter no_journal("OGR_SQLITE_JOURNAL", "MEMORY", false);
  // The user's own pragmas could ask for a kind of file that PageFile does not write.
  const CPLConfigOptionSetter plain("OGR_SQLITE_PRAGMA", "auto_vacuum=NONE", false);
  if (const Dataset dataset{GetGDALDriverManager()->GetDriverByName("GPKG")->Create(output_.draft().string().c_str(), 0,
                                                                                    0, 0, GDT_Unknown, nullptr)}) {
    for (const auto& table : tables_) create_layer(*dataset, table->layer, crs);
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

void GeoPackage::insert_row(std::size_t layer, std::string_view cells, std::int64_t first_linked_fid) {
  Table& table = *tables_.at(layer);
  const std::int64_t previous_fid = table.last_fid;
  const NumberedRow row = table.admit(cells);
  if (is_copy_) {
    const std::scoped_lock turn(database_turn_);
    return table.inserter->insert({&row, 1}, first_linked_fid);
  }
  if (table.count > 1 && row.fid <= previous_fid) {
    output_.fail(fmt::format("row {} of {} comes after row {}", row.fid, table.layer.name, previous_fid));
  }
  table.tree->add(row.fid, table.encoder.encode(row.cells, first_linked_fid));
}

void GeoPackage::insert(std::size_t layer, const Rows& rows, std::int64_t first_linked_fid) {
  if (!is_copy_) {
    for (std::size_t i = 0; i < rows.size(); ++i) insert_row(layer, rows.row(i), first_linked_fid);
    return;
  }
  Table& table = *tables_.at(layer);
  std::vector<NumberedRow> numbered(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) numbered[i] = table.admit(rows.row(i));
  const std::scoped_lock turn(database_turn_);
  table.inserter->insert(numbered, first_linked_fid);
}

void GeoPackage::store_styles() {
  Rows styles;
  for (const auto& table : tables_) {
    const Layer& layer = table->layer;
    if (&table == &tables_.back()) break;
    constexpr std::array shapes{Shape::none, Shape::point, Shape::line, Shape::line, Shape::polygon};
    bool is_default = true;
    std::vector<Style> own = table->styles;
    if (own.empty()) own.emplace_back().renderer = layer.renderer;
    for (const Style& style : own) {
      styles.add_row("", "", layer.name, layer.geometry == Geometry::none ? "" : "geom", style.name,
                     vector_style(style, shapes.at(static_cast<std::size_t>(layer.geometry)), layer.fields, note_), "",
                     std::exchange(is_default, false), "", "", std::nullopt, std::nullopt);
    }
  }
  insert(tables_.size() - 1, styles);
}

void GeoPackage::finish_pages() {
  store_styles();
  tbb::parallel_for_each(tables_.begin(), tables_.end(), [this](const std::unique_ptr<Table>& table) {
    table->tree->finish();
    table->tree.reset();
    table->index.write(*pages_, table->index_roots);
  });
  pages_->finish();
  pages_.reset();
  open_draft();
  for (const auto& table : tables_) {
    if (table->count == 0) continue;
    table->index.write_root(*database_, table->index_name());
    database_->prepare("INSERT INTO sqlite_sequence VALUES (?, max(?, 0))")
        .bind(table->layer.name)
        .bind(table->last_fid)
        .next();
  }
}

void GeoPackage::index_copy(Table& table) {
  table.inserter.reset();
  if (table.extent.empty()) return;
  table.index.insert_into(*database_, table.index_name());
  if (!table.may_shrink) return;
  table.extent = {};
  for (Statement row = database_->prepare("SELECT geom FROM " + quote_name(table.layer.name)); row.next();) {
    const Box box = envelope_of(row.bytes(0));
    if (box.empty()) continue;
    for (const Point corner : {box.low, box.high}) table.extent.include(corner);
  }
}

void GeoPackage::describe(const Table& table) {
  database_->prepare("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?")
      .bind(table.count)
      .bind(table.layer.name)
      .next();
  if (table.extent.empty()) return;
  database_->prepare("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?")
      .bind(table.extent.low.x)
      .bind(table.extent.low.y)
      .bind(table.extent.high.x)
      .bind(table.extent.high.y)
      .bind(table.layer.name)
      .next();
}

void GeoPackage::finish() {
  if (!is_copy_) finish_pages();
  for (const auto& table : tables_) {
    if (is_copy_) index_copy(*table);
    describe(*table);
  }
  if (is_copy_) database_->execute("UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now')");
  for (const std::string& trigger : triggers_) database_->execute(trigger);
  database_->execute("COMMIT");
  database_.reset();
}

}  // namespace surgeline
