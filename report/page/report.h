#pragma once

#include "core/feedback.h"
#include "platform/output_file.h"
#include "report/summary/summary.h"

namespace surgeline {

/// One page of HTML that needs no other file and no script. Its size does not grow with the result's. Its scratch files
/// are beside the output.
[[nodiscard]] std::string network_report(const ResultFile& result, const Summary& summary, std::size_t worst_lines,
                                         const OutputFile& beside, const Feedback& feedback);

/// Likewise for one line.
[[nodiscard]] std::string line_report(const ResultFile& result, const std::string& line_id);

}  // namespace surgeline
