#pragma once

#include "tools/run/tool.h"

/// Each tool is declared in the file or folder of its name.
namespace surgeline {

Tool assess_tool();
Tool explain_tool();
Tool inspect_tool();
Tool density_tool();
Tool split_tool();
Tool merge_tool();
Tool protect_tool();
Tool calibrate_tool();
Tool heatmap_tool();
Tool zones_tool();
Tool hazard_tool();
Tool reach_tool();
Tool compare_tool();
Tool report_tool();
Tool shielding_tool();
Tool loop_tool();
Tool sheath_tool();
Tool induction_tool();
Tool strike_tool();

[[nodiscard]] const std::vector<Tool>& all_tools();
/// Throws std::out_of_range if there is none of that name.
[[nodiscard]] const Tool& tool_named(std::string_view name);

/// The algorithm that prints an atlas. Only QGIS can run it, so it has no `run`, and is not among `all_tools`.
[[nodiscard]] Tool atlas_declaration();

}  // namespace surgeline
