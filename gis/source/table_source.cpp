#include "gis/source/table_source.h"

#include <filesystem>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/source/sheet.h"
#include "gis/source/wkt.h"
#include "text/marks.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_title_rows = 50;

/// Where a header row has the geometry.
struct GeometryColumns {
  std::optional<std::size_t> wkt;
  std::vector<std::size_t> coordinates;  ///< x and y of a point, or of a span's two ends.
  bool degrees = false;
};

std::optional<std::size_t> find_column(const Cells& folded, const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    const auto found = std::find(folded.begin(), folded.end(), name);
    if (found != folded.end()) return static_cast<std::size_t>(found - folded.begin());
  }
  return std::nullopt;
}

/// The x and y columns whose names carry one of the tags before or after them, as "x1" and "start_x" do.
std::vector<std::size_t> find_point(const Cells& folded, bool degrees, std::string_view tags) {
  const std::array<std::string_view, 2> axes =
      degrees
          ? std::array<std::string_view,
                       2>{"longitude lon long lng longitud longitudine langengrad centerlon longitudedeg londeg londd",
                          "latitude lat latitud latitudine breitengrad centerlat latitudedeg latdeg latdd"}
          : std::array<std::string_view, 2>{
                "x easting east xcoord coordx pointx xm rechtswert este eastingm xutm utmx utme utmeasting xcoordinate "
                "coordinatex coordenadax",
                "y northing north ycoord coordy pointy ym hochwert norte northingm yutm utmy utmn utmnorthing "
                "ycoordinate coordinatey coordenaday"};
  std::vector<std::size_t> columns;
  for (const std::string_view axis : axes) {
    std::vector<std::string> names;
    for (const std::string& name : split(axis, ' ')) {
      if (tags.empty()) names.push_back(name);
      for (const std::string& tag : split(tags, ' ')) names.insert(names.end(), {name + tag, tag + name});
    }
    const auto column = find_column(folded, names);
    if (!column) return {};
    columns.push_back(*column);
  }
  return columns;
}

std::optional<GeometryColumns> geometry_columns(const Cells& header) {
  Cells folded;
  for (const std::string& cell : header) folded.push_back(fold_word(cell.substr(0, 64)));
  const auto wkt = find_column(folded, split("wkt wktgeom wktgeometry geomwkt geometrywkt geometry geom thegeom shape "
                                             "geometrie geometria",
                                             ' '));
  if (wkt) return GeometryColumns{.wkt = wkt};
  for (const bool degrees : {true, false}) {
    auto start = find_point(folded, degrees, "1 a start from begin");
    const auto end = find_point(folded, degrees, "2 b end to");
    if (!start.empty() && !end.empty()) {
      start.insert(start.end(), end.begin(), end.end());
      return GeometryColumns{.coordinates = start, .degrees = degrees};
    }
    if (const auto point = find_point(folded, degrees, ""); !point.empty()) {
      return GeometryColumns{.coordinates = point, .degrees = degrees};
    }
  }
  return std::nullopt;
}

bool is_blank(const std::string& cell) { return trim(cell).empty(); }

std::size_t filled(const Cells& row) {
  return row.size() - static_cast<std::size_t>(std::count_if(row.begin(), row.end(), is_blank));
}

std::vector<Cells> top_rows(Sheet& sheet) {
  std::vector<Cells> rows;
  sheet.rewind();
  for (Cells row; rows.size() < max_title_rows && sheet.next(row);) rows.push_back(row);
  return rows;
}

/// Of the readings of a text with no geometry, the one whose delimiter divides most rows.
std::size_t likeliest_reading(const std::vector<std::unique_ptr<Sheet>>& readings) {
  std::vector<std::ptrdiff_t> divided;
  divided.reserve(readings.size());
  for (const auto& reading : readings)
    divided.push_back(std::ranges::count_if(top_rows(*reading), [](const Cells& row) { return row.size() > 1; }));
  return static_cast<std::size_t>(std::max_element(divided.begin(), divided.end()) - divided.begin());
}

class TableSource : public FeatureSource {
 public:
  /// Empty if no row near the top names geometry columns.
  static SourcePtr open(std::unique_ptr<Sheet>& sheet, const std::string& path, const std::string& name) {
    Cells header;
    for (std::size_t row = 1; row <= max_title_rows && sheet->next(header); ++row) {
      if (const auto columns = geometry_columns(header)) {
        return SourcePtr(new TableSource(std::move(sheet), header, row, *columns, {.name = name, .files = {path}}));
      }
    }
    return nullptr;
  }

