#pragma once

#include "gis/plant/inspection.h"
#include "gis/plant/plant_reader.h"
#include "gis/source/ogr_source.h"
#include "tools/run/tool.h"

namespace surgeline {

/// Throws InputError for a source that cannot be read at all, which is the one thing that `inspect` refuses.
[[nodiscard]] std::vector<LayerCensus> census_of(const Request& request);

/// Adds a table of every layer, with what it holds and what it is used as.
void list_layers(const std::vector<LayerCensus>& all, const PlantLayers& layers, Outcome& outcome);

}  // namespace surgeline
