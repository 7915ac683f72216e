#pragma once

#include <QString>

#include "tools/run/tool.h"

class QgsMapLayer;
class QgsProject;

namespace surgeline::ui {

/// The property that a group of an output's layers has: the output's path.
inline constexpr const char* output_group_key = "surgeline/output";

/// The address of one layer of an output.
[[nodiscard]] QString layer_uri(const QString& path, const OutputLayer& layer);

/// Puts an output's layers on top of the map as one group, with their stored styles. Layers of that file that are in
/// the project already are refreshed instead, and keep their place and id. They keep their style too, unless `restyle`.
void show_output(QgsProject& project, const QString& path, const std::vector<OutputLayer>& layers, const QString& title,
                 bool restyle = false);

/// Redraws a layer whose source has been replaced, and makes the layers that are joined to it drop their copies.
void announce_new_data(QgsMapLayer& layer);

/// The project's layer for a layer of an output, or null.
[[nodiscard]] QgsMapLayer* find_output_layer(const QgsProject& project, const QString& path, const std::string& name);

}  // namespace surgeline::ui
