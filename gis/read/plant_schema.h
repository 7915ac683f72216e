#pragma once

#include "gis/geopackage/geopackage.h"
#include "gis/read/vocabulary.h"

namespace surgeline::gis {

/// A layer of cables or sites in our own terms, which `assess` reads with no settings.
[[nodiscard]] Layer plant_layer(Role role);

}  // namespace surgeline::gis
