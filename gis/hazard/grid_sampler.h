#pragma once

#include "gis/hazard/grid.h"

namespace surgeline {

/// Follows each strand cell by cell, in the grid's own CRS.
class GridSampler : public Sampler {
 public:
  GridSampler(std::shared_ptr<const Grid> grid, const Crs& cables)
      : grid_(std::move(grid)), to_grid_(cables, grid_->crs()) {}

  [[nodiscard]] Profiles sample(const Routes& routes, Index first, Index end) const override;
  [[nodiscard]] std::vector<double> values_at(Polyline points) const override;
  [[nodiscard]] std::optional<std::uint64_t> digest() const override;
  [[nodiscard]] std::vector<std::string> warnings() const override { return grid_->warnings(); }

 private:
  void add_segment(Point from, Point to, double from_m, double to_m, Grid::Reader& reader, Profiles& profiles) const;

  std::shared_ptr<const Grid> grid_;
  Transform to_grid_;
};

}  // namespace surgeline
