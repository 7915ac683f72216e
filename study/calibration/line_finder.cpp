#include "study/calibration/line_finder.h"

#include <cmath>
#include <map>
#include <set>

#include "core/network/routes.h"
#include "gis/geopackage/rows.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr double at_the_end_m = 30;
/// Lines that are cut differently have sections of their own on one cable.
constexpr double same_place_m = 0.05;
/// A long shared trunk is stored thinned, and may pass this far from its cable.
constexpr double from_its_section_m = 200;

/// Spreadsheets drop leading zeros.
std::string loose_id(const std::string& id) {
  const std::string folded = fold(id);
  return folded.substr(std::min(folded.find_first_not_of('0'), folded.size()));
}

Point middle_of(const Polyline& points) {
  std::vector<double> along{0};
  for (std::size_t i = 1; i < points.size(); ++i)
    along.push_back(along.back() + std::hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y));
  return point_along(points, along, along.back() / 2);
}

}  // namespace

void LineFinder::Ids::add(const std::string& id, std::int64_t position) {
  by_loose_.emplace(loose_id(id), std::pair(id, position));
}

std::vector<std::int64_t> LineFinder::Ids::find(const std::string& id) const {
  std::map<std::string, std::vector<std::int64_t>> alike;
  for (auto [each, end] = by_loose_.equal_range(loose_id(id)); each != end; ++each)
    alike[each->second.first].push_back(each->second.second);
  std::vector<std::int64_t> found = alike.size() == 1 ? alike.begin()->second : alike[id];
  std::sort(found.begin(), found.end());
  return found;
}

LineFinder::LineFinder(const ResultFile& result) : result_(result) {
  const Database& database = result.database();
  constexpr std::array kinds{"aerial unshielded", "aerial shielded", "buried unshielded", "buried shielded"};
  std::unordered_map<std::int64_t, std::array<float, kinds.size()>> lengths_m;  // from the start to a section's end
  for (Statement row = database.prepare("SELECT fid, previous_section, length_m, 2 * (installation = 'buried') + "
                                        "(shield_ohm_km IS NOT NULL) FROM sections ORDER BY fid");
       row.next();) {
    auto own = lengths_m[row.integer(1)];
    own.at(static_cast<std::size_t>(row.integer(3))) += static_cast<float>(row.real(2));
    lengths_m[row.integer(0)] = own;
    next_sections_.emplace(row.integer(1), row.integer(0));
  }
  const double calibration = result.criteria().calibration;
  Statement more = database.prepare(
      fmt::format("SELECT geom, last_section, {} FROM lines ORDER BY fid",
                  result.has_field("lines", "direct_damages_per_year") ? "direct_damages_per_year" : "0"));
  for (LineRow& row : result.lines("ORDER BY fid")) {
    more.next();
    const auto line = static_cast<Index>(lines_.size());
    const auto& own = lengths_m[more.integer(1)];
    line_names_.add(row.line_id, line);
    by_fid_[row.fid] = line;
    ending_lines_.emplace(more.integer(1), line);
    const auto predicted =
        row.damages_per_year ? std::optional((*row.damages_per_year + more.real(2)) / calibration) : std::nullopt;
    const Point end = decode_geometry(more.bytes(0)).parts.at(0).back();
    lines_.push_back({std::move(row), end, predicted,
                      kinds.at(static_cast<std::size_t>(std::ranges::max_element(own) - own.begin()))});
  }
  if (!lines_.empty()) plane_.emplace(result.crs(), lines_.front().end);
}

