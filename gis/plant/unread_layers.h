#pragma once

#include "gis/plant/mapping.h"

namespace surgeline {

/// Fills in `unread` and `unopened`, from the sources that are given and those of the chosen layers. Of a folder or an
/// archive GDAL opens one format only, so its other maps are looked into as well.
void find_unread(std::vector<std::string> sources, const std::string& encoding, PlantLayers& layers);

}  // namespace surgeline
