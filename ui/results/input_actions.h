#pragma once

#include "ui/run/live_plant.h"
#include "ui/run/run.h"

namespace surgeline::ui {

/// Selects, in the planner's own layers, the cables that an exceeding line runs on. Returns how many.
int select_exceeding(const LivePlant& live, const Run& run);

/// Joins the result's fields onto the planner's cable layers, in the project only. Throws InputError if ids repeat.
void join_risk_fields(const LivePlant& live, const Run& run);

}  // namespace surgeline::ui
