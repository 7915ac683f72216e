#pragma once

#include "core/protection/plan.h"
#include "study/write/plan_writer.h"
#include "tools/option/option.h"

namespace surgeline {

/// The prices and restrictions, which a settings file may hold.
[[nodiscard]] Options planning_options();

/// Throws InputError for a missing price or an impossible restriction.
[[nodiscard]] Planning planning_of(const Arguments& arguments);

/// Whether no price was given, so that the illustrative ones apply.
[[nodiscard]] bool prices_are_illustrative(const Arguments& arguments);

/// Throws InputError if a forbidden place is not in the network.
void check_forbidden_places(const Rules& rules, const Model& model);

[[nodiscard]] Pricing pricing_of(const Arguments& arguments);

}  // namespace surgeline
