#pragma once

#include <array>
#include <map>

#include "tools/strike/scene.h"

namespace surgeline {

/// Finds the scenes that are within a radius of a place, in a time that does not grow with their number.
class SceneFinder {
 public:
  /// The scenes must outlive it. Places are in `crs`.
  SceneFinder(const std::vector<Scene>& scenes, const Crs& crs, double radius_m);

  /// Calls `visit(scene's position, the place on its plane)` for each, in their order.
  void for_each_near(Point place, const std::function<void(Index, Point)>& visit) const;

 private:
  /// Metres from the earth's centre, which have no seam at a pole or the antimeridian.
  using Spot = std::array<double, 3>;
  using Cube = std::array<std::int64_t, 3>;

  /// It holds every place that is near a scene, since no chord is longer than its way over the ground.
  struct Ball {
    Spot centre{};
    double radius_m = 0;
  };

  [[nodiscard]] Spot spot_of(Point place) const;
  [[nodiscard]] Cube cube_of(const Spot& spot, double shift_m = 0) const;

  const std::vector<Scene>& scenes_;
  double radius_m_;
  Transform to_degrees_;
  geod_geodesic ellipsoid_;
  std::vector<Ball> balls_;
  double cube_m_ = 0;
  std::map<Cube, std::vector<Index>> cubes_;
};

}  // namespace surgeline
