#include "ui/run/run.h"

#include <qgsgeometry.h>
#include <QFileInfo>

#include "core/digest.h"
#include "gis/geopackage/rows.h"
#include "ui/map/layer_source.h"
#include "ui/map/marks.h"

namespace surgeline::ui {
namespace {

constexpr std::size_t max_problems = 20000;
constexpr std::size_t max_causes = 200;

/// GDAL notes the time of each edit in the table of contents.
std::string commit_mark_of(const ResultFile& result) {
  std::string mark = result.setting("fingerprint");
  for (Statement row = result.database().prepare("SELECT last_change, feature_count FROM gpkg_contents JOIN "
                                                 "gpkg_ogr_contents USING (table_name) ORDER BY table_name");
       row.next();)
    mark += row.text(0) + row.text(1);
  return mark;
}

}  // namespace

std::string stamp_of(const QString& path) {
  const ResultFile result(path.toStdString());
  Digest digest;
  for (const auto& field : result.run()) digest.add(text_of(field.second));
  for (Statement row = result.database().prepare("SELECT line_id, status, risk_ratio FROM lines ORDER BY fid");
       row.next();)
    digest.add(row.bytes(0)).add(row.bytes(1)).add(row.real(2));
  return fmt::format("{:016x}", digest.value());
}

Run::Run(QString file) : path(std::move(file)), stamp(stamp_of(path)) {
  const ResultFile result = this->file();
  commit_mark = commit_mark_of(result);
  summary = summarise(result);
  lines = result.lines("ORDER BY fid");
  problems = result.problems(max_problems);
  causes = result.causes(max_causes);
  has_causes = result.has_layer("causes");
  crs = to_qgis(result.crs());
}

bool Run::is_as_written() const {
  try {
    return QFileInfo(path + "-wal").size() == 0 && commit_mark_of(file()) == commit_mark;
  } catch (const InputError&) {
    return false;
  }
}

std::optional<std::size_t> Run::line_named(const std::string& id) const {
  const auto found = std::find_if(lines.begin(), lines.end(), [&](const LineRow& row) { return row.line_id == id; });
  return found == lines.end() ? std::nullopt : std::optional<std::size_t>(found - lines.begin());
}

std::optional<std::size_t> Run::line_near(Point point, double reach) const {
  const ResultFile result = file();
  Statement around = result.database().prepare(
      "SELECT fid, geom, exchange_id FROM sections WHERE fid IN (SELECT id FROM rtree_sections_geom "
      "WHERE maxx >= ? AND minx <= ? AND maxy >= ? AND miny <= ?)");
  around.bind(point.x - reach).bind(point.x + reach).bind(point.y - reach).bind(point.y + reach);
  std::multimap<double, std::pair<std::int64_t, std::string>> by_distance;
  while (around.next()) {
    const double distance = to_geometry(decode_geometry(around.bytes(1)).parts).distance(to_geometry(point));
    if (distance <= reach) by_distance.emplace(distance, std::pair(around.integer(0), around.text(2)));
  }
  if (by_distance.empty()) return std::nullopt;

  // Lines that are cut differently have sections of their own on one cable.
  std::set<std::int64_t> beyond;
  for (const auto& [distance, section] : by_distance) {
    if (distance <= by_distance.begin()->first + reach * 1e-6) beyond.insert(section.first);
  }
  const std::string& exchange = by_distance.begin()->second.second;
  Statement sections =
      result.database().prepare("SELECT fid, previous_section FROM sections WHERE exchange_id = ? ORDER BY fid");
  for (sections.bind(exchange); sections.next();) {
    if (beyond.contains(sections.integer(1))) beyond.insert(sections.integer(0));
  }
  std::optional<std::size_t> worst;
  const auto concern = [this](std::size_t line) { return std::pair(lines[line].status, lines[line].risk_ratio); };
  Statement own = result.database().prepare("SELECT fid, last_section FROM lines WHERE exchange_id = ?");
  for (own.bind(exchange); own.next();) {
    const auto line = static_cast<std::size_t>(
        std::partition_point(lines.begin(), lines.end(), [&](const LineRow& row) { return row.fid < own.integer(0); }) -
        lines.begin());
    if (line < lines.size() && beyond.contains(own.integer(1)) && (!worst || concern(line) > concern(*worst)))
      worst = line;
  }
  return worst;
}

}  // namespace surgeline::ui
