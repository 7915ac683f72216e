#pragma once

#include "core/protection/inner_places.h"
#include "gis/topology/drawing.h"

namespace surgeline {

/// The places inside cables where a new joint would attach to its own cable, and at that point, when the plan is read
/// back from its drawing. `passing` is any copper nearby that the model lacks.
[[nodiscard]] std::vector<InnerPlace> clear_places(const Model& model, const Plane& plane, const Drawing& passing,
                                                   const Snapping& snapping);

}  // namespace surgeline
