#pragma once

#include "gis/topology/joins.h"

namespace surgeline::gis {

/// Builds the network from the plant's geometry, and reports duplicates and sites that attach to nothing.
/// Neither the direction of drawing nor the order of features changes it.
[[nodiscard]] Network connect(const Plant& plant, const Plane& plane, const Snapping& snapping, Problems& problems,
                              const Feedback& feedback);

}  // namespace surgeline::gis
