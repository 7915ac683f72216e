#pragma once

#include "core/network/point.h"

namespace surgeline {

/// Of any number of points, keeps a few that have the same convex hull.
class HullPoints {
 public:
  /// A point that is not finite is ignored.
  void add(Point point);

  [[nodiscard]] const Polyline& points() const { return points_; }

 private:
  static constexpr std::size_t least_room = 128;

  void thin();

  Polyline points_;
  std::size_t room_ = least_room;
  Box inside_;  ///< It lies within the hull, so that most points are dismissed at once.
};

}  // namespace surgeline
