#pragma once

#include "study/merge/merge.h"
#include "study/study.h"
#include "tools/run/split_part.h"

namespace surgeline {

/// The versions, the inputs and every setting that decides a result. For a `part`, the inputs are those of its split.
/// `fingerprint` gets the settings as text. It holds no time and no thread count, so that equal runs give equal
/// results.
[[nodiscard]] RunRecord record_run(const Request& request, const PlantLayers& layers, const SplitPart* part,
                                   const Surroundings& surroundings,
                                   const std::function<std::string(const std::string&)>& fingerprint);

/// The fields of the table `run` that hold paths, and the aliases of those that a tool with these options writes.
[[nodiscard]] RunFields run_fields(const Options& options);

[[nodiscard]] std::string inputs_text(const PlantLayers& layers);
/// Without its paths, which the inputs give.
[[nodiscard]] std::string mapping_text(Mapping mapping, const PlantLayers& layers);

}  // namespace surgeline
