#include "tools/catalogue.h"

namespace surgeline {

const std::vector<Tool>& all_tools() {
  static const std::vector<Tool> tools{
      assess_tool(),    explain_tool(), inspect_tool(), density_tool(),   split_tool(), merge_tool(),   protect_tool(),
      calibrate_tool(), heatmap_tool(), zones_tool(),   hazard_tool(),    reach_tool(), compare_tool(), report_tool(),
      shielding_tool(), loop_tool(),    sheath_tool(),  induction_tool(), strike_tool()};
  return tools;
}

const Tool& tool_named(std::string_view name) {
  for (const Tool& tool : all_tools()) {
    if (tool.name == name) return tool;
  }
  throw std::out_of_range("There is no tool " + std::string(name));
}

}  // namespace surgeline
