#pragma once

#include <QCoreApplication>
#include <QPointer>
#include <QTranslator>

class QAction;
class QDockWidget;
class QgisInterface;

namespace surgeline::ui {

/// The toolbar button, the menu entry and the dock that they open. Deleting it takes them all away.
class Launcher : public QObject {
  Q_DECLARE_TR_FUNCTIONS(Launcher)

 public:
  explicit Launcher(QgisInterface& qgis);
  ~Launcher() override;

  [[nodiscard]] static bool is_installed(QgisInterface& qgis);

 private:
  QgisInterface& qgis_;
  QTranslator translator_;
  QPointer<QAction> action_;
  QPointer<QDockWidget> dock_;
};

}  // namespace surgeline::ui
