#pragma once

#include "core/feedback.h"
#include "gis/plant/records.h"

namespace surgeline {

struct ReadOptions {
  std::string fallback_crs;
  bool include_planned = false;
  bool zoned = false;            ///< A map will give the environment of cables that state none.
  bool has_flash_field = false;  ///< The hazard is a field of the cables.
  bool has_resistivity_field = false;
  std::vector<std::string> exchanges;  ///< Ids of sites, or names of nodes.
  Polyline exchange_places;            ///< In the cables' CRS.
};

/// The CRS of a layer: the settings', its own, or the fallback.
[[nodiscard]] Crs crs_of(const InputLayer& layer, const std::string& fallback);

/// Reads cables and sites into `crs`, while other threads measure and decode those already read. It holds only a few
/// thousand at a time. A bad feature becomes a problem. Reports progress from 0 to 1.
[[nodiscard]] PlantFacts read_plant(const PlantLayers& layers, const Crs& crs, const Mapping& mapping,
                                    const ReadOptions& options, PlantSink& sink, const Feedback& feedback);

}  // namespace surgeline
