#include "report/maps/place_map.h"

#include <cmath>

#include "gis/geopackage/rows.h"
#include "report/figure/svg.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr Point map_size{300, 220};
constexpr double least_half_height_m = 200;
constexpr std::string_view work_colour = "#8f8ae0";

std::vector<Polyline> in_metres(std::string_view blob, const LocalPlane& plane) {
  std::vector<Polyline> parts = decode_geometry(blob).parts;
  for (Polyline& part : parts)
    std::transform(part.begin(), part.end(), part.begin(), [&](Point point) { return plane.to_metres(point); });
  return parts;
}

/// The rows of a layer whose boxes meet the map.
Statement rows_on_map(const ResultFile& plan, const std::string& layer, const std::string& only, const Box& box) {
  Statement rows = plan.database().prepare(
      fmt::format("SELECT geom, id FROM {0} WHERE {1} AND fid IN (SELECT id FROM rtree_{0}_geom WHERE maxx >= ? AND "
                  "minx <= ? AND maxy >= ? AND miny <= ?) ORDER BY fid LIMIT 400",
                  layer, only));
  rows.bind(box.low.x).bind(box.high.x).bind(box.low.y).bind(box.high.y);
  return rows;
}

}  // namespace

std::string place_map(const ResultFile& plan, std::int64_t priority, const LocalPlane& plane) {
  std::vector<Polyline> work;
  double half_m = least_half_height_m;
  Statement stretches = plan.database().prepare("SELECT geom FROM stretches WHERE priority = ?");
  for (stretches.bind(priority); stretches.next();) {
    for (const Polyline& part : in_metres(stretches.bytes(0), plane)) {
      for (const Point point : work.emplace_back(part))
        half_m = std::max({half_m, 1.15 * std::abs(point.x), 1.15 * std::abs(point.y)});
    }
  }
  const double scale = map_size.y / 2 / half_m;
  const auto pixels = [&](std::vector<Polyline> parts) {
    for (Polyline& part : parts) {
      for (Point& point : part) point = {map_size.x / 2 + point.x * scale, map_size.y / 2 - point.y * scale};
    }
    return parts;
  };
  Box box;
  for (const double x : {-1.4, 1.4}) {
    for (const double y : {-1.0, 1.0}) box.include(plane.from_metres({x * half_m, y * half_m}));
  }

  Svg svg(map_size, "Map of the place");
  svg.lines(pixels(work), {work_colour, 6});
  for (Statement cable = rows_on_map(plan, "cables", "status IS NOT NULL", box); cable.next();)
    svg.lines(pixels(in_metres(cable.bytes(0), plane)), {grey, 1.3});
  std::vector<Point> labelled{{map_size.x / 2, map_size.y / 2}};
  for (Statement site = rows_on_map(plan, "sites", "1", box); site.next();) {
    const Point at = pixels(in_metres(site.bytes(0), plane)).at(0).at(0);
    svg.circle(at, 2.2, ink);
    const auto crowds = [&](Point other) { return std::abs(other.x - at.x) < 55 && std::abs(other.y - at.y) < 16; };
    if (std::any_of(labelled.begin(), labelled.end(), crowds) || at.y < 14 || at.y > map_size.y - 26 ||
        at.x + 5 + Svg::width_of(site.text(1)) > map_size.x)
      continue;
    svg.text({at.x + 4, at.y - 3}, site.text(1));
    labelled.push_back(at);
  }
  if (work.empty()) svg.circle(labelled.front(), 7, "#ffd400", ink);
  const double bar_m = round_up(35 / scale);
  const std::string bar_text = figure(bar_m) + " m; north is up";
  svg.box({0, map_size.y - 20}, {20 + bar_m * scale + Svg::width_of(bar_text), map_size.y}, paper);
  svg.line({{8, map_size.y - 13},
            {8, map_size.y - 8},
            {8 + bar_m * scale, map_size.y - 8},
            {8 + bar_m * scale, map_size.y - 13}},
           {});
  svg.text({14 + bar_m * scale, map_size.y - 7}, bar_text);
  return svg.str();
}

}  // namespace surgeline
