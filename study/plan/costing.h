#pragma once

#include "core/protection/measure.h"

namespace surgeline {

/// What a plan would pay for these changes. To take an SPD or an earth away is free. A place that no plan would choose
/// has the pairs and the soil of the next one that it might.
[[nodiscard]] double cost_of(const Changes& changes, const Model& model, const Prices& prices);

}  // namespace surgeline
