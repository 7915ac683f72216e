#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "ui/map/marks.h"
#include "ui/workbench/workbench.h"

class QLabel;
class QTreeWidget;

namespace surgeline::ui {

/// The stretches that cause most damage. Choosing one shows it on the map.
class CausesPage : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(CausesPage)

 public:
  explicit CausesPage(Workbench& bench);

 private:
  void show_run();
  void show_cause(const CauseRow& cause);

  Workbench& bench_;
  QTreeWidget* list_;
  QLabel* detail_;
  Mark mark_;
};

}  // namespace surgeline::ui
