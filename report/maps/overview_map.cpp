#include "report/maps/overview_map.h"

#include <map>

#include <set>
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
    return class_of(classes, ratio);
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

class OverviewMap {
 public:
  explicit OverviewMap(const Footprint& footprint)
      : footprint_(footprint),
        scale_(std::min(map_width / std::max(footprint.extent.high.x - footprint.extent.low.x, 1.0),
                        (height - 20) / std::max(footprint.extent.high.y - footprint.extent.low.y, 1.0))) {}

  void draw_cables() {
    for (const std::size_t kind : {0U, 1U}) {
      const Stroke stroke{kind == 0 ? not_copper_colour : not_in_service_colour, 0.8, kind == 1};
      svg_.lines(within(footprint_.left_out.at(kind), [this](Point at) { return pixel(at); }, {map_width + 16, height}),
                 stroke);
      if (!footprint_.left_out.at(kind).empty())
        key_line(stroke, kind == 0 ? "Left out: not copper" : "Left out: not in service");
    }
    std::vector<ColourClass> classes = cause_classes();
    if (!footprint_.has_causes) classes.assign(1, {0, "#a0a0a0", "Cable", 0.4});
    std::vector<std::vector<Polyline>> shapes(classes.size() + 1);
    footprint_.for_cables([&](const CableTrace& cable) {
      shapes[cable.unassessed ? classes.size() : class_of(classes, cable.caused_per_km)].push_back(
          pixels(cable.points));
    });
    if (!shapes.back().empty()) key_line({no_data_colour, 1.2, true}, "Cable not assessed");
    for (std::size_t i = 0; i < classes.size(); ++i) {
      svg_.lines(shapes[i], {classes[i].colour, 2.4 * classes[i].width_mm});
      key_line({classes[i].colour, 2.4 * classes[i].width_mm}, classes[i].label);
    }
    svg_.lines(shapes.back(), {no_data_colour, 1.2, true});
  }

  /// Only the worst of the ends in a few pixels is drawn.
  void draw_ends() {
    const Legend legend;
    std::map<Cell, std::pair<std::size_t, Point>> worst;
    footprint_.for_ends([&](const LineEnd& end) {
      const std::pair own(legend.position_of(end.risk_ratio, end.one_reading_only), pixel(end.place));
      auto& kept = worst.try_emplace(square_at(own.second, 3), own).first->second;
      kept = std::max(kept, own);
    });
    key_y_ -= 6;
    for (std::size_t i = 0; i < legend.classes.size(); ++i) {
      const ColourClass& each = legend.classes[i];
      const auto dot = [&](Point at) {
        i == legend.unassessed
            ? svg_.circle(at, 2.2, "#ffffff", ink)
            : svg_.circle(at, std::max(1.6, 2.6 * each.width_mm), each.colour, each.limit > 1 ? "#ffffff" : "none");
      };
      for (const auto& entry : worst) {
        if (entry.second.first == i) dot(entry.second.second);
      }
      dot({key_x + 9, key(each.label)});
    }
  }

  void draw_areas(const std::vector<Zone>& areas) {
    for (const Zone& area : areas) {
      for (const Polyline& ring : area.rings) svg_.polygon(pixels(ring), colour_of(area), "#ffffff");
    }
  }

  void draw_squares() {
    std::map<Cell, Zone> squares;
    footprint_.for_ends([&](const LineEnd& end) { squares[square_at(pixel(end.place), square)].count(end); });
    std::map<std::string, std::vector<Polyline>> by_colour;
    for (const auto& [cell, zone] : squares) by_colour[colour_of(zone)].push_back(across(cell, square));
    for (const auto& [colour, shapes] : by_colour) svg_.lines(shapes, {colour, square});
  }

  void finish_shares() {
    constexpr double dot = 3;
    std::set<Cell> unassessed;
    footprint_.for_cables([&](const CableTrace& cable) {
      if (cable.unassessed) unassessed.insert(square_at(pixel(cable.points.back()), dot));
    });
    footprint_.for_ends([&](const LineEnd& end) {
      if (end.status == Status::no_data) unassessed.insert(square_at(pixel(end.place), dot));
    });
    footprint_.for_stray_sites([&](Point place) {
      if (const Point at = pixel(place); at.x > 0 && at.y > 0 && at.x < map_width && at.y < height)
        unassessed.insert(square_at(at, dot));
    });
    std::vector<Polyline> dots;
    dots.reserve(unassessed.size());
    for (const Cell cell : unassessed) dots.push_back(across(cell, dot));
    svg_.lines(dots, {ink, dot});
    key_line({ink, dot}, "Plant that was not assessed");
    for (const ColourClass& each : shares_) {
      key_line({each.colour, 11}, each.label);
      if (each.limit == 0) key_line({cautious_fill, 11}, "Some exceed if cautious");
    }
  }

