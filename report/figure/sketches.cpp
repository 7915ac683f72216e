#include "report/figure/sketches.h"

#include <fmt/format.h>

#include "report/figure/svg.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {

std::string cross_section(const shielding::Arrangement& conductors, const std::vector<double>& shares) {
  constexpr std::size_t max_labels = 12;
  const auto bounds_of = [](const shielding::Conductor& each) {
    Box bounds;
    for (const Point point : each.profile) bounds.include(point);
    if (bounds.empty())
      bounds = {{each.centre.x - each.radius, each.centre.y - each.radius},
                {each.centre.x + each.radius, each.centre.y + each.radius}};
    return bounds;
  };
  Box all;
  for (const auto& each : conductors) {
    all.include(bounds_of(each).low);
    all.include(bounds_of(each).high);
  }
  const double scale = std::min(320 / (all.high.x - all.low.x), 190 / (all.high.y - all.low.y));
  const double height = (all.high.y - all.low.y) * scale + 76;
  const auto pixel = [&](Point mm) {
    return Point{240 + (mm.x - all.centre().x) * scale, 28 + (all.high.y - mm.y) * scale};
  };

  Svg svg({480, height}, "Cross-section of the conductors");
  std::vector<Point> labels;
  for (std::size_t i = 0; i < conductors.size(); ++i) {
    const shielding::Conductor& each = conductors[i];
    const std::string_view colour = i == 0 ? orange : blue;
    Polyline wall(each.profile.size());
    std::transform(each.profile.begin(), each.profile.end(), wall.begin(), pixel);
    svg.line(wall, {colour, 3});
    if (wall.empty())
      svg.circle(pixel(each.centre), std::max(2.0, each.radius * scale), each.hollow ? "none" : colour, colour);
    if (conductors.size() > max_labels) continue;
    const std::string text =
        each.name + (shares.empty() ? "" : fmt::format(": {:.1f} %", std::max(0.0, 100 * shares[i])));
    const Box bounds = bounds_of(each);
    Point at = pixel({bounds.centre().x, bounds.high.y});
    at.y -= 6;
    const auto clashes = [&](Point other) {
      return std::abs(other.x - at.x) < Svg::width_of(text) && std::abs(other.y - at.y) < 14;
    };
    if (std::any_of(labels.begin(), labels.end(), clashes)) at.y = pixel(bounds.low).y + 15;
    svg.text(labels.emplace_back(at), text, Align::middle);
  }
  const double bar_mm = round_up(40 / scale);
  svg.line({{20, height - 14}, {20, height - 9}, {20 + bar_mm * scale, height - 9}, {20 + bar_mm * scale, height - 14}},
           {});
  svg.text({26 + bar_mm * scale, height - 8}, figure(bar_mm) + " mm");
  return svg.str();
}

}  // namespace surgeline
