#pragma once

#include "gis/topology/joins.h"

/// What is reported while cables are joined and sites attached.
namespace surgeline {

/// Reports each node whose cables, or whose site, are drawn apart. Where that is too far to be a fault of drawing, the
/// routes through it are put in doubt. A site that has no position gets its node's.
void check_nodes(Drawing& drawing, const Spots& spots, const Snapping& snapping, Problems& problems);

/// Flags and reports each cable's end and each site that could as well have joined another cable.
void report_tosses(Drawing& drawing, const Spots& spots, Joins& joins, const std::vector<Toss>& of_sites,
                   Problems& problems);

void report_drop(const Drawing& drawing, Index site, Index drop_strand, Index onto_strand, Problems& problems);

}  // namespace surgeline