  /// Empty if no row near the top holds WKT. The header is the last row before it that has a name in that column.
  static SourcePtr open_by_content(std::unique_ptr<Sheet>& sheet, const std::string& path, const std::string& name) {
    std::vector<Cells> rows;
    sheet->rewind();
    while (rows.size() < max_title_rows && sheet->next(rows.emplace_back())) {
      const auto column = static_cast<std::size_t>(
          std::find_if(rows.back().begin(), rows.back().end(), looks_like_wkt) - rows.back().begin());
      for (std::size_t row = rows.size() - 1; column < rows.back().size() && row-- > 0;) {
        if (column >= rows[row].size() || is_blank(rows[row][column])) continue;
        return SourcePtr(
            new TableSource(std::move(sheet), rows[row], row + 1, {.wkt = column}, {.name = name, .files = {path}}));
      }
    }
    return nullptr;
  }

  /// Its header is the first row that is over half as full as any near the top, so titles are passed over.
  static SourcePtr open_plain(std::unique_ptr<Sheet> sheet, const std::string& path, const std::string& name) {
    const std::vector<Cells> rows = top_rows(*sheet);
    std::size_t fullest = 0;
    for (const Cells& row : rows) fullest = std::max(fullest, filled(row));
    std::size_t header = 0;
    while (fullest > 0 && 2 * filled(rows[header]) <= fullest) ++header;
    return SourcePtr(new TableSource(std::move(sheet), rows.empty() ? Cells() : rows[header], header + 1, {},
                                     {.name = name, .files = {path}}));
  }

  void rewind() override {
    sheet_->rewind();
    for (row_number_ = 0; row_number_ < header_row_; ++row_number_) sheet_->next(row_);
    count_ = 0;
  }

  bool next(Feature& feature) override {
    if (!next_row()) return false;
    feature.fid = ++count_;
    feature.values.clear();
    for (const std::size_t column : value_columns_) {
      feature.values.push_back(is_blank(row_[column]) ? Value() : Value(std::string(trim(row_[column]))));
    }
    columns_.wkt ? wkt_.read(row_[*columns_.wkt], feature) : read_coordinates(feature);
    return true;
  }

 private:
  TableSource(std::unique_ptr<Sheet> sheet, Cells header, std::size_t header_row, GeometryColumns columns,
              Description about)
      : sheet_(std::move(sheet)), header_(std::move(header)), header_row_(header_row), columns_(std::move(columns)) {
    about_ = std::move(about);
    about_.layer = sheet_->name;
    about_.guessed_encoding = sheet_->guessed_encoding;
    if (columns_.degrees) about_.crs = Crs::wgs84();
    if (!columns_.wkt)
      about_.shape = std::array{Shape::none, Shape::point, Shape::line}.at(columns_.coordinates.size() / 2);
    for (std::size_t i = 0; i < header_.size(); ++i) {
      if (i == columns_.wkt || is_blank(header_[i])) continue;
      value_columns_.push_back(i);
      about_.fields.push_back({std::string(trim(header_[i]))});
    }
    if (about_.shape != Shape::none) survey();
    TableSource::rewind();
  }

  bool next_row() {
    do {
      if (!sheet_->next(row_)) return false;
      ++row_number_;
    } while (std::all_of(row_.begin(), row_.end(), is_blank) || row_ == header_);
    about_.shape == Shape::none ? row_.resize(header_.size()) : check_width();
    return true;
  }

  /// Counts the rows, and finds the decimal marks and any CRS that the WKT states.
  void survey() {
    MarkCensus census;
    about_.count = 0;
    for (TableSource::rewind(); next_row(); ++*about_.count) {
      for (const std::size_t column : value_columns_) census.add(column, row_[column]);
      if (columns_.wkt && !about_.crs) about_.crs = wkt_.adopt_crs(row_[*columns_.wkt]);
    }
    for (std::size_t column = 0; column < header_.size(); ++column) {
      const Marks marks = census.marks_of(column, sheet_->marks);
      marks_.push_back(sheet_->has_true_numbers && marks == Marks::decimal_comma ? Marks::likely_comma : marks);
    }
    for (std::size_t i = 0; i < value_columns_.size(); ++i) about_.fields[i].marks = marks_[value_columns_[i]];
  }

  [[nodiscard]] std::optional<double> coordinate(std::size_t column) const {
    const auto number = parse_number(row_[column]);
    if (!number || !number->unit.empty()) return std::nullopt;
    if (const auto value = columns_.degrees ? number->value : settled(*number, marks_[column])) return value;
    throw InputError(
        R"({}, row {}: {} "{}" is ambiguous, and may mean {} or {}. Write the coordinates with no thousands mark, and a decimal point.)",
        about_.name, row_number_, header_[column], row_[column], number->value, *number->as_thousands);
  }

