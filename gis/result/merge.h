#pragma once

#include "core/feedback.h"
#include "gis/io/output_file.h"

namespace surgeline::gis {

/// Joins the results of `assess --part` into one that equals a single run's, row for row. Does not commit the output.
/// Throws InputError for a part that is missing, repeated, or from other inputs or settings.
void merge_parts(const std::vector<std::string>& paths, OutputFile& output, const Feedback& feedback);

}  // namespace surgeline::gis
