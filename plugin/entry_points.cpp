// What QGIS and the Python loader look for in the library.

#include <qgisinterface.h>
#include <qgisplugin.h>
#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

#include <QPointer>

#include "plugin/provider.h"
#include "ui/dock/launcher.h"

static void load_resources() {
  Q_INIT_RESOURCE(surgeline);
  Q_INIT_RESOURCE(translations);
}

namespace surgeline::plugin {
namespace {

// The native plugin and the ZIP may both be installed. Each adds only what is not there, and removes only what it
// added.
QPointer<Provider> provider;
QPointer<ui::Launcher> launcher;

void add_provider() {
  load_resources();
  QgsProcessingRegistry& registry = *QgsApplication::processingRegistry();
  if (registry.providerById("surgeline") != nullptr) return;
  provider = new Provider;
  registry.addProvider(provider);
}

void add_gui(QgisInterface& qgis) {
  add_provider();
  if (!ui::Launcher::is_installed(qgis)) launcher = new ui::Launcher(qgis);
}

void remove_all() {
  delete launcher;
  if (provider) QgsApplication::processingRegistry()->removeProvider(provider);
}

struct About {
  QString name = "Surgeline";
  QString description = QObject::tr("Lightning risk on copper telecom networks, under ITU-T K.46");
  QString category = QObject::tr("Vector");
  QString version = SURGELINE_VERSION;
  QString icon = ":/surgeline/surgeline.svg";
};

const About& about() {
  static const About texts;
  return texts;
}

class NativePlugin : public QgisPlugin {
 public:
  explicit NativePlugin(QgisInterface& qgis)
      : QgisPlugin(about().name, about().description, about().category, about().version, QgisPlugin::UI), qgis_(qgis) {}
  void initGui() override { add_gui(qgis_); }
  void unload() override { remove_all(); }

 private:
  QgisInterface& qgis_;
};

}  // namespace
}  // namespace surgeline::plugin

using surgeline::plugin::about;

// NOLINTNEXTLINE(readability-identifier-naming): QGIS looks this name up.
QGISEXTERN QgisPlugin* classFactory(QgisInterface* qgis) { return new surgeline::plugin::NativePlugin(*qgis); }
QGISEXTERN const QString* name() { return &about().name; }
QGISEXTERN const QString* description() { return &about().description; }
QGISEXTERN const QString* category() { return &about().category; }
QGISEXTERN const QString* version() { return &about().version; }
QGISEXTERN const QString* icon() { return &about().icon; }
QGISEXTERN int type() { return QgisPlugin::UI; }
QGISEXTERN void unload(QgisPlugin* plugin) { delete plugin; }

QGISEXTERN void surgeline_add_provider() { surgeline::plugin::add_provider(); }
QGISEXTERN void surgeline_add_gui(QgisInterface* qgis) { surgeline::plugin::add_gui(*qgis); }
QGISEXTERN void surgeline_remove() { surgeline::plugin::remove_all(); }
