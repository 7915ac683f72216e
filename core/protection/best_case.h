#pragma once

#include "core/protection/route_options.h"

namespace surgeline {

/// False only if no choice among the `allowed` ones of the route's measures lets the line pass its cautious reading.
///
/// A measure can move nodes and can raise a risk, so to fit them all proves nothing. This follows K.46's equations
/// along every way of cutting the line, in each direction, with each factor at the best that the measures could make
/// it. It adds the work done to `effort`.
[[nodiscard]] bool may_pass(const RouteOptions& route, const std::vector<bool>& allowed, const Model& model,
                            std::size_t& effort);

}  // namespace surgeline
