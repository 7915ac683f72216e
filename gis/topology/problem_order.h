#pragma once

#include "core/network/problem.h"

namespace surgeline {

/// Bytes by which problems sort, so that their order does not depend on how a run is divided. Those of reading have
/// none: they come first, in the order in which they were found. Those of connecting follow, by kind, feature and
/// place.
[[nodiscard]] std::string problem_key(std::string_view code, std::string_view feature_id, std::optional<Point> place,
                                      std::string_view message);

/// Those of an exchange area come last, by its id. So do all its rows in other layers.
[[nodiscard]] inline std::string area_key(std::string_view exchange_id) {
  return std::string("\xff").append(exchange_id);
}

void sort_problems(Problems& problems);

}  // namespace surgeline
