#pragma once

#include "ui/workbench/workbench.h"

class QgisInterface;

namespace surgeline::ui {

/// Heatmaps, zones, reach, comparison, reports and the print layout.
[[nodiscard]] QWidget* maps_page(Workbench& bench, QgisInterface& qgis);

/// Shielding, nearby strikes, sheaths and simulated strokes.
[[nodiscard]] QWidget* methods_page(Workbench& bench);

}  // namespace surgeline::ui
