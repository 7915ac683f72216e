#include <qgisinterface.h>
#include <qgslayoutdesignerinterface.h>
#include <qgsprintlayout.h>

#include <QComboBox>
#include <QStackedWidget>

#include "ui/print/print_layout.h"
#include "ui/setup/option_form.h"
#include "ui/tools/tool_pages.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

void open_layout(Workbench& bench, QgisInterface& qgis) {
  bench.make_atlas([&bench, &qgis](const QString& pages) {
    QgsLayoutDesignerInterface* designer = qgis.openLayoutDesigner(
        &add_print_layout(*QgsProject::instance(), bench.run()->path, pages, QObject::tr("Surgeline: result"),
                          base_map_of(*QgsProject::instance())));
    if (designer != nullptr) designer->setAtlasPreviewEnabled(true);
  });
}

/// While its button is down, a click on the map sets an option to that point, and runs the tool.
void add_point_picker(Workbench& bench, ToolPanel& panel, const char* name, const QString& text,
                      const std::string& option) {
  auto* pick = named<QPushButton>(name, text);
  const auto cables_crs = [&bench] { return bench.cables_crs(); };
  new MapPicker(bench.canvas(), *pick, cables_crs, [&panel, option](Point point, double) {
    panel.form().set_value(option, fmt::format("{:.10g},{:.10g}", point.x, point.y));
    panel.run();
  });
  panel.add_action(pick);
}

ToolPanel* make_panel(Workbench& bench, const ToolView& view) {
  auto* panel = named<ToolPanel>(view.title.c_str(), bench, view);
  if (!lists_word(view.options, "probe")) return panel;
  add_point_picker(bench, *panel, "dropStroke", QObject::tr("Drop a stroke"), "at");
  add_point_picker(bench, *panel, "pickProbe", QObject::tr("Pick a waveform"), "probe");
  return panel;
}

}  // namespace

QWidget* tools_page(Workbench& bench, QgisInterface& qgis) {
  auto* page = named<QWidget>("tools");
  auto* list = named<QComboBox>("tool");
  list->setAccessibleName(QObject::tr("Tool"));
  list->setMaxVisibleItems(26);
  list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  auto* panels = new QStackedWidget;
  std::vector<ToolView> views;
  for (const auto& kind : {map_views(), method_views()}) {
    if (!views.empty()) list->insertSeparator(list->count());
    for (const ToolView& view : kind) {
      list->addItem(translated(view.title), panels->addWidget(scrolled(nullptr)));
      views.push_back(view);
    }
  }
  // A panel is made when it is first shown.
  const auto show = [=, &bench] {
    panels->setCurrentIndex(list->currentData().toInt());
    auto* area = qobject_cast<QScrollArea*>(panels->currentWidget());
    if (area->widget() == nullptr) area->setWidget(make_panel(bench, views[list->currentData().toUInt()]));
  };
  QObject::connect(list, qOverload<int>(&QComboBox::currentIndexChanged), page, show);
  QObject::connect(list, qOverload<int>(&QComboBox::activated), page, [=, &bench] {
    const std::string& title = views[list->currentData().toUInt()].title;
    bench.remember("tools", {{"chosen", title}});
    if (const Product* product = bench.product(title)) show_only(*QgsProject::instance(), product->path);
  });
  QObject::connect(&bench, &Workbench::restored, page, [=, &bench] {
    list->setCurrentIndex(std::max(0, list->findText(translated(bench.recall("tools").value("chosen", "")))));
  });
  show();
  QVBoxLayout* layout = page_layout(page);
  layout->addWidget(list);
  layout->addWidget(panels, 1);
  layout->addWidget(button("printLayout", QObject::tr("Print layout and atlas…"), page,
                           [&bench, &qgis] { bench.jobs().attempt([&] { open_layout(bench, qgis); }); }));
  return page;
}

}  // namespace surgeline::ui
