#pragma once

#include "gis/tools/tool.h"

/// Each tool is declared in the file of its name.
namespace surgeline::gis {

Tool assess_tool();
Tool explain_tool();
Tool inspect_tool();
Tool density_tool();
Tool merge_tool();

/// --fail-on-exceed.
[[nodiscard]] Option gate_option();

/// Commits a result that `assess` or `merge` has just written, and sums it up.
[[nodiscard]] Outcome commit_result(OutputFile& output, const Request& request);

}  // namespace surgeline::gis
