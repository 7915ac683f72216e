#pragma once

#include "core/protection/plan.h"
#include "study/study.h"

namespace surgeline {

/// What a plan says of its money.
struct Pricing {
  bool illustrative = true;
  std::string currency;              ///< May be empty.
  std::optional<double> fault_cost;  ///< Of one damage.
};

/// Carries the plan out on the study, assesses every line again, and writes that result with the plan's own layers.
/// Does not commit the output. Throws InputError if the reassessment finds that a line which passed now does not.
void write_plan(const Plan& plan, const Planning& planning, const Pricing& pricing, Study& study, OutputFile& output,
                const Feedback& feedback);

}  // namespace surgeline
