#pragma once

#include <QCoreApplication>

#include <qgsdockwidget.h>

#include "ui/workbench/workbench.h"

class QgisInterface;

namespace surgeline::ui {

/// The workbench: its pages, and the bar that runs and cancels jobs.
class Dock : public QgsDockWidget {
  Q_DECLARE_TR_FUNCTIONS(Dock)

 public:
  explicit Dock(QgisInterface& qgis);
  ~Dock() override;

 private:
  [[nodiscard]] QLayout* make_run_bar();
  [[nodiscard]] QWidget* make_notice();

  Workbench bench_;
};

}  // namespace surgeline::ui
