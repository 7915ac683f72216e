#include "report/figure/line_profile.h"

#include <fmt/format.h>

#include <cmath>
#include "gis/style/palette.h"

namespace surgeline {
namespace {

constexpr double legend_y = 11;
constexpr double aerial_y = 34;
constexpr double ground_y = 56;
constexpr double buried_y = 66;
constexpr double shares_y = 90;
constexpr double plot_y = 112;

void draw_spd(Svg& svg, Point at) {
  svg.polygon({{at.x - 6, at.y}, {at.x, at.y - 6}, {at.x + 6, at.y}, {at.x, at.y + 6}}, green, paper);
}

void draw_earth(Svg& svg, Point top, double foot_y) {
  svg.lines({{top, {top.x, foot_y}},
             {{top.x - 6, foot_y}, {top.x + 6, foot_y}},
             {{top.x - 4, foot_y + 3}, {top.x + 4, foot_y + 3}},
             {{top.x - 2, foot_y + 6}, {top.x + 2, foot_y + 6}}},
            {});
}

void draw_legend(Svg& svg, double x, bool compared) {
  const auto label = [&](std::string_view text) {
    svg.text({x + 19, legend_y}, text);
    x += 27 + Svg::width_of(text);
  };
  const auto sample = [&](const Stroke& stroke) { svg.line({{x, legend_y - 4}, {x + 15, legend_y - 4}}, stroke); };
  sample({blue, 6});
  label("shielded");
  sample({ink, 1.6});
  label("bare");
  draw_spd(svg, {x + 9, legend_y - 4});
  label("SPD");
  draw_earth(svg, {x + 9, 1}, legend_y - 5);
  label("earth");
  if (!compared) return;
  sample({grey, 1.2, true});
  label("before");
}

void draw_schematic(Svg& svg, const SectionedLine& line, const Verdict& verdict, const Axis& x) {
  const auto level = [&](std::size_t j) {
    return line.sections[std::min(j, line.sections.size() - 1)].cable.installation == k46::Installation::aerial
               ? aerial_y
               : buried_y;
  };
  svg.line({{x.low_px - 6, ground_y}, {x.high_px + 6, ground_y}}, {grey, 1});
  svg.text({x.low_px - 12, aerial_y + 4}, "aerial", Align::end);
  svg.text({x.low_px - 12, buried_y + 4}, "buried", Align::end);
  svg.text({x.low_px - 12, shares_y + 11}, "share", Align::end);
  const auto shares = k46::section_shares(verdict.line, verdict.exposures, verdict.worst_node);
  for (std::size_t j = 0; j < line.sections.size(); ++j) {
    const double from = x(line.nodes[j].chainage_m);
    const double to = x(line.nodes[j + 1].chainage_m);
    if (j > 0) svg.line({{from, level(j - 1)}, {from, level(j)}}, {ink, 1.6});
    svg.line({{from, level(j)}, {to, level(j)}},
             line.sections[j].cable.shield_ohm_km ? Stroke{blue, 6} : Stroke{ink, 1.6});
    if (verdict.risks.empty()) continue;
    const bool main = shares[j] >= 0.25;
    svg.box({from + 0.5, shares_y}, {to - 0.5, shares_y + 14}, main ? "#fdae3b" : faint_ink);
    if (to - from > 32)
      svg.text({(from + to) / 2, shares_y + 11}, fmt::format("{:.0f} %", 100 * shares[j]), Align::middle,
               main ? "#000000" : ink);
  }
  for (std::size_t i = 0; i < line.nodes.size(); ++i) {
    const Point at{x(line.nodes[i].chainage_m), level(i)};
    if (verdict.line.nodes[i].earth_ohm) draw_earth(svg, at, buried_y + 12);
    line.nodes[i].fittings.spd ? draw_spd(svg, at) : svg.circle(at, 3.2, paper, ink);
  }
}

/// A bracket between the aerial and the buried level, wide enough to see however short the stretch.
void draw_difference(Svg& svg, const HiddenStretch& difference, const Axis& x) {
  constexpr double y = 46;
  const double to = x(difference.to_m);
  const double from = std::min(x(difference.from_m), to - 5);
  svg.box({from, y - 3}, {to, y + 3}, one_reading_colour);
  const bool on_left = from - x.low_px > x.high_px - to;
  svg.text({on_left ? from - 6 : to + 6, y + 4}, "cautious reading", on_left ? Align::end : Align::start,
           one_reading_colour);
}

Polyline risk_points(const SectionedLine& line, const Verdict& verdict) {
  Polyline points;
  for (std::size_t i = 0; i < verdict.risks.size(); ++i)
    points.push_back({line.nodes[i].chainage_m, verdict.risks[i].risk});
  return points;
}

}  // namespace

LineProfile line_profile(const SectionedLine& line, const Criteria& criteria, Point size, const SectionedLine* before,
                         const std::optional<HiddenStretch>& difference) {
  const Verdict verdict = assess_line(line, criteria);
  Polyline now = risk_points(line, verdict);
  Polyline was = before != nullptr ? risk_points(*before, assess_line(*before, criteria)) : Polyline();
  const double limit = line.tolerable_risk() > 0 ? line.tolerable_risk() : line.total_risk;
  double highest = limit * 1.5;
  double lowest = limit / 1.5;
  for (const Polyline* points : {&now, &was}) {
    for (const Point point : *points) {
      highest = std::max(highest, point.y);
      if (point.y > 0) lowest = std::min(lowest, point.y);
    }
  }
  const Axis x{"Distance from the start (m)", false, 0, line.length_m(), 62, size.x - 18};
  const Axis y{"Risk a year",
               true,
               std::pow(10.0, std::floor(std::log10(std::max(lowest, limit * 1e-5)))),
               std::pow(10.0, std::ceil(std::log10(highest))),
               size.y - 35,
               plot_y + 4};

  Svg svg(size, "The line, and each node's risk against distance");
  draw_legend(svg, 8, before != nullptr);
  draw_schematic(svg, line, verdict, x);
  if (difference) draw_difference(svg, *difference, x);
  draw_axes(svg, x, y);
  if (line.tolerable_risk() > 0) {
    svg.line({{x.low_px, y(limit)}, {x.high_px, y(limit)}}, {orange, 1.4, true});
    svg.text({x.low_px + 10, y(limit) - 4}, "R_Ti", Align::start, orange);
  }
  for (Polyline* points : {&now, &was}) {
    for (Point& point : *points) point = {x(point.x), y(point.y)};
  }
  svg.line(was, {grey, 1.2, true});
  for (const Point point : was) svg.circle(point, 3, paper, grey);
  svg.line(now, {ink, 1.2});
  for (std::size_t i = 0; i < now.size(); ++i) {
    svg.circle(now[i], i == verdict.worst_node ? 5.5 : 3.5,
               ratio_to_tolerable(verdict.risks[i].risk, line) > 1 ? orange : blue, paper);
  }
  if (now.empty()) svg.text({(x.low_px + x.high_px) / 2, y.high_px + 16}, "Not assessed", Align::middle);
  return {svg.str(), x};
}

}  // namespace surgeline
