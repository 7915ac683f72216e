#pragma once

#include "gis/topology/drawing.h"

/// What the cables that are left out tell about the sites.
namespace surgeline {

/// The remotes in service that a fibre in service names as its end, or comes within the sites' snapping distance of.
[[nodiscard]] std::vector<Index> fibre_fed_remotes(const Drawing& drawing, const Snapping& snapping);

/// For each of some sites, a cable that is left out and that it belongs to, or `no_index`. A joint may be anywhere on
/// the cable; any other site must be at an end.
[[nodiscard]] std::vector<Index> left_out_cables_at(const std::vector<Index>& sites, const Drawing& drawing,
                                                    const Snapping& snapping);

}  // namespace surgeline
