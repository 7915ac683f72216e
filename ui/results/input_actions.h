#pragma once

#include "ui/map/assessment.h"

namespace surgeline::ui {

/// Selects, in the planner's own layers, the cables that an exceeding line runs on. Returns how many.
int select_exceeding(const Assessment& assessment);

/// Joins the result's fields onto the planner's cable layers, in the project only. Throws InputError if ids repeat.
void join_risk_fields(const Assessment& assessment);

}  // namespace surgeline::ui
