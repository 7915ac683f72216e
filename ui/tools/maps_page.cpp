#include <qgisinterface.h>
#include <qgslayoutdesignerinterface.h>
#include <qgsprintlayout.h>

#include "report/maps/atlas_pages.h"
#include "ui/print/print_layout.h"
#include "ui/tools/tool_pages.h"
#include "ui/tools/tool_panel.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

void open_layout(Workbench& bench, QgisInterface& qgis) {
  const QString result = bench.current_assessment().path;
  // Beside the result, so that a saved project finds it again.
  const QString pages = result.chopped(QFileInfo(result).suffix().size()) + "atlas.gpkg";
  const auto work = [result, pages](const Feedback& feedback) {
    OutputFile file(pages.toStdString(), true);
    write_atlas_pages(ResultFile(result.toStdString()), file, with_labels, feedback);
  };
  bench.jobs().start(QObject::tr("Surgeline: print layout"), work, [&qgis, result, pages] {
    QgsLayoutDesignerInterface* designer =
        qgis.openLayoutDesigner(&add_print_layout(*QgsProject::instance(), result, pages));
    if (designer != nullptr) designer->setAtlasPreviewEnabled(true);
  });
}

}  // namespace

QWidget* maps_page(Workbench& bench, QgisInterface& qgis) {
  QWidget* page = tool_chooser(
      bench, "maps",
      {{QObject::tr("Heatmap"), "heatmap", "cell-m smooth-m", {}, "heatmap.tif"},
       {QObject::tr("Risk by zone"), "zones", "by cell-m zones zone-field", {}, "zones.gpkg"},
       {QObject::tr("Longest unprotected line"),
        "reach",
        "withstand-kv installation environment",
        {{"withstand-kv", "1.5"}},
        "reach.tif",
        true},
       {QObject::tr("Compare with the run before, or with a file"), "compare", "before", {}, "changes.gpkg"},
       {QObject::tr("Report"), "report", "line worst", {}, "report.html"},
       {QObject::tr("Flagged lines as a spreadsheet"), "report", "", {}, "flagged.xlsx"},
       {QObject::tr("Problems as a spreadsheet"), "report", "", {{"problems", "true"}}, "problems.xlsx"}});
  page->layout()->addWidget(button("printLayout", QObject::tr("Print layout and atlas…"), page,
                                   [&bench, &qgis] { bench.jobs().attempt([&] { open_layout(bench, qgis); }); }));
  return page;
}

}  // namespace surgeline::ui
