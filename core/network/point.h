#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <limits>
#include <vector>

namespace surgeline {

/// A position in a list of cables, sites, vertices or the like.
using Index = std::uint32_t;
inline constexpr Index no_index = std::numeric_limits<Index>::max();

/// Easting and northing, or longitude and latitude, in that order whatever the CRS declares.
struct Point {
  double x = 0;
  double y = 0;
  auto operator<=>(const Point&) const = default;  // NOLINT(modernize-use-nullptr): it misreads <=>
};

using Polyline = std::vector<Point>;

/// The point at `share` of the way from `a` to `b`.
[[nodiscard]] inline Point between(Point a, Point b, double share) {
  return share >= 1 ? b : Point{a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

/// The share of the way from `a` to `b` that is nearest to a point, and the square of the distance there.
[[nodiscard]] inline std::pair<double, double> nearest_on_segment(Point a, Point b, Point point) {
  const Point along{b.x - a.x, b.y - a.y};
  const Point offset{point.x - a.x, point.y - a.y};
  const double span = along.x * along.x + along.y * along.y;
  const double share = span > 0 ? std::clamp((offset.x * along.x + offset.y * along.y) / span, 0.0, 1.0) : 0;
  const Point gap{offset.x - share * along.x, offset.y - share * along.y};
  return {share, gap.x * gap.x + gap.y * gap.y};
}

struct Box {
  Point low{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
  Point high{-std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

  void include(Point point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  [[nodiscard]] bool empty() const { return low.x > high.x; }
  [[nodiscard]] Point centre() const { return between(low, high, 0.5); }
};

}  // namespace surgeline
