#pragma once

#include <vector>

#include "study/divide/sketch.h"

namespace surgeline {

/// Some whole groups of linked features, which are held in memory together.
struct BatchSize {
  std::size_t features = 0;
  unsigned part = 1;
};

/// Where a feature is, to about half a kilometre.
[[nodiscard]] std::uint32_t district_of(Point on_plane);

/// Shares the groups evenly among the parts, neighbours together, and then each part's among batches of about `least`
/// features or more. `groups` has the lowest feature of each feature's group, and is left with its batch. The batches
/// come in the order of their parts.
[[nodiscard]] std::vector<BatchSize> make_batches(std::vector<Index>& groups, std::vector<std::uint32_t> districts,
                                                  unsigned parts, std::size_t least);

}  // namespace surgeline
