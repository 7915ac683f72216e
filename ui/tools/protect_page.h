#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "report/page/plan_summary.h"
#include "ui/workbench/workbench.h"

class QLabel;
class QPushButton;
class QTableWidget;
class QTabWidget;
class QTextBrowser;

namespace surgeline::ui {

class FigureView;
class OptionForm;

/// Makes a plan at the planner's prices, tries the measures of it that the planner accepts, and plans again around
/// those choices. They last until the planner forgets them, whatever becomes of the run.
class ProtectPage : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(ProtectPage)

 public:
  explicit ProtectPage(Workbench& bench);

  /// Shows a plan from anywhere. False if the planner would rather keep the one on show.
  bool open(const QString& path);

 private:
  using Ids = std::set<std::string>;

  [[nodiscard]] QWidget* make_options();
  [[nodiscard]] QWidget* make_measures();
  [[nodiscard]] QWidget* make_bill();
  void restore();
  /// Reads the product's file, if that is another than the one in the table.
  void follow_product();
  void fill_table();
  void show_choices();
  void take_whole_plan(Product& product);
  void note_tick(int row, int column);

  [[nodiscard]] Ids choices(const char* kind) const;
  void set_choices(const char* kind, const Ids& ids);
  /// Those of earlier plans, and those unticked in this one.
  [[nodiscard]] Ids rejected() const;
  /// All that decides a plan but the inputs.
  [[nodiscard]] TextMap options() const;

  void plan();
  void forget();
  void save_work_order();

  Workbench& bench_;
  std::string shown_;  ///< The path and the stamp of the plan in the table.
  std::vector<PlannedMeasure> measures_;
  PlanTotals totals_;
  QgsCoordinateReferenceSystem crs_;
  QTabWidget* tabs_;
  OptionForm* form_;
  OptionForm* prices_;
  QPushButton* order_;
  QPushButton* forget_;
  QLabel* remark_;
  QLabel* total_;
  QTableWidget* table_;
  FigureView* curve_;
  QTextBrowser* bill_;
  Mark mark_;
  bool restoring_ = false;
};

}  // namespace surgeline::ui
