#pragma once

#include "core/network/changes.h"
#include "ui/map/assessment.h"

namespace surgeline::ui {

/// Puts changes into the edit buffers of the planner's layers, in their own words and as one undoable command on each.
/// Nothing is saved. Throws InputError, having changed nothing, if a layer cannot take them.
void edit_layers(const Assessment& assessment, const Changes& changes);

}  // namespace surgeline::ui
