#include "gis/hazard/grid_sampler.h"

#include "gis/hazard/grid_digest.h"

namespace surgeline {
namespace {

/// No real segment is this long in any unit: it has jumped the edge of a world projection, or has no image in it.
constexpr double torn = 1e7;

}  // namespace

Profiles GridSampler::sample(const Routes& routes, Index first, Index end) const {
  Profiles profiles;
  if (first == end) return profiles;
  const Index offset = routes.strands[first].first_point;
  const auto last = routes.points_of(end - 1);
  Polyline points(routes.points.data() + offset, last.data() + last.size());
  to_grid_.apply(points);

  Grid::Reader reader(*grid_);
  for (Index strand = first; strand < end; ++strand) {
    const auto along_m = routes.along_of(strand);
    const Point* own = &points[routes.strands[strand].first_point - offset];
    for (std::size_t i = 1; i < along_m.size(); ++i)
      add_segment(own[i - 1], own[i], along_m[i - 1], along_m[i], reader, profiles);
    profiles.close_strand();
  }
  return profiles;
}

std::vector<double> GridSampler::values_at(Polyline points) const {
  to_grid_.apply(points);
  Grid::Reader reader(*grid_);
  std::vector<double> values;
  for (const Point point : points) values.push_back(reader.value_at(grid_->beside(point, grid_->middle_x())));
  return values;
}

std::optional<std::uint64_t> GridSampler::digest() const { return grid_digest(grid_->files()); }

void GridSampler::add_segment(Point from, Point to, double from_m, double to_m, Grid::Reader& reader,
                              Profiles& profiles) const {
  from = grid_->beside(from, grid_->middle_x());
  to = grid_->beside(to, from.x);
  if (!(std::abs(to.x - from.x) < torn && std::abs(to.y - from.y) < torn)) {
    profiles.extend((from_m + to_m) / 2, reader.value_at(from));
    profiles.extend(to_m, reader.value_at(to));
    return;
  }
  if (grid_->is_uneven()) {
    double behind = 0;
    for (const double share : grid_->crossings(from, to)) {
      if (share > behind)
        profiles.extend(std::lerp(from_m, to_m, share), reader.value_at(between(from, to, (behind + share) / 2)));
      behind = share;
    }
    return;
  }
  Point a = grid_->to_cells(from);
  Point b = grid_->to_cells(to);
  const double columns = grid_->columns();
  const double rows = grid_->rows();
  if (std::max(a.x, b.x) < 0 || std::min(a.x, b.x) > columns || std::max(a.y, b.y) < 0 || std::min(a.y, b.y) > rows) {
    profiles.extend(to_m, NAN);
    return;
  }
  // A segment along the grid's far edge belongs to the last cells, as one along the near edge does to the first.
  if (a.x == columns && b.x == columns) a.x = b.x = columns - 0.5;
  if (a.y == rows && b.y == rows) a.y = b.y = rows - 0.5;
  traverse(a, b, [&](Cell cell, double until) {
    profiles.extend(until >= 1 ? to_m : from_m + (to_m - from_m) * until, reader.value(cell));
  });
}

}  // namespace surgeline
