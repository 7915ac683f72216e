#pragma once

#include "core/network/changes.h"
#include "ui/run/live_plant.h"

namespace surgeline::ui {

/// What `edit_layers` would do, a line for each field that is added and each feature that is changed. Throws
/// InputError if a layer plainly cannot take it.
[[nodiscard]] QStringList list_edits(const LivePlant& plant, const Changes& changes);

/// Puts changes into the edit buffers of the planner's layers, in their own words and as one undoable command on each.
/// Nothing is saved. Throws InputError, having changed nothing, if a layer cannot take them.
void edit_layers(const LivePlant& plant, const Changes& changes);

}  // namespace surgeline::ui
