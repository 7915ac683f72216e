#pragma once

#include <functional>

#include "core/network/model.h"

namespace surgeline {

/// A point inside an edge where a new joint could go.
struct InnerPlace {
  Index edge = 0;
  double at_m = 0;  ///< Along its strand.
};

/// Points that divide each long edge of a line equally, 200 m or more apart, in the order of the edges. `is_clear` is
/// asked of each with its strand: a joint that stands by another cable might be taken for that one's.
[[nodiscard]] std::vector<InnerPlace> find_inner_places(const Model& model,
                                                        const std::function<bool(Index, double)>& is_clear);

/// Makes each place a vertex. That changes no verdict and no line's order, and offers the place to `find_slots`.
void divide_edges(const std::vector<InnerPlace>& places, Model& model);

}  // namespace surgeline
