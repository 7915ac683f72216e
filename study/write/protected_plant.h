#pragma once

#include "core/network/changes.h"
#include "study/study.h"

namespace surgeline {

/// Carries changes out on a study's plant, and traces it again. Its records then hold every cable and site in our own
/// terms, before the planner's own fields, so that `assess` reads them back with no mapping.
void carry_out(const Changes& changes, Study& study);

/// The fields that the cables or the sites have after that.
[[nodiscard]] std::vector<Field> restated_fields(Role role, const std::vector<Field>& own);

}  // namespace surgeline
