#include "core/network/route_cursor.h"

#include <cmath>

namespace surgeline {
namespace {

/// The positions in a rising list of the values strictly between two limits.
std::pair<std::size_t, std::size_t> strictly_between(std::span<const double> values, double low, double high) {
  const auto first = std::upper_bound(values.begin(), values.end(), low);
  const auto end = std::lower_bound(first, values.end(), high);
  return {static_cast<std::size_t>(first - values.begin()), static_cast<std::size_t>(end - values.begin())};
}

}  // namespace

void RouteCursor::move_to(Index target) {
  const auto pop = [this](std::size_t depth) {
    levels_.resize(depth);
    shared_points_ = depth == 0 ? 0 : levels_.back().points;
    points_.resize(shared_points_);
    along_m_.resize(shared_points_);
  };
  walk_to(area_, path_, target, pop, [this](Index step) { push(area_.steps[step]); });
}

void RouteCursor::push(const Step& step) {
  if (step.parent == no_index) {
    levels_.emplace_back();
    return;
  }
  const Routes& routes = model_.plant.routes;
  const Edge& edge = model_.network.edges[step.edge];
  const double start_m = along_m_.empty() ? 0 : along_m_.back();
  const double entry_m = step.forward ? edge.from_m : edge.to_m;
  const auto add = [&](Point point, double at_m) {
    if (!points_.empty() && points_.back() == point) return;
    points_.push_back(point);
    along_m_.push_back(start_m + (step.forward ? at_m - entry_m : entry_m - at_m));
  };

  const auto points = routes.points_of(edge.strand);
  const auto along_m = routes.along_of(edge.strand);
  const auto [first, end] = strictly_between(along_m, edge.from_m, edge.to_m);
  add(routes.point_at(edge.strand, entry_m), entry_m);
  for (std::size_t i = first; i < end; ++i) {
    const std::size_t point = step.forward ? i : end - 1 - (i - first);
    add(points[point], along_m[point]);
  }
  const double exit_m = step.forward ? edge.to_m : edge.from_m;
  points_.push_back(routes.point_at(edge.strand, exit_m));
  along_m_.push_back(start_m + edge.length_m());
  levels_.push_back(
      {.points = points_.size(), .branch_m = area_.steps[step.parent].branches ? start_m : levels_.back().branch_m});
}

std::optional<double> RouteCursor::chainage_near(Point point, double reach) const {
  std::optional<double> found;
  for (std::size_t i = 1; i < points_.size(); ++i) {
    const auto [share, squared] = nearest_on_segment(points_[i - 1], points_[i], point);
    if (squared > reach * reach) continue;
    reach = std::sqrt(squared);
    found = std::lerp(along_m_[i - 1], along_m_[i], share);
  }
  return found;
}

Polyline RouteCursor::slice(double from_m, double to_m) const {
  const auto [first, end] = strictly_between(along_m_, from_m, to_m);
  const std::size_t shared_end = std::clamp(shared_points_, first, end);
  const std::size_t stride = (shared_end - first) / max_shared_points + 1;
  Polyline line;
  line.reserve((shared_end - first) / stride + end - shared_end + 4);
  line.push_back(point_at(from_m));
  for (std::size_t i = first; i + 1 < shared_end; i += stride) line.push_back(points_[i]);
  for (std::size_t i = shared_end > first ? shared_end - 1 : first; i < end; ++i) line.push_back(points_[i]);
  line.push_back(point_at(to_m));
  return line;
}

}  // namespace surgeline
