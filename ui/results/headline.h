#pragma once

#include <QString>

#include "report/summary/summary.h"

/// `Summary::headline` and `Summary::scope`, in the planner's language and numbers.
namespace surgeline::ui {

/// It always counts the lines that were not assessed.
[[nodiscard]] QString headline_of(const Summary& summary);
[[nodiscard]] QString scope_of(const Summary& summary);

}  // namespace surgeline::ui
