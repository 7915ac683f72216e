#pragma once

#include "gis/tools/tool.h"

namespace surgeline::gis {

/// Gives each cable that has a guard wire or a tray, and each site that has a tower, its factor and its current.
[[nodiscard]] Outcome map_shielding(const Request& request);

}  // namespace surgeline::gis
