#pragma once

#include "core/network/area_assessment.h"

namespace surgeline {

/// Warns where an area's lines have a flash density or resistivity that is rare on earth, and names the likely unit.
void check_plausibility(const Area& area, AreaAssessment& assessment);

}  // namespace surgeline
