#pragma once

#include "ui/tools/tool_panel.h"

class QgisInterface;

namespace surgeline::ui {

/// A list of the maps, reports and companion methods, and the panel of the chosen one.
[[nodiscard]] QWidget* tools_page(Workbench& bench, QgisInterface& qgis);

/// Heatmaps, zones, reach, comparison and reports.
[[nodiscard]] std::vector<ToolView> map_views();

/// Shielding, nearby strikes, sheaths and simulated strokes.
[[nodiscard]] std::vector<ToolView> method_views();

}  // namespace surgeline::ui