  void write_names(const std::vector<PlaceName>& names) {
    std::vector<Box> taken;
    for (const auto& [name, place] : names) {
      const double length = Svg::width_of(name);
      const Point at{std::max(2.0, std::min(pixel(place).x + 5, map_width + 12 - length)),
                     std::max(12.0, pixel(place).y - 5)};
      const Box box{{at.x - 1, at.y - 10}, {at.x + length + 1, at.y + 2}};
      const auto meets = [&](const Box& other) {
        return box.low.x < other.high.x && other.low.x < box.high.x && box.low.y < other.high.y &&
               other.low.y < box.high.y;
      };
      if (std::ranges::any_of(taken, meets)) continue;
      taken.push_back(box);
      svg_.box(box.low, box.high, paper);
      svg_.text(at, name);
    }
  }

  [[nodiscard]] std::string finish() {
    const double y = height - 22;
    const double bar_m = round_up(50 / scale_);
    svg_.line({{key_x, y - 5}, {key_x, y}, {key_x + bar_m * scale_, y}, {key_x + bar_m * scale_, y - 5}}, {});
    svg_.text({key_x, y + 15}, (bar_m < 1000 ? figure(bar_m) + " m" : figure(bar_m / 1000) + " km") + "; north is up");
    return svg_.str();
  }

 private:
  static constexpr double map_width = 450;
  static constexpr double height = 350;
  static constexpr double key_x = map_width + 26;
  static constexpr double square = 6;
  static constexpr std::string_view cautious_fill = "#edb8e3";

  [[nodiscard]] Point pixel(Point point) const {
    const Point centre = footprint_.extent.centre();
    return {(point.x - centre.x) * scale_ + map_width / 2 + 8, height / 2 - (point.y - centre.y) * scale_};
  }
  [[nodiscard]] Polyline pixels(std::span<const Point> points) const {
    Polyline shape;
    for (const Point point : points) shape.push_back(pixel(point));
    return shape;
  }
  [[nodiscard]] static Cell square_at(Point at, double size) {
    return {static_cast<std::int64_t>(at.x / size), static_cast<std::int64_t>(at.y / size)};
  }
  /// A line as wide as a square fills it, and many make one element.
  [[nodiscard]] static Polyline across(Cell cell, double size) {
    const Point left{static_cast<double>(cell.column) * size, (static_cast<double>(cell.row) + 0.5) * size};
    return {left, {left.x + size, left.y}};
  }
  [[nodiscard]] std::string colour_of(const Zone& zone) const {
    if (!zone.share_exceeding()) return std::string(faint_ink);
    if (zone.exceeding == 0 && zone.one_reading_only > 0) return std::string(cautious_fill);
    return shares_[class_of(shares_, *zone.share_exceeding())].colour;
  }

  /// The legend grows upwards. Returns the height for the entry's symbol.
  double key(std::string_view label) {
    key_y_ -= 17;
    svg_.text({key_x + 24, key_y_ + 4}, label);
    return key_y_;
  }
  void key_line(const Stroke& stroke, std::string_view label) {
    const double y = key(label);
    svg_.line({{key_x, y}, {key_x + 18, y}}, stroke);
  }

  const Footprint& footprint_;
  double scale_;
  std::vector<ColourClass> shares_ = share_classes();
  double key_y_ = height - 30;
  Svg svg_{{width, height}, "Map of the plant and its risk"};
};

}  // namespace

std::string overview_map(const Footprint& footprint, const std::vector<Zone>& areas,
                         const std::vector<PlaceName>& names) {
  constexpr std::size_t max_outlines = 200;
  OverviewMap map(footprint);
  if (footprint.points <= max_overview_points) {
    map.draw_cables();
    map.draw_ends();
  } else {
    areas.size() > 1 && areas.size() <= max_outlines ? map.draw_areas(areas) : map.draw_squares();
    map.finish_shares();
  }
  map.write_names(names);
  return map.finish();
}

std::string risk_distribution(const Footprint& footprint) {
  const Legend legend;
  std::vector<std::size_t> counts(legend.classes.size());
  footprint.for_ends([&](const LineEnd& end) { ++counts[legend.position_of(end.risk_ratio, end.one_reading_only)]; });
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
