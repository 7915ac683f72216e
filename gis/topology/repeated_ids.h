#pragma once

#include "core/network/plant.h"
#include "core/network/problem.h"

namespace surgeline {

struct Repeat {
  Index first = 0;  ///< The first feature that has the id.
  Index count = 0;
};

/// The ids that several copper cables, or several sites, in service share.
struct RepeatedIds {
  std::vector<Repeat> cables;
  std::vector<Repeat> sites;
};

[[nodiscard]] RepeatedIds find_repeated_ids(const Plant& plant);
void report_repeated_ids(const Plant& plant, const RepeatedIds& repeated, Problems& problems);

}  // namespace surgeline
