#pragma once

#include "gis/plant/plant_reader.h"
#include "gis/topology/connect.h"

/// What is added to the plant after it is read: the exchanges that the planner points out, and assumed drops.
namespace surgeline {

/// Makes exchanges of the sites with these ids, or else puts one at the node of that name.
/// Throws InputError for a name that is neither.
void name_exchanges(const std::vector<std::string>& names, ReadPlant& read);

/// Puts an exchange at each of these points in `crs`. Throws InputError for one that is not on the earth.
void place_exchanges(const Polyline& places, const Crs& crs, ReadPlant& read);

/// Measures and samples drops as cables are read. The options must outlive it.
[[nodiscard]] LayDrop drop_layer(const Crs& crs, const ReadOptions& options);

}  // namespace surgeline
