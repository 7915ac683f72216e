#pragma once

#include "gis/run/study.h"

namespace surgeline::gis {

/// The versions, the inputs and every setting that decides a result. A part also gets a fingerprint of its inputs.
/// It holds no time and no thread count, so that equal runs give equal results.
[[nodiscard]] RunRecord record_run(const Request& request, const PlantLayers& layers, const Study& study);

}  // namespace surgeline::gis
