#pragma once

#include <QString>

class QgsFeedback;
class QgsPrintLayout;
class QgsProject;

namespace surgeline::ui {

/// Adds to the project a print layout of a result, with a map, a legend, a scale bar and a summary. Its atlas has a
/// page for the whole plant and one for each exchange area. `pages` is a file from `write_atlas_pages`.
QgsPrintLayout& add_print_layout(QgsProject& project, const QString& result, const QString& pages, const QString& name);

/// Prints a remark, such as "out of date", at the head of each layout that has these pages. Empty takes it off.
void mark_print_layouts(QgsProject& project, const QString& pages, const QString& remark);

/// Writes every page of the atlas to one PDF, and returns how many. Throws InputError or Cancelled.
int export_atlas(QgsPrintLayout& layout, const QString& path, QgsFeedback* feedback);

}  // namespace surgeline::ui
