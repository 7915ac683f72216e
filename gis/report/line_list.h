#pragma once

#include "core/feedback.h"
#include "gis/io/output_file.h"
#include "gis/result/result_file.h"

namespace surgeline::gis {

/// Writes the lines that exceed or could not be assessed, the worst first, as CSV or XLSX by the output's extension.
/// Returns how many. Commits the output.
std::size_t write_flagged_lines(const ResultFile& result, OutputFile& output, const Feedback& feedback);

}  // namespace surgeline::gis
