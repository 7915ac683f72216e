#pragma once

#include "core/network/plant.h"
#include "core/network/problem.h"

namespace surgeline {

/// Reports each id that several copper cables, or several sites, in service share.
void report_repeated_ids(const Plant& plant, Problems& problems);

}  // namespace surgeline
