#pragma once

#include "platform/output_file.h"
#include "study/calibration/comparison.h"

namespace surgeline {

/// Writes and commits the layers `suspects`, `faults`, `line_faults` and `factors`.
void write_calibration(const std::vector<RecordedLine>& lines, const std::vector<Fault>& faults,
                       const Comparison& found, double years, const Crs& crs, OutputFile& output);

}  // namespace surgeline
