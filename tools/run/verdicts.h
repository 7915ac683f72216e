#pragma once

#include "study/study.h"
#include "tools/run/tool.h"

/// What the tools that trace lines share.
namespace surgeline {

/// For a tool whose output has no layer of problems: warns of each kind that leaves some plant out.
void warn_of_errors(const Study& study, Outcome& outcome);

/// The gate: the option that makes a run fail unless all is ok.
[[nodiscard]] Option gate_option();

/// Commits a result that `assess` or `merge` has just written, and sums it up.
[[nodiscard]] Outcome commit_result(OutputFile& output, const Request& request);

/// Likewise for a plan.
[[nodiscard]] Outcome commit_plan(OutputFile& output, const Request& request);

}  // namespace surgeline