std::vector<std::int64_t> LineFinder::nearest(const std::string& layer, Point place, double reach_m,
                                              const std::string& exchange) const {
  if (!plane_) return {};
  // Over so short a way the CRS is flat, and these are the steps of a metre east and north.
  const LocalPlane plane = plane_->around(place);
  const auto step = [&](Point metres) {
    const Point moved = plane.from_metres(metres);
    return Point{moved.x - place.x, moved.y - place.y};
  };
  const Point east = step({1, 0});
  const Point north = step({0, 1});
  const double determinant = east.x * north.y - east.y * north.x;
  if (!std::isfinite(1 / determinant) || !std::isfinite(determinant)) return {};
  const auto in_metres = [&](Point point) {
    const Point away{point.x - place.x, point.y - place.y};
    return Point{(away.x * north.y - away.y * north.x) / determinant,
                 (away.y * east.x - away.x * east.y) / determinant};
  };
  const Point reach{reach_m * std::hypot(east.x, north.x), reach_m * std::hypot(east.y, north.y)};
  Statement around = result_.database().prepare(
      fmt::format("SELECT fid, geom, exchange_id FROM {0} WHERE fid IN (SELECT id FROM rtree_{0}_geom WHERE maxx >= ? "
                  "AND minx <= ? AND maxy >= ? AND miny <= ?)",
                  layer));
  around.bind(place.x - reach.x).bind(place.x + reach.x).bind(place.y - reach.y).bind(place.y + reach.y);
  std::multimap<double, std::int64_t> by_distance;
  while (around.next()) {
    if (!exchange.empty() && around.bytes(2) != exchange) continue;
    const Polyline points = decode_geometry(around.bytes(1)).parts.at(0);
    double least_m = std::hypot(in_metres(points.back()).x, in_metres(points.back()).y);
    for (std::size_t i = 1; layer != "lines" && i < points.size(); ++i)
      least_m =
          std::min(least_m, std::sqrt(nearest_on_segment(in_metres(points[i - 1]), in_metres(points[i]), {}).second));
    if (least_m <= reach_m) by_distance.emplace(least_m, around.integer(0));
  }
  std::vector<std::int64_t> fids;
  for (const auto& [distance_m, fid] : by_distance) {
    if (distance_m <= by_distance.begin()->first + same_place_m) fids.push_back(fid);
  }
  return fids;
}

std::vector<Index> LineFinder::lines_through(const std::vector<std::int64_t>& sections) const {
  std::set<Index> lines;
  std::set<std::int64_t> seen;
  for (std::vector<std::int64_t> open = sections; !open.empty();) {
    const std::int64_t section = open.back();
    open.pop_back();
    if (!seen.insert(section).second) continue;
    for (auto [each, end] = ending_lines_.equal_range(section); each != end; ++each) lines.insert(each->second);
    for (auto [each, end] = next_sections_.equal_range(section); each != end; ++each) open.push_back(each->second);
  }
  return {lines.begin(), lines.end()};
}

Polyline LineFinder::route_of(Index line) const {
  Polyline route;
  for (const Polyline& part : result_.line_by_fid(lines_[line].row.fid).routes)
    route.insert(route.end(), part.begin(), part.end());
  return route;
}

LineFinder::Found LineFinder::by_line(const std::string& id) const {
  const std::vector<std::int64_t> found = line_names_.find(id);
  if (found.empty()) return {};
  const auto line = static_cast<Index>(found.front());
  return {{line}, lines_[line].end};
}

LineFinder::Found LineFinder::by_cable(const std::string& id) const {
  const Database& database = result_.database();
  if (!cable_names_) {
    cable_names_.emplace();
    for (Statement row = database.prepare("SELECT id, fid FROM cables WHERE lines > 0 AND geom IS NOT NULL");
         row.next();)
      cable_names_->add(row.text(0), row.integer(1));
  }
  Found found;
  std::vector<std::int64_t> sections;
  for (const std::int64_t fid : cable_names_->find(id)) {
    Statement row = database.prepare("SELECT geom, exchange_id FROM cables WHERE fid = ?");
    row.bind(fid).next();
    for (const Polyline& part : decode_geometry(row.bytes(0)).parts) {
      found.place = middle_of(part);
      const auto own = nearest("sections", *found.place, from_its_section_m, row.text(1));
      sections.insert(sections.end(), own.begin(), own.end());
    }
  }
  found.lines = lines_through(sections);
  return found;
}

LineFinder::Found LineFinder::by_place(Point place, double reach_m) const {
  Found found{.place = place};
  for (const std::int64_t fid : nearest("lines", place, std::min(reach_m, at_the_end_m), ""))
    found.lines.push_back(by_fid_.at(fid));
  if (found.lines.empty()) found.lines = lines_through(nearest("sections", place, reach_m, ""));
  return found;
}

}  // namespace surgeline
