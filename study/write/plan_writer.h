#pragma once

#include "core/protection/plan.h"
#include "study/study.h"
#include "study/write/plan_pieces.h"

namespace surgeline {

/// Carries a batch's plan out on its study, assesses every line again, and adds the plan's own rows to the pieces.
/// `empty` is a buffer of the file that they are for. Throws InputError if the reassessment finds that a line which
/// passed now does not.
void add_plan(const Plan& plan, const Planning& planning, Study& study, const Rows& empty, PlanPieces& pieces,
              const Feedback& feedback);

}  // namespace surgeline
