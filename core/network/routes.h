#pragma once

#include <span>
#include <vector>

#include "core/network/point.h"

namespace surgeline {

/// One unbroken part of a cable's geometry. Its points run in an order that does not depend on how it was drawn.
struct Strand {
  Index cable = 0;
  Index first_point = 0;
  Index point_count = 0;  ///< At least 2.
  bool reversed = false;  ///< It was drawn from its last point to its first.
};

/// The geometry of all cables. The last three lists have one entry for each point.
struct Routes {
  std::vector<Strand> strands;  ///< In the order of their cables.
  std::vector<Point> points;    ///< In the cables' CRS.
  std::vector<double> along_m;  ///< Distance from the strand's first point.
  std::vector<bool> drawn;      ///< False for a point put in to keep a long segment true in other projections.

  [[nodiscard]] std::span<const Point> points_of(Index strand) const {
    return std::span(points).subspan(strands[strand].first_point, strands[strand].point_count);
  }
  [[nodiscard]] std::span<const double> along_of(Index strand) const {
    return std::span(along_m).subspan(strands[strand].first_point, strands[strand].point_count);
  }
  [[nodiscard]] double length_m(Index strand) const { return along_of(strand).back(); }
  [[nodiscard]] Point point_at(Index strand, double at_m) const;
  [[nodiscard]] Point middle(Index strand) const { return point_at(strand, length_m(strand) / 2); }

  /// The first of a cable's strands, and the one after its last.
  [[nodiscard]] std::pair<Index, Index> strands_of(Index cable) const;

  /// Makes a strand longer than it is drawn, evenly along it.
  void stretch(Index strand, double factor);

  /// The strand as it was drawn.
  [[nodiscard]] Polyline drawing(Index strand) const;

  /// Adds other routes, whose cables are numbered from `first_cable`.
  void append(const Routes& other, Index first_cable);
};

/// The point at `at_m` on a polyline whose points lie at the rising distances `along_m`.
[[nodiscard]] Point point_along(std::span<const Point> points, std::span<const double> along_m, double at_m);

}  // namespace surgeline
