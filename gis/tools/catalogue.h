#pragma once

#include "gis/tools/tool.h"

/// Each tool is declared in the file of its name.
namespace surgeline::gis {

Tool assess_tool();
Tool explain_tool();
Tool inspect_tool();
Tool density_tool();
Tool merge_tool();
Tool protect_tool();
Tool heatmap_tool();
Tool zones_tool();
Tool reach_tool();
Tool compare_tool();
Tool report_tool();
Tool shielding_tool();
Tool loop_tool();
Tool sheath_tool();
Tool induction_tool();
Tool strike_tool();

/// For a tool whose output has no layer of problems: warns of each kind that leaves some plant out.
void warn_of_errors(const Study& study, Outcome& outcome);

/// --fail-on-exceed.
[[nodiscard]] Option gate_option();

/// Commits a result that `assess` or `merge` has just written, and sums it up.
[[nodiscard]] Outcome commit_result(OutputFile& output, const Request& request);

}  // namespace surgeline::gis
