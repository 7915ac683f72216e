#pragma once

#include "core/network/model.h"
#include "gis/topology/plane.h"

namespace surgeline::gis {

/// Reports each part that no exchange feeds, at the narrowest gap between it and the plant that is fed.
void report_unfed(const Model& model, const Plane& plane, Problems& problems);

/// Reports each id that several cables, or several sites, share.
void report_repeated_ids(const Plant& plant, Problems& problems);

}  // namespace surgeline::gis
