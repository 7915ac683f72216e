#pragma once

#include <set>

#include "study/study.h"
#include "tools/run/request.h"

namespace surgeline {

/// The versions, the inputs and every setting that decides a result. A part, and a study that is kept, also get a
/// fingerprint of their inputs.
/// It holds no time and no thread count, so that equal runs give equal results.
[[nodiscard]] RunRecord record_run(const Request& request, const PlantLayers& layers, const Study& study);

/// The fields of the table `run` that hold paths.
[[nodiscard]] std::set<std::string> fields_naming_sources();

}  // namespace surgeline