  void check_width() {
    if (sheet_->has_stray_quote()) {
      throw InputError(
          "{}, row {}: a quote opens a cell and is not closed in that row. Close or remove it; if the file ends there, "
          "copy it again.",
          about_.name, row_number_);
    }
    const auto width = static_cast<std::ptrdiff_t>(header_.size());
    if (std::ssize(row_) > width && !std::all_of(row_.begin() + width, row_.end(), is_blank)) {
      throw InputError("{}, row {}: it has more cells than the header. Put quotes round text that holds the delimiter.",
                       about_.name, row_number_);
    }
    if (std::ssize(row_) < width && sheet_->ended_mid_line()) {
      throw InputError("{}, row {}: the file ends in the middle of the row. Copy or export it again.", about_.name,
                       row_number_);
    }
    row_.resize(header_.size());
  }

  void read_coordinates(Feature& feature) const {
    feature.set_geometry(nullptr);
    const auto& columns = columns_.coordinates;
    if (std::all_of(columns.begin(), columns.end(), [this](std::size_t i) { return is_blank(row_[i]); })) return;
    Polyline points;
    for (std::size_t i = 0; i < columns.size(); i += 2) {
      const auto x = coordinate(columns[i]);
      const auto y = coordinate(columns[i + 1]);
      if (!x || !y) {
        feature.shape = Shape::unreadable;
        return;
      }
      points.push_back({*x, *y});
    }
    feature.shape = *about_.shape;
    feature.parts.push_back(std::move(points));
  }

  std::unique_ptr<Sheet> sheet_;
  Cells header_;
  std::size_t header_row_;
  GeometryColumns columns_;
  std::vector<std::size_t> value_columns_;
  std::vector<Marks> marks_;  ///< For each column.
  WktReader wkt_;
  Cells row_;
  std::size_t row_number_ = 0;
  std::int64_t count_ = 0;
};

class LayerSheet : public Sheet {
 public:
  explicit LayerSheet(SourcePtr table) : table_(std::move(table)) {
    name = table_->about().layer;
    const std::vector<Field>& fields = table_->about().fields;
    has_true_numbers =
        std::any_of(fields.begin(), fields.end(), [](const Field& field) { return field.type == FieldType::real; });
  }

  void rewind() override { started_ = false; }

  bool next(Cells& row) override {
    row.clear();
    if (!std::exchange(started_, true)) {
      table_->rewind();
      for (const Field& field : table_->about().fields) row.push_back(field.name);
      return true;
    }
    Feature feature;
    if (!table_->next(feature)) return false;
    std::transform(feature.values.begin(), feature.values.end(), std::back_inserter(row), text_of);
    return true;
  }

 private:
  SourcePtr table_;
  bool started_ = false;
};

[[noreturn]] void refuse_unplaced(const std::string& name) {
  throw InputError(
      "{}: no row near the top names a geometry column. Name one WKT, or name the coordinate columns x and y, lon and "
      "lat, or x1, y1, x2 and y2.",
      name);
}

bool is_workbook(const std::string& path) { return extension_of(path) == ".xlsx" || extension_of(path) == ".ods"; }

}  // namespace

bool is_table_file(const std::string& path) {
  const std::string extension = extension_of(extension_of(path) == ".gz" ? path.substr(0, path.size() - 3) : path);
  return extension == ".csv" || extension == ".tsv" || extension == ".txt" || is_workbook(path);
}

std::vector<SourcePtr> open_tables(const std::string& path, const std::string& encoding, bool plain_too) {
  const bool workbook = is_workbook(path);
  auto sheets = workbook ? sheets_of_workbook(path) : readings_of_text(path, encoding);
  std::vector<SourcePtr> tables(sheets.size());
  const auto name_at = [&](std::size_t i) {
    return display_name(path) + (workbook ? " (sheet " + sheets[i]->name + ")" : "");
  };
  for (const auto open : {&TableSource::open, &TableSource::open_by_content}) {
    for (std::size_t i = 0; i < sheets.size(); ++i) {
      if (!tables[i]) tables[i] = open(sheets[i], path, name_at(i));
      if (tables[i] && !workbook) return {tables[i]};
    }
  }
  if (plain_too && !workbook) std::swap(sheets.front(), sheets[likeliest_reading(sheets)]);
  for (std::size_t i = 0; plain_too && i < (workbook ? sheets.size() : 1); ++i) {
    const std::string name = tables[i] ? "" : name_at(i);
    if (!tables[i]) tables[i] = TableSource::open_plain(std::move(sheets[i]), path, name);
  }
  std::erase(tables, nullptr);
  if (tables.empty()) refuse_unplaced(display_name(path));
  return tables;
}

SourcePtr placed_by_fields(const SourcePtr& table, bool may_be_plain) {
  const auto& about = table->about();
  std::unique_ptr<Sheet> sheet = std::make_unique<LayerSheet>(table);
  for (const auto open : {&TableSource::open, &TableSource::open_by_content}) {
    if (SourcePtr placed = open(sheet, about.files.empty() ? "" : about.files.front(), about.name)) return placed;
  }
  if (!may_be_plain) refuse_unplaced(about.name);
  return table;
}

}  // namespace surgeline
