#include "tools/strike/scene_finder.h"

#include <cmath>
#include <numbers>

namespace surgeline {

SceneFinder::SceneFinder(const std::vector<Scene>& scenes, const Crs& crs, double radius_m)
    : scenes_(scenes), radius_m_(radius_m), to_degrees_(crs, crs.geographic()), ellipsoid_(crs.ellipsoid()) {
  // The origin comes back through a projection, which may move it a little.
  constexpr double slack_m = 100;
  double mean_m = 0;
  for (const Scene& scene : scenes) {
    const auto& [low, high] = scene.metres;
    const double farthest_m = std::hypot(std::max(-low.x, high.x), std::max(-low.y, high.y));
    const Ball& ball = balls_.emplace_back(Ball{spot_of(scene.plane.from_metres({})), farthest_m + radius_m + slack_m});
    if (!std::isfinite(ball.centre[0] + ball.radius_m))
      throw InputError("Exchange {}: it has no place on the earth. Check the network's CRS.", scene.area->exchange_id);
    mean_m += ball.radius_m / static_cast<double>(scenes.size());
    cube_m_ = std::max(cube_m_, ball.radius_m / 8);
  }
  cube_m_ = std::max(cube_m_, 2 * mean_m);
  for (Index scene = 0; scene < balls_.size(); ++scene) {
    const Cube low = cube_of(balls_[scene].centre, -balls_[scene].radius_m);
    const Cube high = cube_of(balls_[scene].centre, balls_[scene].radius_m);
    for (std::int64_t x = low[0]; x <= high[0]; ++x) {
      for (std::int64_t y = low[1]; y <= high[1]; ++y) {
        for (std::int64_t z = low[2]; z <= high[2]; ++z) cubes_[{x, y, z}].push_back(scene);
      }
    }
  }
}

SceneFinder::Spot SceneFinder::spot_of(Point place) const {
  const Point degrees = to_degrees_(place);
  const double longitude = degrees.x * std::numbers::pi / 180;
  const double latitude = degrees.y * std::numbers::pi / 180;
  const double eccentricity_squared = ellipsoid_.f * (2 - ellipsoid_.f);
  const double sine = std::sin(latitude);
  const double normal_m = ellipsoid_.a / std::sqrt(1 - eccentricity_squared * sine * sine);
  const double from_axis_m = normal_m * std::cos(latitude);
  return {from_axis_m * std::cos(longitude), from_axis_m * std::sin(longitude),
          normal_m * (1 - eccentricity_squared) * sine};
}

SceneFinder::Cube SceneFinder::cube_of(const Spot& spot, double shift_m) const {
  const auto along = [&](double metres) { return static_cast<std::int64_t>(std::floor((metres + shift_m) / cube_m_)); };
  return {along(spot[0]), along(spot[1]), along(spot[2])};
}

void SceneFinder::for_each_near(Point place, const std::function<void(Index, Point)>& visit) const {
  const Spot spot = spot_of(place);
  const auto cube = std::isfinite(spot[0]) ? cubes_.find(cube_of(spot)) : cubes_.end();
  if (cube == cubes_.end()) return;
  for (const Index scene : cube->second) {
    const auto& [centre, reach_m] = balls_[scene];
    if (std::hypot(spot[0] - centre[0], spot[1] - centre[1], spot[2] - centre[2]) > reach_m) continue;
    const Point metres = scenes_[scene].plane.to_metres(place);
    if (scenes_[scene].distance_m(metres) <= radius_m_) visit(scene, metres);
  }
}

}  // namespace surgeline
