#pragma once

#include <QStringList>

#include "text/json.h"

class QgsProject;

/// What the dock keeps inside the project: files, which QGIS saves with it, and its own state.
namespace surgeline::ui {

/// A new, empty file whose name ends as given. Throws InputError if there is no room.
[[nodiscard]] QString new_project_file(QgsProject& project, const QString& name);
[[nodiscard]] bool is_project_file(const QgsProject& project, const QString& path);

/// Removes those of our files that are neither `wanted` nor the source of a layer.
void tidy_project_files(QgsProject& project, const QStringList& wanted);

/// Moves saved edits from SQLite's log into the files themselves, since only those go into the project.
void flush_project_files(const QgsProject& project);

/// Absolute paths in it are stored as the project stores those of its layers.
void store_state(const Json& state, QgsProject& project);
/// An empty object if the project has none.
[[nodiscard]] Json stored_state(const QgsProject& project);

}  // namespace surgeline::ui
