#pragma once

#include "core/feedback.h"
#include "platform/output_file.h"
#include "study/result/result_file.h"

namespace surgeline {

/// Writes a plan's measures for the crews: as printable pages if the output is HTML, and otherwise as a spreadsheet.
/// Returns how many there are. Throws InputError if the result is no plan.
std::size_t write_work_order(const ResultFile& plan, OutputFile& output, const Feedback& feedback);

}  // namespace surgeline
