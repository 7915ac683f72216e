#include "report/maps/zones.h"

#include <map>
#include <numbers>

#include "core/network/traversal.h"
#include "gis/hazard/polygon_map.h"
#include "gis/style/palette.h"
#include "gis/topology/hull.h"
#include "gis/topology/outline.h"
#include "report/summary/summary.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t rows_at_once = 4096;

void cross(Zone& zone, const CableTrace& cable) {
  zone.risk_ratio = std::fmax(zone.risk_ratio, cable.risk_ratio);
  zone.unassessed_cable = zone.unassessed_cable || cable.unassessed;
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
  /// Each piece is visited with its share of the segment.
  template <class Visit>
  void follow(Point from, Point to, Visit visit) const {
    Cell current = at(from);
    const double length = plane_length(std::array{from, to});
    visit(current, length > 0 ? 0 : 1);
    for (Polyline ahead{to}; !ahead.empty();) {
      const Point next = ahead.back();
      if (const Cell cell = at(next); cell != current) {
        if (std::hypot(next.x - from.x, next.y - from.y) > 0.01) {
          ahead.push_back(between(from, next, 0.5));
          continue;
        }
        current = cell;
      }
      visit(current, length > 0 ? plane_length(std::array{from, next}) / length : 0);
      from = next;
      ahead.pop_back();
    }
  }
};

/// Plant that reaches no exchange belongs to no area, but an area that it lies in is not wholly assessed.
void mark_loose_plant(const Footprint& footprint, std::vector<Zone>& areas) {
  if (footprint.unfed_cables == 0 && footprint.stray_sites.size() == 0) return;
  PolygonMap map;
  for (const Zone& area : areas) map.add(area.rings, std::vector<bool>(area.rings.size()));
  const auto mark = [&](Point place) {
    for (const Index area : map.at(place)) areas[area].unassessed_cable = true;
  };
  footprint.for_stray_sites(mark);
  footprint.for_cables([&](const CableTrace& cable) {
    if (cable.exchange != no_index || !cable.unassessed) return;
    mark(cable.points.front());
    mark(cable.points.back());
  });
}

}  // namespace

void Zone::count(const LineEnd& end) {
  ++lines;
  exceeding += end.status == Status::exceeds ? 1 : 0;
  no_data += end.status == Status::no_data ? 1 : 0;
  one_reading_only += end.one_reading_only ? 1 : 0;
  damages_per_year += end.damages_per_year;
  risk_ratio = std::fmax(risk_ratio, end.risk_ratio);
}

std::optional<double> Zone::share_exceeding() const {
  if (lines == no_data) return std::nullopt;
  return static_cast<double>(exceeding) / static_cast<double>(lines - no_data);
}

std::optional<Status> Zone::status() const {
  if (risk_ratio > 1) return Status::exceeds;
  if (no_data > 0 || unassessed_cable) return Status::no_data;
  return std::isnan(risk_ratio) ? std::nullopt : std::optional(Status::ok);
}

std::vector<Zone> hexagon_zones(const Footprint& footprint, double width_m) {
  const Honeycomb honeycomb{width_m};
  std::map<Cell, Zone> cells;
  auto last = cells.end();
  const auto zone_of = [&](Cell cell) -> Zone& {
    if (last == cells.end() || last->first != cell) last = cells.try_emplace(cell).first;
    return last->second;
  };
  footprint.for_ends([&](const LineEnd& end) { zone_of(honeycomb.at(end.place)).count(end); });
  footprint.for_cables([&](const CableTrace& cable) {
    cable.for_segments([&](Point from, Point to, double caused) {
      honeycomb.follow(from, to, [&](Cell cell, double share) {
        Zone& zone = zone_of(cell);
        cross(zone, cable);
        zone.caused += caused * share;
      });
    });
  });
  footprint.for_stray_sites([&](Point place) { zone_of(honeycomb.at(place)).unassessed_cable = true; });
  std::vector<Zone> zones;
  zones.reserve(cells.size());
  for (auto& [cell, zone] : cells) {
    zone.name = fmt::format("H{}_{}", cell.column, cell.row);
    zone.rings = {honeycomb.ring(cell)};
    zone.km2 = width_m * honeycomb.row_height() / 1e6;
    zones.push_back(std::move(zone));
  }
  return ranked(std::move(zones));
}

std::vector<Zone> exchange_zones(const Footprint& footprint) {
  std::vector<Zone> zones(footprint.exchanges.size());
  std::vector<HullPoints> hulls(zones.size());
  footprint.for_ends([&](const LineEnd& end) {
    zones[end.exchange].count(end);
    hulls[end.exchange].add(end.place);
  });
  footprint.for_cables([&](const CableTrace& cable) {
    if (cable.exchange == no_index) return;
    for (const Point point : cable.points) hulls[cable.exchange].add(point);
  });
  constexpr double margin_m = 60;
  const AreaGauge gauge(footprint.crs);
  for (std::size_t i = 0; i < zones.size(); ++i) {
    zones[i].name = footprint.exchanges[i];
    zones[i].rings = outline_of(hulls[i].points(), margin_m);
    zones[i].km2 = gauge.km2(zones[i].rings);
    zones[i].caused = zones[i].damages_per_year;
  }
  mark_loose_plant(footprint, zones);
  return ranked(std::move(zones));
}

