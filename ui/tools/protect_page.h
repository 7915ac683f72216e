#pragma once

#include <QCoreApplication>

#include <QTabWidget>

#include "core/protection/plan.h"
#include "ui/map/marks.h"
#include "ui/workbench/workbench.h"

class QLabel;
class QPushButton;
class QTableWidget;

namespace surgeline::ui {

class ToolPanel;

/// Makes a plan, tries the measures of it that the planner accepts, and plans again around those choices.
class ProtectPage : public QTabWidget {
  Q_DECLARE_TR_FUNCTIONS(ProtectPage)

 public:
  explicit ProtectPage(Workbench& bench);

 private:
  [[nodiscard]] QWidget* make_measures();
  void show_plan(std::shared_ptr<const Plan> plan);
  /// Ticks the measures that are among the changes being tried.
  void show_accepted();
  void accept(int row, bool accepted);
  void show_on_map(int row);
  void plan_again();
  void save_work_order();

  Workbench& bench_;
  std::shared_ptr<const Plan> plan_;
  ToolPanel* planner_;
  QPushButton* again_;
  QPushButton* order_;
  QLabel* total_;
  QTableWidget* table_;
  Mark mark_;
};

}  // namespace surgeline::ui
