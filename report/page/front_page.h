#pragma once

#include "report/maps/zones.h"
#include "report/summary/summary.h"

namespace surgeline {

/// Lines that exceed, as a table. Where direct strikes were calculated it has their part, which a ratio of ∞ hides.
[[nodiscard]] TextTable exceeding_table(const ResultFile& result, const std::vector<LineRow>& lines);

/// What a manager needs after the verdict, as HTML that fits the rest of a printed page: any plan's cost, the map,
/// where to start, and the main causes. The footprint is in metres, and `areas` are its own, ranked.
[[nodiscard]] std::string front_page(const ResultFile& result, const Summary& summary, const Footprint& footprint,
                                     const std::vector<Zone>& areas);

}  // namespace surgeline
