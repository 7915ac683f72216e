#pragma once

#include "core/shielding/arrangement.h"

namespace surgeline {

/// Conductors in cross-section and to scale, with their shares of the current if there are any.
[[nodiscard]] std::string cross_section(const shielding::Arrangement& conductors, const std::vector<double>& shares);

}  // namespace surgeline
