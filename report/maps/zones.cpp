#include "report/maps/zones.h"

#include <ogr_geometry.h>

#include <map>
#include <numbers>

#include "core/network/traversal.h"
#include "gis/hazard/polygon_map.h"
#include "gis/style/palette.h"
#include "report/summary/summary.h"
#include "text/words.h"

namespace surgeline {
namespace {

void count(Zone& zone, const Footprint::End& end) {
  ++zone.lines;
  zone.exceeding += end.status == Status::exceeds ? 1 : 0;
  zone.no_data += end.status == Status::no_data ? 1 : 0;
  zone.damages_per_year += end.damages_per_year;
  zone.risk_ratio = std::fmax(zone.risk_ratio, end.risk_ratio);
}

void cross(Zone& zone, const Footprint::Route& route) {
  zone.risk_ratio = std::fmax(zone.risk_ratio, route.risk_ratio);
  zone.unassessed_cable = zone.unassessed_cable || route.unassessed;
}

std::optional<double> known(double ratio) { return std::isnan(ratio) ? std::nullopt : std::optional(ratio); }

std::vector<Zone> ranked(std::vector<Zone> zones) {
  const auto concern = [](const Zone& z) { return std::tuple(z.exceeding, known(z.risk_ratio), z.damages_per_year); };
  std::stable_sort(zones.begin(), zones.end(), [&](const Zone& a, const Zone& b) { return concern(a) > concern(b); });
  return zones;
}

/// Hexagons with a corner at the top. Each odd row is shifted by half a hexagon.
struct Honeycomb {
  double width = 0;

  [[nodiscard]] double row_height() const { return width * std::numbers::sqrt3 / 2; }
  [[nodiscard]] static double shift(std::int64_t row) { return row % 2 == 0 ? 0 : 0.5; }

  [[nodiscard]] Point centre(Cell cell) const {
    return {(static_cast<double>(cell.column) + shift(cell.row)) * width, static_cast<double>(cell.row) * row_height()};
  }

  /// The hexagon whose centre is nearest.
  [[nodiscard]] Cell at(Point point) const {
    const auto in_row = [&](std::int64_t row) {
      const Cell cell{std::llround(point.x / width - shift(row)), row};
      return std::pair(std::pow(centre(cell).x - point.x, 2) + std::pow(centre(cell).y - point.y, 2), cell);
    };
    const auto below = static_cast<std::int64_t>(std::floor(point.y / row_height()));
    return std::min(in_row(below), in_row(below + 1)).second;
  }

  [[nodiscard]] Polyline ring(Cell cell) const {
    Polyline corners;
    for (const auto& [across, up] : {std::pair(0, 2), {-1, 1}, {-1, -1}, {0, -2}, {1, -1}, {1, 1}}) {
      corners.push_back({centre(cell).x + across * width / 2, centre(cell).y + up * row_height() / 3});
    }
    return corners;
  }

