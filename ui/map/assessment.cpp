#include "ui/map/assessment.h"

#include <qgsgeometry.h>

#include "core/network/step.h"
#include "ui/map/layer_source.h"
#include "ui/map/marks.h"

namespace surgeline::ui {
namespace {

constexpr std::size_t max_problems = 20000;

}  // namespace

std::size_t origin_of(const std::vector<Origin>& origins, Index feature) {
  const auto after =
      std::partition_point(origins.begin(), origins.end(), [&](const Origin& o) { return o.first <= feature; });
  return static_cast<std::size_t>(after - origins.begin()) - 1;
}

void Assessment::load() {
  const ResultFile result(path.toStdString());
  summary = summarise(result);
  lines = result.lines("ORDER BY fid");
  problems = result.problems(max_problems);
  crs = to_qgis(study->crs);
  std::size_t count = 0;
  for (const Area& area : model().feed.areas) first_line.push_back(std::exchange(count, count + area.endings.size()));
}

Index Assessment::area_index(std::size_t line) const {
  return static_cast<Index>(std::upper_bound(first_line.begin(), first_line.end(), line) - first_line.begin() - 1);
}

std::optional<std::size_t> Assessment::line_near(Point point, double reach) const {
  const ResultFile result(path.toStdString());
  Statement near = result.database().prepare(
      "SELECT fid, geom, exchange_id FROM cables WHERE lines > 0 AND fid IN (SELECT id FROM rtree_cables_geom "
      "WHERE maxx >= ? AND minx <= ? AND maxy >= ? AND miny <= ?)");
  near.bind(point.x - reach).bind(point.x + reach).bind(point.y - reach).bind(point.y + reach);
  Index cable = no_index;
  std::string exchange;
  while (near.next()) {
    const double distance =
        to_geometry(decode_geometry(near.bytes(1)).parts).distance(QgsGeometry::fromPointXY({point.x, point.y}));
    if (distance <= reach)
      std::tie(reach, cable, exchange) = std::tuple(distance, static_cast<Index>(near.integer(0) - 1), near.text(2));
  }
  const auto& areas = model().feed.areas;
  const auto area =
      std::find_if(areas.begin(), areas.end(), [&](const Area& each) { return each.exchange_id == exchange; });
  if (cable == no_index || area == areas.end()) return std::nullopt;

  std::vector<bool> beyond(area->steps.size());
  for (std::size_t i = 0; i < beyond.size(); ++i) {
    const Step& step = area->steps[i];
    beyond[i] = step.edge != no_index && (beyond[step.parent] || cable_at(model(), step) == cable);
  }
  std::optional<std::size_t> worst;
  const auto concern = [this](std::size_t line) { return std::pair(lines[line].status, lines[line].risk_ratio); };
  for (std::size_t i = 0; i < area->endings.size(); ++i) {
    const std::size_t line = first_line[static_cast<std::size_t>(area - areas.begin())] + i;
    if (beyond[area->endings[i].step] && (!worst || concern(line) > concern(*worst))) worst = line;
  }
  return worst;
}

}  // namespace surgeline::ui
