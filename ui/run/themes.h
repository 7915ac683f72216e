#pragma once

#include <QString>

#include "tools/run/tool.h"

class QgsProject;

/// A theme is the layers of one output, in a group of their own. Layers are known by their file, so the planner may
/// rename, move or copy them.
namespace surgeline::ui {

struct Theme {
  QString path;
  std::vector<OutputLayer> layers;
  QString title;
};

/// Puts a theme on the map in place of the one of the file `before`, if there is one. Its layers keep their ids and
/// their place, and their style unless `restyle`.
void replace_theme(QgsProject& project, const QString& before, const Theme& theme, bool restyle);

/// Shows the theme of a file, and hides those of other files. Nothing changes if it is not in the project.
void show_only(QgsProject& project, const QString& path);

/// Puts a remark after the name of the theme's group, and of any of its layers that is elsewhere. Empty takes it off.
void mark_theme(QgsProject& project, const QString& path, const QString& remark);

[[nodiscard]] bool has_theme(const QgsProject& project, const QString& path);

}  // namespace surgeline::ui
