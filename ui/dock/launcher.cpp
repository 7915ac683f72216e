#include "ui/dock/launcher.h"

#include <qgisinterface.h>
#include <qgsapplication.h>

#include <QAction>

#include "ui/dock/dock.h"

namespace surgeline::ui {
namespace {

constexpr const char* action_name = "surgelineAction";

}  // namespace

Launcher::Launcher(QgisInterface& qgis) : qgis_(qgis) {
  // One in the profile comes before ours.
  for (const QString& folder : {QgsApplication::qgisSettingsDirPath() + "i18n", QString(":/surgeline/i18n")}) {
    if (!translator_.load(QLocale(QgsApplication::locale()), "surgeline", "_", folder)) continue;
    QCoreApplication::installTranslator(&translator_);
    break;
  }
  action_ = new QAction(QIcon(":/surgeline/surgeline.svg"), tr("Surgeline workbench"), qgis.mainWindow());
  action_->setObjectName(action_name);
  action_->setToolTip(tr("Surgeline: lightning risk on copper lines"));
  qgis.addToolBarIcon(action_);
  qgis.addPluginToVectorMenu("&Surgeline", action_);

  auto* dock = new Dock(qgis);
  dock_ = dock;
  qgis.addDockWidget(Qt::RightDockWidgetArea, dock);
  dock->hide();
  dock->setToggleVisibilityAction(action_);
}

Launcher::~Launcher() {
  if (dock_) qgis_.removeDockWidget(dock_);
  delete dock_;
  if (!action_) return;
  qgis_.removePluginVectorMenu("&Surgeline", action_);
  qgis_.removeToolBarIcon(action_);
  delete action_;
}

bool Launcher::is_installed(QgisInterface& qgis) {
  return qgis.mainWindow()->findChild<QAction*>(action_name) != nullptr;
}

}  // namespace surgeline::ui
