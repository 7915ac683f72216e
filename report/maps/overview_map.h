#pragma once

#include "report/maps/footprint.h"

namespace surgeline {

/// Above this many points, an overview map shows squares in place of cables.
inline constexpr std::size_t max_overview_points = 40'000;

/// The plant by its worst risk, with a legend and a scale bar, as SVG of bounded size. The footprint is in metres.
[[nodiscard]] std::string overview_map(const Footprint& footprint);

/// The number of lines in each class of risk, as SVG.
[[nodiscard]] std::string risk_distribution(const Footprint& footprint);

}  // namespace surgeline
