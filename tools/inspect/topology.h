#pragma once

#include "gis/plant/plant_reader.h"
#include "tools/run/tool.h"

namespace surgeline {

/// Connects the plant, and adds its lines, its problems, and the likely exchanges and snapping distances.
void inspect_topology(const Request& request, const PlantLayers& layers, Outcome& outcome);

}  // namespace surgeline
