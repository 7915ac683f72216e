#pragma once

#include "core/feedback.h"
#include "platform/output_file.h"
#include "study/result/result_file.h"

/// A result's lists as CSV or XLSX, by the output's extension. Each commits the output, and returns how many rows it
/// has.
namespace surgeline {

/// The lines that exceed or could not be assessed, the worst first.
std::size_t write_flagged_lines(const ResultFile& result, OutputFile& output, const Feedback& feedback);

/// The stretches of the layer `causes`, the worst first. Throws InputError if the result has no such layer.
std::size_t write_causes(const ResultFile& result, OutputFile& output, const Feedback& feedback);

/// Each problem with its place and remedy, the gravest first, and an empty column in which to tick it off.
std::size_t write_problems(const ResultFile& result, OutputFile& output, const Feedback& feedback);

}  // namespace surgeline
