#pragma once

#include <optional>

#include "core/network/routes.h"
#include "gis/io/crs.h"

namespace surgeline {

/// Routes, with each point also on the plane where topology is worked out.
struct Survey {
  Routes routes;
  std::vector<Point> plane;
};

/// Measures geometry on the ellipsoid. It may be used from many threads at once.
class Surveyor {
 public:
  /// Geometry comes in `from` and is kept in `to`, the cables' CRS.
  Surveyor(const Crs& from, const Crs& to);

  /// Adds a strand for each part that has a length. Returns false, and adds none, if a point is not on the earth or a
  /// segment is longer than any cable.
  bool add_cable(std::vector<Polyline>& parts, Index cable, Survey& survey) const;

  /// A point in the cables' CRS and on the plane; empty if it is not on the earth.
  [[nodiscard]] std::optional<std::pair<Point, Point>> locate(Point point) const;

 private:
  bool to_degrees(Polyline& points) const;
  bool add_strand(Polyline& points, Index cable, Survey& survey) const;
  void divide(Point from, Point to, double length_m, Survey& survey) const;

  Transform to_cables_;
  Transform to_degrees_;
  std::optional<double> full_turn_;
  geod_geodesic ellipsoid_;
};

}  // namespace surgeline
