#pragma once

#include <vector>

#include "gis/geopackage/rows.h"
#include "gis/geopackage/rtree.h"
#include "gis/style/qml.h"
#include "platform/output_file.h"

namespace surgeline {

enum class Geometry : std::uint8_t { none, point, line, multi_line, multi_polygon };

struct Layer {
  std::string name;
  Geometry geometry = Geometry::none;
  std::vector<Field> fields;
  std::string renderer;  ///< From gis/style/. With the fields' aliases it becomes the layer's default style in QGIS.
};

/// Adds the planner's own fields after ours. One whose name is taken gets "input_" before it.
void append_own_fields(std::vector<Field>& fields, const std::vector<Field>& own);

/// The rows from one id up to, but without, another.
struct FidRange {
  std::int64_t first = 0;
  std::int64_t end = 0;
};

/// A new GeoPackage. GDAL lays out its tables; the rows and the spatial indexes are then written in bulk.
class GeoPackage {
 public:
  /// The output must outlive it.
  GeoPackage(OutputFile& output, const Crs& crs, std::vector<Layer> layers);
  /// Starts as a copy of an earlier file that has the same layers, with all its rows.
  GeoPackage(OutputFile& output, const std::string& earlier, std::vector<Layer> layers);

  /// An empty buffer for this file's rows. A row has its geometry first, if its layer has any, and then each field.
  [[nodiscard]] Rows rows() const { return Rows(srs_id_); }
  [[nodiscard]] std::int64_t next_fid(std::size_t layer) const { return tables_[layer].last_fid + 1; }

  /// A link to position 0 becomes `first_linked_fid`.
  void insert(std::size_t layer, const Rows& rows, std::int64_t first_linked_fid = 0);

  /// Takes out rows of the earlier file. Call it before any `insert`.
  void remove(std::size_t layer, FidRange rows);

  /// Stores these in place of the layer's renderer. The first is its default. A copy keeps the earlier file's.
  void set_styles(std::size_t layer, std::vector<Style> styles) { tables_.at(layer).styles = std::move(styles); }

  /// A sentence to head the legend of every layer.
  void set_note(std::string note) { note_ = std::move(note); }

  /// Indexes the layers and stores their styles. The output is then ready to be committed.
  void finish();

 private:
  struct Table {
    Layer layer;
    std::vector<Style> styles;
    std::int64_t last_fid = 0;
    std::int64_t count = 0;
    Box extent;
    bool may_shrink = false;  ///< A row at the edge of its extent has been removed.
    PackedRtree index;
    std::vector<std::pair<std::size_t, Statement>> inserts;  ///< For that many rows at once, most first.
  };

  void lay_out(const Crs& crs);
  void open_draft();
  void take_stock(Table& table);
  void index(Table& table);
  void suspend_triggers();
  void prepare_inserts(Table& table);
  void bind_row(Table& table, Statement& insert, std::string_view cells, std::int64_t first_linked_fid);
  void store_styles();

  OutputFile& output_;
  std::optional<Database> database_;
  std::vector<Table> tables_;
  std::vector<std::string> triggers_;
  std::string note_;
  std::int32_t srs_id_ = 0;
  bool is_copy_ = false;
};

}  // namespace surgeline
