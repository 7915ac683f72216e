#pragma once

#include "study/divide/divided_plant.h"

namespace surgeline {

/// Connects every batch once, to settle what they need of each other: names that are unique in the whole plant, the
/// plant nearest to each stray, and the totals. Reports progress from 0 to 1.
void survey(DividedPlant& plant, const Snapping& snapping, const OutputFile& beside, const Feedback& feedback);

}  // namespace surgeline
