#pragma once

#include <QCoreApplication>

#include <QWidget>

#include "ui/map/marks.h"
#include "ui/workbench/workbench.h"

class QLabel;
class QTreeWidget;

namespace surgeline::ui {

/// The faults and assumptions of a run, by remedy and place. Choosing one shows it on the map.
class ProblemsPage : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(ProblemsPage)

 public:
  explicit ProblemsPage(Workbench& bench);

 private:
  void show_run();
  void show_problem(const Problem& problem);

  Workbench& bench_;
  QTreeWidget* list_;
  QLabel* remedy_;
  Mark mark_;
};

}  // namespace surgeline::ui
