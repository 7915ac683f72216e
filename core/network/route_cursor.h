#pragma once

#include <vector>

#include "core/network/model.h"

namespace surgeline {

/// The geometry of the route to one step, kept as a stack so that steps taken in their order share it.
class RouteCursor {
 public:
  /// A shared stretch with more points than this is thinned by `slice`.
  static constexpr std::size_t max_shared_points = 256;

  /// The arguments must outlive it.
  RouteCursor(const Model& model, const Area& area) : model_(model), area_(area) {}

  void move_to(Index target);

  [[nodiscard]] Point point_at(double chainage_m) const { return point_along(points_, along_m_, chainage_m); }

  /// The chainage of the route's nearest approach to a point, if that is within `reach` in the units of the CRS.
  [[nodiscard]] std::optional<double> chainage_near(Point point, double reach) const;

  /// The chainage of the last branch point before the current step's end; 0 if there is none.
  [[nodiscard]] double last_branch_m() const { return levels_.back().branch_m; }

  /// The route between two chainages. The part that it shares with the route before the last move is thinned to
  /// `max_shared_points`, so that a long trunk is not stored in full once for every drop.
  [[nodiscard]] Polyline slice(double from_m, double to_m) const;

 private:
  struct Level {
    std::size_t points = 0;
    double branch_m = 0;
  };

  void push(const Step& step);

  const Model& model_;
  const Area& area_;
  std::vector<Index> path_;
  std::vector<Level> levels_;
  Polyline points_;
  std::vector<double> along_m_;
  std::size_t shared_points_ = 0;
};

}  // namespace surgeline
