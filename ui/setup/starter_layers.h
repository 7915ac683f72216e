#pragma once

#include "ui/setup/set_up.h"

namespace surgeline::ui {

/// Adds a copy of the synthetic sample to the project, which keeps it.
[[nodiscard]] SetUp open_sample(QgsProject& project);

/// Makes a GeoPackage with empty layers of cables and sites, whose forms have drop-down lists, and adds them to the
/// project. Throws InputError if the file exists.
[[nodiscard]] std::array<QgsVectorLayer*, 2> new_plant_layers(const QString& path, QgsProject& project);

}  // namespace surgeline::ui