std::vector<Zone> polygon_zones(const Footprint& footprint, FeatureSource& polygons,
                                std::optional<std::size_t> name_field) {
  PolygonMap map;
  std::vector<Zone> zones;
  const AreaGauge gauge(footprint.crs);
  polygons.rewind();
  for (Feature feature; polygons.next(feature);) {
    if (!feature.as_polygon()) continue;
    const std::string name = name_field ? text_of(feature.values[*name_field]) : "";
    map.add(feature.parts, feature.holes);
    zones.push_back({.name = name.empty() ? std::to_string(feature.fid) : name,
                     .rings = feature.parts,
                     .km2 = gauge.km2(feature.parts, feature.holes)});
  }
  if (zones.empty()) throw InputError("{}: it has no polygon. Give a layer of zones.", polygons.about().name);

  const auto is_placed = [](Point point) { return std::isfinite(point.x) && std::isfinite(point.y); };
  Zone outside{.name = "outside all zones"};
  footprint.for_ends([&](const LineEnd& end) {
    const auto found = is_placed(end.place) ? map.at(end.place) : std::vector<Index>();
    (found.empty() ? outside : zones[found.front()]).count(end);
  });
  const double half_turn = footprint.crs.full_turn().value_or(INFINITY) / 2;
  footprint.for_cables([&](const CableTrace& cable) {
    cable.for_segments([&](Point from, Point to, double caused) {
      if (!is_placed(from) || !is_placed(to) || std::abs(to.x - from.x) > half_turn) {
        outside.caused += std::isnan(caused) ? 0 : caused;
        return;
      }
      double behind = 0;
      for (const double share : map.crossings(from, to)) {
        const std::vector<Index> found = map.at(between(from, to, (behind + share) / 2));
        for (const Index zone : found) cross(zones[zone], cable);
        (found.empty() ? outside : zones[found.front()]).caused += caused * (share - std::exchange(behind, share));
      }
    });
  });
  footprint.for_stray_sites([&](Point place) {
    for (const Index zone : map.at(place)) zones[zone].unassessed_cable = true;
  });
  if (outside.lines > 0 || outside.caused > 0) zones.push_back(outside);
  return ranked(std::move(zones));
}

void write_zones(const std::vector<Zone>& zones, const Footprint& footprint, bool dotted, OutputFile& output) {
  using enum FieldType;
  const auto fill = [](const ColourClass& each, int) { return fill_symbol("#c8" + each.colour.substr(1)); };
  std::vector<Rule> rules = class_rules("risk_ratio", ratio_classes(), fill);
  const std::string unassessed = R"("lines_no_data" > 0 OR "cables_no_data")";
  rules.push_back({"Some plant not assessed", unassessed, fill_symbol(no_data_colour, true)});
  GeoPackage file(output, footprint.crs,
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
                     {"cables_no_data", boolean, "Has a cable not assessed"},
                     {"share_exceeding", real, "Share of assessed lines exceeding"},
                     {"lines_one_reading_only", integer, "Lines that pass on one reading only"},
                     {"caused_damages_per_year", real, "Damages caused (/year)"},
                     {"caused_damages_per_km2", real, "Damages caused (/km²/year)"}}}});
  const std::string tip =
      fmt::format(R"(<b>{}</b><br>[% "lines_exceeding" %] of [% "lines" %] lines exceed)", tip_text("zone"));
  double most_caused = 0;
  for (const Zone& zone : zones) most_caused = std::max(most_caused, zone.km2 > 0 ? zone.caused / zone.km2 : 0);
  file.set_note(footprint.note);
  file.set_styles(
      0, {{.renderer = share_renderer(unassessed, dotted), .map_tip = tip},
          {.renderer = rule_renderer(rules), .map_tip = tip, .name = "Worst line"},
          {.renderer = rule_renderer(class_rules("caused_damages_per_km2", cause_density_classes(most_caused), fill)),
           .map_tip = tip,
           .name = "Damages caused"}});
  Rows rows = file.rows();
  std::size_t rank = 0;
  for (const Zone& zone : zones) {
    if (rows.size() == rows_at_once) file.insert(0, std::exchange(rows, file.rows()));
    rows.add_polygon(zone.rings);
    rows.add_row(zone.name, ++rank, zone.status() ? std::optional(name_of(*zone.status())) : std::nullopt,
                 known(zone.risk_ratio), zone.lines, zone.exceeding, zone.no_data, zone.damages_per_year,
                 zone.unassessed_cable, zone.share_exceeding(), zone.one_reading_only,
                 footprint.has_causes ? std::optional(zone.caused) : std::nullopt,
                 footprint.has_causes && zone.km2 > 0 ? std::optional(zone.caused / zone.km2) : std::nullopt);
  }
  file.insert(0, rows);
  file.finish();
}

TextTable zone_table(const std::vector<Zone>& zones, std::size_t at_most, const std::string& title) {
  TextTable table{
      .header = {"Rank", title, "Lines", "Exceeding", "Share", "Not assessed", "Worst risk/R_Ti", "Damages/year"}};
  for (const Zone& zone : std::span(zones).first(std::min(at_most, zones.size()))) {
    table.rows.push_back({grouped(table.rows.size() + 1), zone.name, grouped(zone.lines), grouped(zone.exceeding),
                          share_text(zone.share_exceeding()), grouped(zone.no_data), ratio_text(known(zone.risk_ratio)),
                          zone.lines > 0 && zone.lines == zone.no_data ? "–" : figure(zone.damages_per_year)});
  }
  return table;
}

}  // namespace surgeline
