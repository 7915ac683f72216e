#pragma once

#include <QWidget>

#include "ui/results/line_table.h"
#include "ui/workbench/workbench.h"

class QLabel;
class QTableView;

namespace surgeline::ui {

/// The headline of a run, and the table of its lines.
class ResultsPage : public QWidget {
  Q_OBJECT

 public:
  explicit ResultsPage(Workbench& bench);

 signals:
  void inspection_asked();

 private:
  [[nodiscard]] QLayout* make_filter();
  [[nodiscard]] QLayout* make_actions();
  void show_assessment();
  void show_choice();

  Workbench& bench_;
  LineTable lines_;
  QLabel* headline_;
  QLabel* scope_;
  QTableView* table_;
};

}  // namespace surgeline::ui
