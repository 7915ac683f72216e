#pragma once

#include "core/feedback.h"
#include "platform/output_file.h"
#include "study/result/result_file.h"

namespace surgeline {

/// Writes and commits the layer `pages`: the whole plant, and then each exchange area by rank, each with a `title` and
/// a `summary`. Its CRS is in true metres, so that a scale bar holds.
void write_atlas_pages(const ResultFile& result, OutputFile& output, const Wording& wording, const Feedback& feedback);

}  // namespace surgeline
