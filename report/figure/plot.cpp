#include "report/figure/plot.h"

#include <cmath>

#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

double tick_step(const Axis& axis) {
  return round_up((axis.high - axis.low) / std::clamp(std::abs(axis.high_px - axis.low_px) / 45, 2.0, 7.0));
}

void fit(Axis& axis, const std::vector<Series>& all, double Point::*coordinate, bool round_out) {
  axis.low = axis.logarithmic ? INFINITY : 0;
  axis.high = -INFINITY;
  for (const Series& series : all) {
    for (const Point& point : series.points) {
      const double value = point.*coordinate;
      if (!std::isfinite(value) || (axis.logarithmic && value <= 0)) continue;
      axis.low = std::min(axis.low, value);
      axis.high = std::max(axis.high, value);
    }
  }
  if (!std::isfinite(axis.low)) axis.low = 1;
  if (!(axis.high > axis.low)) axis.high = axis.logarithmic ? 10 * axis.low : axis.low + 1;
  if (!round_out) return;
  if (axis.logarithmic) {
    axis.high = std::pow(10.0, std::ceil(std::log10(axis.high)));
    axis.low = std::max(std::pow(10.0, std::floor(std::log10(axis.low))), axis.high * 1e-6);
  } else {
    const double step = tick_step(axis);
    axis.low = step * std::floor(axis.low / step);
    axis.high = step * std::ceil(axis.high / step);
  }
}

}  // namespace

double Axis::operator()(double value) const {
  value = std::clamp(value, low, high);
  return std::lerp(low_px, high_px,
                   logarithmic ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low));
}

std::vector<double> Axis::ticks() const {
  std::vector<double> found;
  if (!logarithmic) {
    const double step = tick_step(*this);
    for (auto n = std::llround(std::ceil(low / step - 1e-9)); static_cast<double>(n) <= high / step + 1e-9; ++n) {
      found.push_back(static_cast<double>(n) * step);
    }
    return found;
  }
  const double decade_px = std::abs(high_px - low_px) / std::log10(high / low);
  const int stride = decade_px < 14 ? 2 : 1;
  for (int power = 2 * static_cast<int>(std::floor(std::log10(low) / 2)); std::pow(10.0, power) <= high * 1.001;
       power += stride) {
    for (const double multiple : {1, 2, 5}) {
      const double value = multiple * std::pow(10.0, power);
      if (value >= low * 0.999 && value <= high * 1.001 && (multiple == 1 || decade_px > 110)) found.push_back(value);
    }
  }
  return found;
}

void draw_axes(Svg& svg, const Axis& x, const Axis& y) {
  for (const double tick : x.ticks()) {
    svg.line({{x(tick), y.low_px}, {x(tick), y.high_px}}, {faint_ink, 0.6});
    svg.text({x(tick), y.low_px + 14}, figure(tick, 4), Align::middle);
  }
  for (const double tick : y.ticks()) {
    svg.line({{x.low_px, y(tick)}, {x.high_px, y(tick)}}, {faint_ink, 0.6});
    svg.text({x.low_px - 6, y(tick) + 4}, figure(tick, 4), Align::end);
  }
  svg.line({{x.low_px, y.high_px}, {x.low_px, y.low_px}, {x.high_px, y.low_px}}, {});
  svg.text({(x.low_px + x.high_px) / 2, y.low_px + 29}, x.label, Align::middle);
  svg.text({x.low_px - 50, (y.low_px + y.high_px) / 2}, y.label, Align::middle, ink, false);
}

void draw_panel(Svg& svg, const Panel& panel, const Box& frame) {
  Axis x = panel.x;
  Axis y = panel.y;
  const std::vector<Series>& all = panel.series;
  std::tie(x.low_px, x.high_px) = std::pair(frame.low.x + 62, frame.high.x - 20);
  std::tie(y.low_px, y.high_px) = std::pair(frame.high.y - 36, frame.low.y + 24);
  fit(x, all, &Point::x, false);
  fit(y, all, &Point::y, true);
  draw_axes(svg, x, y);
  Point legend{x.low_px, frame.low.y + 13};
  for (const Series& series : all) {
    Polyline points;
    for (const Point point : series.points) {
      if (std::isfinite(point.y) && (!y.logarithmic || point.y >= y.low)) points.push_back({x(point.x), y(point.y)});
    }
    svg.line(points, series.stroke);
    for (const Point point : series.markers ? points : Polyline()) svg.circle(point, 3, series.stroke.colour);
    if (series.name.empty()) continue;
    svg.line({{legend.x, legend.y - 4}, {legend.x + 16, legend.y - 4}}, series.stroke);
    svg.text({legend.x + 20, legend.y}, series.name);
    legend.x += 32 + Svg::width_of(series.name);
  }
}

std::string plot(std::string_view title, const std::vector<Panel>& panels) {
  constexpr double width = 480;
  const double height = panels.size() == 1 ? 250 : 175;
  Svg svg({width, height * static_cast<double>(panels.size())}, title);
  double top = 0;
  for (const Panel& panel : panels) {
    draw_panel(svg, panel, {{0, top}, {width, top + height}});
    top += height;
  }
  return svg.str();
}

}  // namespace surgeline
