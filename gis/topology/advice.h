#pragma once

#include "gis/topology/connect.h"

/// What a planner could choose to get more of a map assessed, with what each choice would connect.
namespace surgeline {

struct LikelyExchange {
  std::string id;  ///< Of a site or a node; empty where there is only a position.
  Point place;
  std::string why;
  std::size_t cables = 0;  ///< In the part that it would feed.
  double length_m = 0;
};

/// For the largest parts that have no exchange: the sites in `hinted`, the point that the cables run from, and the one
/// where most pairs meet.
[[nodiscard]] std::vector<LikelyExchange> likely_exchanges(const Model& model, const std::vector<Index>& hinted);

struct SnapChoice {
  double snap_m = 0;
  std::size_t parts = 0;
  std::size_t cables_fed = 0;
  std::size_t loops = 0;
};

/// The present distance, and then up to three wider ones that the gaps suggest and that join some parts. Each is tried
/// on a copy of the plant as it was drawn. Empty if no wider one helps.
[[nodiscard]] std::vector<SnapChoice> snap_choices(const Drawing& as_drawn, const Snapping& snapping,
                                                   const Feedback& feedback);

}  // namespace surgeline
