#pragma once

#include "core/protection/plan.h"
#include "study/write/plan_pieces.h"
#include "tools/option/option.h"

namespace surgeline {

/// The prices and restrictions, which a settings file may hold.
[[nodiscard]] Options planning_options();

/// Throws InputError for a missing price or an impossible restriction.
[[nodiscard]] Planning planning_of(const Arguments& arguments);

/// Whether no price was given, so that the illustrative ones apply.
[[nodiscard]] bool prices_are_illustrative(const Arguments& arguments);

/// The places that are forbidden, or have a rejected measure. Throws InputError for a malformed measure.
[[nodiscard]] std::set<std::string> named_places(const Rules& rules);
void erase_known_places(const Model& model, std::set<std::string>& places);
/// The complaint about one that the network lacks.
[[nodiscard]] std::string no_such_place(const Rules& rules, const std::string& place);

[[nodiscard]] Pricing pricing_of(const Arguments& arguments);

}  // namespace surgeline
