#pragma once

#include <map>
#include <set>

#include "core/feedback.h"
#include "platform/output_file.h"

namespace surgeline {

/// What is known of the fields of the table `run`.
struct RunFields {
  std::set<std::string> paths;  ///< These may differ between parts.
  std::map<std::string, std::string> aliases;
};

/// Joins the results or the plans of the parts of a run into one that equals a single run's, row for row. Does not
/// commit the output. Throws InputError for a part that is missing, repeated, or from other inputs or settings.
void merge_parts(const std::vector<std::string>& paths, const RunFields& fields, OutputFile& output,
                 const Feedback& feedback);

}  // namespace surgeline
