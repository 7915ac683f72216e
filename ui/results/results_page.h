#pragma once

#include <QWidget>

#include "ui/results/line_table.h"
#include "ui/workbench/workbench.h"

class QLabel;
class QTableView;

namespace surgeline::ui {

/// The headline of a run, and the table of its lines, and its problems.
class ResultsPage : public QWidget {
  Q_OBJECT

 public:
  explicit ResultsPage(Workbench& bench);

 signals:
  void inspection_asked();

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  [[nodiscard]] QLayout* make_filter();
  [[nodiscard]] QLayout* make_actions();
  void show_run();
  /// Leaves room for the column Why.
  void fit_columns();
  void show_choice();

  Workbench& bench_;
  LineTable lines_;
  QLabel* headline_;
  QLabel* scope_;
  QLabel* reason_;
  QTableView* table_;
};

}  // namespace surgeline::ui
