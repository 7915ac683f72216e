#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "gis/geopackage/rows.h"
#include "gis/source/sqlite/database.h"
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

class PageFile;

/// A new GeoPackage. GDAL lays out its tables; the rows and the spatial indexes are then written as whole pages.
/// `insert`, `insert_row` and `next_fid` may be called by many threads at once, but by one at a time for each layer.
class GeoPackage {
 public:
  /// The output must outlive it.
  GeoPackage(OutputFile& output, const Crs& crs, std::vector<Layer> layers);
  /// Starts as a copy of an earlier file that has the same layers, with all its rows. SQLite itself edits that.
  GeoPackage(OutputFile& output, const std::string& earlier, std::vector<Layer> layers);
  ~GeoPackage();

  /// An empty buffer for this file's rows. A row has its geometry first, if its layer has any, and then each field.
  [[nodiscard]] Rows rows() const { return Rows(srs_id_); }
  [[nodiscard]] std::int64_t next_fid(std::size_t layer) const;

  /// A link to position 0 becomes `first_linked_fid`. A layer's ids must rise.
  void insert(std::size_t layer, const Rows& rows, std::int64_t first_linked_fid = 0);
  /// Likewise one row, as `Rows::row` gives it.
  void insert_row(std::size_t layer, std::string_view cells, std::int64_t first_linked_fid = 0);

  /// Takes out rows of the earlier file. Call it before any `insert`.
  void remove(std::size_t layer, FidRange rows);

  /// Stores these in place of the layer's renderer. The first is its default. A copy keeps the earlier file's.
  void set_styles(std::size_t layer, std::vector<Style> styles);

  /// A sentence to head the legend of every layer.
  void set_note(std::string note) { note_ = std::move(note); }

  /// Indexes the layers and stores their styles. The output is then ready to be committed.
  void finish();

 private:
  struct Table;

  void lay_out(const Crs& crs);
  void open_draft();
  void start_pages();
  void take_stock(Table& table);
  void suspend_triggers();
  void store_styles();
  void finish_pages();
  void index_copy(Table& table);
  void describe(const Table& table);

  OutputFile& output_;
  std::optional<Database> database_;  ///< Closed while the pages of a new file are written.
  std::mutex database_turn_;
  std::unique_ptr<PageFile> pages_;
  std::vector<std::unique_ptr<Table>> tables_;
  std::vector<std::string> triggers_;
  std::string note_;
  std::int32_t srs_id_ = 0;
  bool is_copy_ = false;
};

}  // namespace surgeline
