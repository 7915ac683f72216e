#pragma once

#include "tools/run/tool.h"

namespace surgeline {

/// Gives each cable that has a guard wire or a tray, and each site that has a tower, its factor and its current.
[[nodiscard]] Outcome map_shielding(const Request& request);

}  // namespace surgeline
