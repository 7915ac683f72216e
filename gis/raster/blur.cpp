#include "gis/raster/blur.h"

#include <cmath>
#include <numeric>

namespace surgeline {
namespace {

constexpr std::int64_t tile_side = RasterWriter::tile_side;

}  // namespace

int smoothing_radius(double sigma_cells) { return static_cast<int>(std::ceil(3 * sigma_cells)); }

Blur::Blur(const Frame& frame, Cell tile, double sigma_cells, Edge edge, std::size_t planes)
    : frame_(frame),
      corner_{tile.column * tile_side, tile.row * tile_side},
      radius_(smoothing_radius(sigma_cells)),
      amounts_(planes, std::vector<std::vector<double>>(static_cast<std::size_t>(tile_side + 2 * radius_))) {
  const auto bell = [&](std::int64_t i) {
    return i == 0 ? 1 : std::exp(-std::pow(static_cast<double>(i) / sigma_cells, 2) / 2);
  };
  const double floor = edge == Edge::tapered ? bell(radius_ + 1) : 0;
  for (std::int64_t i = -radius_; i <= radius_; ++i) kernel_.push_back(bell(i) - floor);
  const double sum = std::accumulate(kernel_.begin(), kernel_.end(), 0.0);
  for (double& each : kernel_) each /= sum;
}

double Blur::share_inside(std::int64_t at, std::int64_t size) const {
  if (at >= radius_ && at + radius_ < size) return 1;
  double share = 0;
  for (auto i = std::max(-radius_, -at); i <= std::min(radius_, size - 1 - at); ++i) share += weight(i);
  return share;
}

void Blur::add(Cell cell, std::size_t plane, double amount) {
  auto& rows = amounts_[plane];
  const auto row = static_cast<std::size_t>(cell.row - corner_.row + radius_);
  const auto column = static_cast<std::size_t>(cell.column - corner_.column + radius_);
  if (amount == 0 || row >= rows.size() || column >= rows.size()) return;
  rows[row].resize(rows.size());
  rows[row][column] += amount / share_inside(cell.column, frame_.columns) / share_inside(cell.row, frame_.rows);
}

void Blur::spread(std::size_t plane, std::span<float> cells) const {
  const auto reach = [this](std::size_t padded, auto visit) {
    const std::int64_t centre = static_cast<std::int64_t>(padded) - radius_;
    for (auto i = std::max<std::int64_t>(0, centre - radius_); i <= std::min(tile_side - 1, centre + radius_); ++i)
      visit(static_cast<std::size_t>(i), weight(i - centre));
  };
  const auto& rows = amounts_[plane];
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (rows[row].empty()) continue;
    std::array<float, tile_side> along{};
    for (std::size_t column = 0; column < rows.size(); ++column) {
      if (const double amount = rows[row][column]; amount != 0)
        reach(column, [&](std::size_t at, double share) { along[at] += static_cast<float>(share * amount); });
    }
    reach(row, [&](std::size_t at, double share) {
      const auto out = cells.subspan(at * tile_side, tile_side);
      for (std::size_t i = 0; i < tile_side; ++i) out[i] += static_cast<float>(share) * along[i];
    });
  }
}

}  // namespace surgeline
