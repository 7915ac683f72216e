#pragma once

#include "study/study.h"

/// The rows that sum an exchange area up.
namespace surgeline {

/// Its stretches that cause most damage, for the layer `causes`.
void add_causes(Rows& rows, const Model& model, const Area& area, const AreaAssessment& assessed);

/// Its outline and its totals, for the layer `areas`. `full_turn` is that of the CRS.
void add_area(Rows& rows, const Model& model, const Area& area, const AreaAssessment& assessed,
              std::optional<double> full_turn);

}  // namespace surgeline
