#pragma once

#include "gis/hazard/surroundings.h"
#include "gis/topology/connect.h"

namespace surgeline {

/// Measures assumed drops as cables are read. Any thread may use it. The surroundings must outlive it.
[[nodiscard]] LayDrop drop_layer(const Crs& crs, const Surroundings& surroundings);

}  // namespace surgeline
