#pragma once

#include "core/transient/storm.h"
#include "gis/io/local_plane.h"
#include "study/study.h"
#include "tools/run/request.h"

namespace surgeline {

/// The most cells and time steps of one area, and the most cells times steps times strokes of a run.
inline constexpr double max_cells = 1e6;
inline constexpr double max_steps = 2e5;
inline constexpr double max_work = 2e12;

/// Throws InputError for options that contradict each other.
[[nodiscard]] transient::Experiment experiment_of(const Request& request);

/// From "X,Y". Throws InputError if it is not that.
[[nodiscard]] Point point_of(const Arguments& arguments, OptionName option);

/// An exchange area, or one of its lines, on a plane of its own.
struct Scene {
  const Area* area = nullptr;
  Index only = no_index;  ///< The line, if it is taken alone.
  LocalPlane plane;
  Box metres;
  double length_m = 0;

  /// To its bounds.
  [[nodiscard]] double distance_m(Point point_m) const;
};

/// One for each area that has lines, or else the one for a line.
[[nodiscard]] std::vector<Scene> scenes_of(const Study& study, const std::string& line_id);

/// Throws InputError if the mesh would be too large, or rests on a value or a soil that is not known.
[[nodiscard]] transient::Mesh mesh_of(const Model& model, const Scene& scene, const transient::Experiment& experiment);

/// Throws InputError, with the estimate, if a run of that many cell steps is over the limit.
void check_work(double work, double strokes);

}  // namespace surgeline
