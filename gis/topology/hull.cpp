#include "gis/topology/hull.h"

#include <cmath>

namespace surgeline {
namespace {

/// False wherever rounding leaves a doubt, so that no corner of the hull is lost.
bool surely_turns_right(Point a, Point b, Point c) {
  const double left = (b.x - a.x) * (c.y - a.y);
  const double right = (b.y - a.y) * (c.x - a.x);
  return right - left > 1e-12 * (std::abs(left) + std::abs(right));
}

/// One side of the hull of sorted points, by Andrew's monotone chain.
template <class Iterator>
Polyline hull_side(Iterator first, Iterator end) {
  Polyline chain;
  for (; first != end; ++first) {
    while (chain.size() > 1 && surely_turns_right(chain[chain.size() - 2], chain.back(), *first)) chain.pop_back();
    chain.push_back(*first);
  }
  return chain;
}

/// A box that has one of the points beyond each of its corners, and so is within their hull. It may be empty.
Box box_within(const Polyline& points) {
  const auto [south_west, north_east] = std::ranges::minmax(points, {}, [](Point at) { return at.x + at.y; });
  const auto [north_west, south_east] = std::ranges::minmax(points, {}, [](Point at) { return at.x - at.y; });
  return {{std::max(south_west.x, north_west.x), std::max(south_west.y, south_east.y)},
          {std::min(south_east.x, north_east.x), std::min(north_west.y, north_east.y)}};
}

void sort_distinct(Polyline& points) {
  std::sort(points.begin(), points.end());
  points.erase(std::unique(points.begin(), points.end()), points.end());
}

}  // namespace

void HullPoints::add(Point point) {
  if (!std::isfinite(point.x + point.y)) return;
  if (point.x > inside_.low.x && point.x < inside_.high.x && point.y > inside_.low.y && point.y < inside_.high.y)
    return;
  points_.push_back(point);
  if (points_.size() >= room_) thin();
}

void HullPoints::thin() {
  sort_distinct(points_);
  const Polyline lower = hull_side(points_.begin(), points_.end());
  const Polyline upper = hull_side(points_.rbegin(), points_.rend());
  points_.assign(lower.begin(), lower.end());
  points_.insert(points_.end(), upper.begin(), upper.end());
  sort_distinct(points_);
  inside_ = box_within(points_);
  room_ = std::max(least_room, 2 * points_.size());
}

}  // namespace surgeline