  /// A hexagon is convex, so a segment with both ends in one meets no other. The rest is halved down to a centimetre.
  template <class Visit>
  void follow(Point from, Point to, Visit visit) const {
    Cell current = at(from);
    visit(current);
    for (Polyline ahead{to}; !ahead.empty();) {
      const Point next = ahead.back();
      if (const Cell cell = at(next); cell != current) {
        if (std::hypot(next.x - from.x, next.y - from.y) > 0.01) {
          ahead.push_back(between(from, next, 0.5));
          continue;
        }
        visit(current = cell);
      }
      from = next;
      ahead.pop_back();
    }
  }
};

std::vector<Polyline> outline(const OGRLineString& points) {
  constexpr double margin_m = 60;
  const std::unique_ptr<OGRGeometry> hull(points.ConvexHull());
  Feature feature;
  if (hull) feature.set_geometry(std::unique_ptr<OGRGeometry>(hull->Buffer(margin_m, 3)).get());
  return feature.parts;
}

}  // namespace

std::optional<Status> Zone::status() const {
  if (risk_ratio > 1) return Status::exceeds;
  if (no_data > 0 || unassessed_cable) return Status::no_data;
  return std::isnan(risk_ratio) ? std::nullopt : std::optional(Status::ok);
}

std::vector<Zone> hexagon_zones(const Footprint& footprint, double width_m, const Feedback& feedback) {
  const Honeycomb honeycomb{width_m};
  std::map<Cell, Zone> cells;
  for (const Footprint::End& end : footprint.ends) count(cells[honeycomb.at(end.place)], end);
  for (const Footprint::Route& route : footprint.routes) {
    feedback.throw_if_cancelled();
    const auto points = footprint.points_of(route);
    for (std::size_t i = 1; i < points.size(); ++i) {
      honeycomb.follow(points[i - 1], points[i], [&](Cell cell) { cross(cells[cell], route); });
    }
  }
  std::vector<Zone> zones;
  for (auto& [cell, zone] : cells) {
    zone.name = fmt::format("H{}_{}", cell.column, cell.row);
    zone.rings = {honeycomb.ring(cell)};
    zones.push_back(std::move(zone));
  }
  return ranked(std::move(zones));
}

std::vector<Zone> exchange_zones(const Footprint& footprint) {
  std::vector<Zone> zones(footprint.exchanges.size());
  std::vector<OGRLineString> points(zones.size());
  for (const Footprint::End& end : footprint.ends) {
    count(zones[end.exchange], end);
    for (int twice = 0; twice < 2; ++twice) points[end.exchange].addPoint(end.place.x, end.place.y);
  }
  for (const Footprint::Route& route : footprint.routes) {
    if (route.exchange == no_index) continue;
    for (const Point point : footprint.points_of(route)) points[route.exchange].addPoint(point.x, point.y);
  }
  for (std::size_t i = 0; i < zones.size(); ++i) {
    zones[i].name = footprint.exchanges[i];
    zones[i].rings = outline(points[i]);
  }
  return ranked(std::move(zones));
}

std::vector<Zone> polygon_zones(const Footprint& footprint, FeatureSource& polygons,
                                std::optional<std::size_t> name_field, const Feedback& feedback) {
  PolygonMap map;
  std::vector<Zone> zones;
  polygons.rewind();
  for (Feature feature; polygons.next(feature);) {
    if (!feature.as_polygon()) continue;
    const std::string name = name_field ? text_of(feature.values[*name_field]) : "";
    map.add(feature.parts, feature.holes);
    zones.push_back({.name = name.empty() ? std::to_string(feature.fid) : name, .rings = feature.parts});
  }
  if (zones.empty()) throw InputError("{}: it has no polygon. Give a layer of zones.", polygons.about().name);

  const auto is_placed = [](Point point) { return std::isfinite(point.x) && std::isfinite(point.y); };
  Zone outside{.name = "outside all zones"};
  for (const Footprint::End& end : footprint.ends) {
    const auto found = is_placed(end.place) ? map.at(end.place) : std::vector<Index>();
    count(found.empty() ? outside : zones[found.front()], end);
  }
  const double half_turn = footprint.crs.full_turn().value_or(INFINITY) / 2;
  for (const Footprint::Route& route : footprint.routes) {
    feedback.throw_if_cancelled();
    const auto points = footprint.points_of(route);
    for (std::size_t i = 1; i < points.size(); ++i) {
      const Point from = points[i - 1];
      if (!is_placed(from) || !is_placed(points[i]) || std::abs(points[i].x - from.x) > half_turn) continue;
      double behind = 0;
      for (const double share : map.crossings(from, points[i])) {
        for (const Index zone : map.at(between(from, points[i], (behind + share) / 2))) cross(zones[zone], route);
        behind = share;
      }
    }
  }
  if (outside.lines > 0) zones.push_back(outside);
  return ranked(std::move(zones));
}

void write_zones(const std::vector<Zone>& zones, const Crs& crs, OutputFile& output) {
  using enum FieldType;
  const auto fill = [](const ColourClass& each, int) { return fill_symbol("#c8" + each.colour.substr(1)); };
  std::vector<Rule> rules = class_rules("risk_ratio", ratio_classes(), fill);
  rules.push_back(
      {"Some plant not assessed", R"("lines_no_data" > 0 OR "cables_no_data")", fill_symbol(no_data_colour, true)});
  GeoPackage file(output, crs,
                  {{"zones",
                    Geometry::multi_polygon,
                    {{"zone", text, "Zone"},
                     {"rank", integer, "Rank"},
                     {"status", text, "Verdict"},
                     {"risk_ratio", real, "Worst risk / R_Ti"},
                     {"lines", integer, "Lines"},
                     {"lines_exceeding", integer, "Lines exceeding"},
                     {"lines_no_data", integer, "Lines not assessed"},
                     {"damages_per_year", real, "Damages (/year)"},
                     {"cables_no_data", boolean, "Has a cable not assessed"}},
                    rule_renderer(rules)}});
  Rows rows = file.rows();
  for (const Zone& zone : zones) {
    rows.add_polygon(zone.rings);
    rows.add_row(zone.name, rows.size() + 1, zone.status() ? std::optional(name_of(*zone.status())) : std::nullopt,
                 known(zone.risk_ratio), zone.lines, zone.exceeding, zone.no_data, zone.damages_per_year,
                 zone.unassessed_cable);
  }
  file.insert(0, rows);
  file.finish();
}

TextTable zone_table(const std::vector<Zone>& zones, std::size_t at_most, const std::string& title) {
  TextTable table{.header = {"Rank", title, "Lines", "Exceeding", "Not assessed", "Worst risk/R_Ti", "Damages/year"}};
  for (const Zone& zone : std::span(zones).first(std::min(at_most, zones.size()))) {
    table.rows.push_back({grouped(table.rows.size() + 1), zone.name, grouped(zone.lines), grouped(zone.exceeding),
                          grouped(zone.no_data), ratio_text(known(zone.risk_ratio)), figure(zone.damages_per_year)});
  }
  return table;
}

}  // namespace surgeline
