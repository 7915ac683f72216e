#pragma once

#include "gis/geopackage/geopackage.h"
#include "text/vocabulary/vocabulary.h"

namespace surgeline {

/// A layer of cables or sites in our own terms, which `assess` reads with no settings.
[[nodiscard]] Layer plant_layer(Role role);

}  // namespace surgeline
