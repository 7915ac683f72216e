#pragma once

#include "report/maps/zones.h"

namespace surgeline {

/// Above this many points, an overview map shows areas in place of cables.
inline constexpr std::size_t max_overview_points = 40'000;

/// A name at a place of the footprint.
using PlaceName = std::pair<std::string, Point>;

/// The plant with a legend and a scale bar, as SVG of bounded size. A small one shows causes on the cables and verdicts
/// at the ends; a large one, the share of lines that exceed in each exchange area, or in squares if those are many.
/// The footprint is in metres, and `areas` are its own, ranked. A name that would cover an earlier one is left out.
[[nodiscard]] std::string overview_map(const Footprint& footprint, const std::vector<Zone>& areas,
                                       const std::vector<PlaceName>& names);

/// The number of lines in each class of risk, as SVG.
[[nodiscard]] std::string risk_distribution(const Footprint& footprint);

}  // namespace surgeline
