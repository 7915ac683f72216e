#pragma once

#include <QList>
#include <QString>

class QgsFeedback;
class QgsMapLayer;
class QgsPrintLayout;
class QgsProject;

namespace surgeline::ui {

/// The layers that show on the project's map and are no output of ours, from the top down.
[[nodiscard]] QList<QgsMapLayer*> base_map_of(const QgsProject& project);

/// Adds to the project a print layout of a result, with a map, a legend, a scale bar and a summary. Its atlas has a
/// page for the whole plant and one for each exchange area. `pages` is a file from `write_atlas_pages`.
QgsPrintLayout& add_print_layout(QgsProject& project, const QString& result, const QString& pages, const QString& name,
                                 const QList<QgsMapLayer*>& base_map);

/// Prints a remark, such as "out of date", at the head of each layout that has these pages. Empty takes it off.
void mark_print_layouts(QgsProject& project, const QString& pages, const QString& remark);

/// Writes every page of the atlas to one PDF, and returns how many. Throws InputError or Cancelled.
int export_atlas(QgsPrintLayout& layout, const QString& path, QgsFeedback* feedback);

}  // namespace surgeline::ui
