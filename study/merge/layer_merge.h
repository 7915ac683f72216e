#pragma once

#include "core/feedback.h"
#include "study/result/result_file.h"
#include "study/result/styles.h"

namespace surgeline {

/// Copies the rows of the parts' map layers into the file, several layers at once. Each part has them in the order of a
/// single run. Reports progress from 0 to 1.
[[nodiscard]] PlantSize merge_layers(const std::vector<const ResultFile*>& parts, const std::vector<Layer>& layers,
                                     GeoPackage& file, const Feedback& feedback);

}  // namespace surgeline
