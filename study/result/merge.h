#pragma once

#include <set>

#include "core/feedback.h"
#include "platform/output_file.h"

namespace surgeline {

/// Joins the results of `assess --part` into one that equals a single run's, row for row. Does not commit the output.
/// Throws InputError for a part that is missing, repeated, or from other inputs or settings. The fields of `run` in
/// `paths_in` may differ.
void merge_parts(const std::vector<std::string>& paths, const std::set<std::string>& paths_in, OutputFile& output,
                 const Feedback& feedback);

}  // namespace surgeline
