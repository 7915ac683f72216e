#pragma once

#include <vector>

#include "gis/raster/raster_writer.h"

namespace surgeline {

/// How far a Gaussian of that standard deviation is followed, in cells.
[[nodiscard]] int smoothing_radius(double sigma_cells);

/// Spreads amounts over one tile of a raster with a Gaussian, and keeps their sum over all the tiles: what would fall
/// outside the raster goes to the rest. It has one or more planes of amounts.
class Blur {
 public:
  /// How the Gaussian ends. A `tapered` one is lowered until it meets 0, so that no square edge shows.
  enum class Edge : std::uint8_t { cut, tapered };

  /// The frame must outlive it.
  Blur(const Frame& frame, Cell tile, double sigma_cells, Edge edge, std::size_t planes);

  /// The cell is the raster's. One that is out of the tile's reach counts for nothing.
  void add(Cell cell, std::size_t plane, double amount);

  /// Adds a plane to the tile's cells. The kernel is separable, and rows that hold nothing cost nothing.
  void spread(std::size_t plane, std::span<float> cells) const;

  /// The share of an amount that stays in its own cell.
  [[nodiscard]] double peak() const { return weight(0) * weight(0); }

 private:
  [[nodiscard]] double weight(std::int64_t offset) const { return kernel_[static_cast<std::size_t>(offset + radius_)]; }
  [[nodiscard]] double share_inside(std::int64_t at, std::int64_t size) const;

  const Frame& frame_;
  Cell corner_;
  std::int64_t radius_;
  std::vector<double> kernel_;
  std::vector<std::vector<std::vector<double>>> amounts_;  ///< By plane, row and column, with the radius as a margin.
};

}  // namespace surgeline
