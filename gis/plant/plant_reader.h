#pragma once

#include "core/feedback.h"
#include "core/network/plant.h"
#include "core/network/problem.h"
#include "gis/hazard/surroundings.h"
#include "gis/plant/input_records.h"
#include "gis/plant/ledger.h"
#include "gis/topology/drawing.h"

namespace surgeline {

struct ReadPlant : Drawing {
  InputRecords cables;
  InputRecords sites;
  Ledger ledger;
};

struct ReadOptions {
  std::string fallback_crs;
  const Surroundings* surroundings = nullptr;
  bool sample_hazard = true;  ///< False leaves the hazard maps to `sample_hazard`, once it is known where to look.
  bool include_planned = false;
};

/// The CRS of a layer: the settings', its own, or the fallback.
[[nodiscard]] Crs crs_of(const InputLayer& layer, const std::string& fallback);

/// Reads cables and sites into `crs`, while other threads measure and sample those already read. A bad feature becomes
/// a problem. Reports progress from 0 to 1.
[[nodiscard]] ReadPlant read_plant(const PlantLayers& layers, const Crs& crs, const Mapping& mapping,
                                   const ReadOptions& options, Problems& problems, const Feedback& feedback);

}  // namespace surgeline
