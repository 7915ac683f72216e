#include "report/maps/overview_map.h"

#include <map>

#include "core/network/traversal.h"
#include "gis/style/palette.h"
#include "report/figure/svg.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr double width = 720;

/// The classes of risk, with "not assessed" and "one reading only" between those within and those that exceed: the
/// order of drawing.
struct Legend {
  std::vector<ColourClass> classes = ratio_classes();
  std::size_t unassessed = 0;

  Legend() {
    while (classes[unassessed].limit <= 1) ++unassessed;
    classes.insert(classes.begin() + static_cast<std::ptrdiff_t>(unassessed),
                   {{1, std::string(no_data_colour), "Not assessed", 0.6},
                    {1, std::string(one_reading_colour), "Exceeds if cautious", 0.85}});
  }

  [[nodiscard]] std::size_t position_of(double ratio, bool one_reading_only) const {
    if (one_reading_only) return unassessed + 1;
    if (std::isnan(ratio)) return unassessed;
    std::size_t position = 0;
    while (ratio > classes[position].limit) ++position;
    return position;
  }
};

/// The segments of some lines as pixels, cut off at the edges of the map.
template <class Pixel>
std::vector<Polyline> within(const std::vector<Polyline>& lines, Pixel pixel, Point size) {
  std::vector<Polyline> pieces;
  for (const Polyline& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      const Point a = pixel(line[i - 1]);
      const Point b = pixel(line[i]);
      double from = 0;
      double to = 1;
      for (double Point::*axis : {&Point::x, &Point::y}) {
        const double run = b.*axis == a.*axis ? 1e-9 : b.*axis - a.*axis;
        from = std::max(from, std::min(-(a.*axis) / run, (size.*axis - a.*axis) / run));
        to = std::min(to, std::max(-(a.*axis) / run, (size.*axis - a.*axis) / run));
      }
      if (from >= to) continue;
      if (pieces.empty() || pieces.back().back() != between(a, b, from)) pieces.push_back({between(a, b, from)});
      pieces.back().push_back(between(a, b, to));
    }
  }
  return pieces;
}

}  // namespace

std::string overview_map(const Footprint& footprint) {
  constexpr double map_width = 520;
  constexpr double square = 4;
  const auto& [low, high] = footprint.extent;
  const double scale = std::min(map_width / std::max(high.x - low.x, 1.0), 440 / std::max(high.y - low.y, 1.0));
  const double height = std::max((high.y - low.y) * scale + 16, 230.0);
  const auto pixel = [&, centre = footprint.extent.centre()](Point point, double unit = 1) {
    return Point{((point.x - centre.x) * scale + map_width / 2 + 8) / unit,
                 (height / 2 - (point.y - centre.y) * scale) / unit};
  };

  const Legend legend;
  const bool coarse = footprint.points.size() > max_overview_points;
  std::vector<std::vector<Polyline>> shapes(legend.classes.size());
  std::map<Cell, std::size_t> squares;
  for (const Footprint::Route& route : footprint.routes) {
    const std::size_t position = legend.position_of(route.risk_ratio, route.one_reading_only);
    const auto points = footprint.points_of(route);
    if (!coarse)
      std::transform(points.begin(), points.end(), std::back_inserter(shapes[position].emplace_back()), pixel);
    for (std::size_t i = 1; coarse && i < points.size(); ++i) {
      traverse(pixel(points[i - 1], square), pixel(points[i], square),
               [&](Cell cell, double) { squares[cell] = std::max(squares[cell], position); });
    }
  }
  for (const auto& [cell, position] : squares) {
    const Point left{static_cast<double>(cell.column) * square, (static_cast<double>(cell.row) + 0.5) * square};
    shapes[position].push_back({left, {left.x + square, left.y}});
  }

  Svg svg({width, height}, "Map of the cables by the worst risk of their lines");
  constexpr double left = map_width + 30;
  double y = 20;
  std::size_t entries = shapes.size();
  for (const std::size_t kind : {0U, 1U}) {
    if (footprint.left_out.at(kind).empty()) continue;
    const Stroke stroke{kind == 0 ? not_copper_colour : not_in_service_colour, 0.8, kind == 1};
    svg.lines(within(footprint.left_out.at(kind), pixel, {map_width + 16, height}), stroke);
    y = 20 + 18 * static_cast<double>(entries++);
    svg.line({{left, y - 4}, {left + 18, y - 4}}, stroke);
    svg.text({left + 24, y}, kind == 0 ? "Left out: not copper" : "Left out: not in service");
  }
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    const ColourClass& each = legend.classes[i];
    const Stroke stroke{each.colour, coarse ? square : 2 * each.width_mm, !coarse && i == legend.unassessed};
    svg.lines(shapes[i], stroke);
    y = 20 + 18 * static_cast<double>(shapes.size() - 1 - i);
    svg.line({{left, y - 4}, {left + 18, y - 4}}, stroke);
    svg.text({left + 24, y}, each.label);
  }
  y = 40 + 18 * static_cast<double>(entries);
  const double bar_m = round_up(50 / scale);
  svg.line({{left, y - 5}, {left, y}, {left + bar_m * scale, y}, {left + bar_m * scale, y - 5}}, {});
  svg.text({left, y + 15}, (bar_m < 1000 ? figure(bar_m) + " m" : figure(bar_m / 1000) + " km") + "; north is up");
  return svg.str();
}

std::string risk_distribution(const Footprint& footprint) {
  const Legend legend;
  std::vector<std::size_t> counts(legend.classes.size());
  for (const Footprint::End& end : footprint.ends) ++counts[legend.position_of(end.risk_ratio, end.one_reading_only)];
  const auto most = static_cast<double>(std::max<std::size_t>(1, *std::max_element(counts.begin(), counts.end())));
  Svg svg({width, 20 * static_cast<double>(counts.size()) + 4}, "Lines in each class of risk");
  for (std::size_t i = 0; i < counts.size(); ++i) {
    const double top = 20 * static_cast<double>(counts.size() - 1 - i) + 4;
    const double right = 170 + 470 * static_cast<double>(counts[i]) / most;
    svg.text({162, top + 11}, legend.classes[i].label, Align::end);
    svg.box({170, top}, {right, top + 14}, legend.classes[i].colour);
    svg.text({right + 6, top + 11}, grouped(counts[i]));
  }
  return svg.str();
}

}  // namespace surgeline
