#pragma once

#include "ui/setup/option_form.h"

namespace surgeline::ui {

/// The options of the set-up page, by subject. It has those of a run that QGIS's own layer settings do not replace.
[[nodiscard]] std::vector<OptionGroup> set_up_subjects();

}  // namespace surgeline::ui
