#pragma once

#include "study/divide/divided_study.h"
#include "study/write/plan_writer.h"

namespace surgeline {

/// A budget is weighed across the areas of one batch at a time, so with one the batches are made this large.
inline constexpr std::size_t budget_batch_features = 250'000;

/// Plans every batch of a study that has been surveyed, and writes the protected plant's result with the plan's own
/// layers. The time limit and the budget are for all of it. Does not commit the output. Reports progress from 0 to 1.
void write_plan(DividedStudy& study, Planning planning, PlanPieces& pieces, OutputFile& output,
                const Feedback& feedback);

}  // namespace surgeline
