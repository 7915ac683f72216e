#include "ui/tools/protect_page.h"

#include <QTableWidget>

#include <QFileDialog>
#include "gis/plant/layer_search.h"
#include "report/page/plan_summary.h"
#include "tools/catalogue.h"
#include "ui/line/effects_view.h"
#include "ui/map/versions.h"
#include "ui/setup/option_form.h"
#include "ui/tools/tool_panel.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

enum MeasureColumn : int { place_column, keep_column, cost_column, lines_column, work_column, measure_columns };

bool is_among(const Measure& measure, const Changes& changes) {
  if (!measure.cables.empty()) {
    return std::any_of(measure.cables.begin(), measure.cables.end(),
                       [&](Index cable) { return changes.cables.contains(cable); });
  }
  return measure.place.site != no_index ? changes.sites.contains(measure.place.site)
                                        : changes.joints.contains(measure.place.vertex);
}

}  // namespace

ProtectPage::ProtectPage(Workbench& bench)
    : bench_(bench),
      planner_(named<ToolPanel>(
          "planner", bench,
          ToolView{
              tr("Plan protection"), "protect", "strategy budget time-limit-s accept reject", {}, "plan.gpkg", true})),
      again_(button("planAgain", tr("Plan again around my choices"), this, [this] { plan_again(); })),
      order_(button("workOrder", tr("Save the work order…"), this, [this] { save_work_order(); })),
      total_(plain_label("accepted")),
      table_(named<QTableWidget>("measures", 0, measure_columns)),
      mark_(bench.canvas(), point_geometry, QColor("#222222"), 26) {
  setObjectName("protect");
  setDocumentMode(true);
  qobject_cast<QVBoxLayout*>(planner_->layout())
      ->insertWidget(
          0, plain_label("", tr("Your prices and restrictions are on the set-up page, under Further options.")));
  addTab(scrolled(planner_), tr("Plan"));
  addTab(make_measures(), tr("Accept or reject"));

  // A plan names sites and cables by their position in a run, so it is tried only on a run of the same inputs.
  connect(planner_, &ToolPanel::starting, this, [&bench] { std::ignore = bench.current_assessment(); });
  connect(planner_, &ToolPanel::finished, this, [this](const Outcome& outcome) {
    if (bench_.assessment() == nullptr || bench_.is_stale()) return;
    show_plan(outcome.plan);
    if (!plan_->measures.empty())
      bench_.try_changes(plan_->changes(bench_.assessment()->model()), tr("accept the plan"));
  });
  connect(&bench, &Workbench::assessed, this, [this] { show_plan(nullptr); });
  connect(&bench, &Workbench::changes_tried, this, &ProtectPage::show_accepted);
  show_plan(nullptr);
}

QWidget* ProtectPage::make_measures() {
  set_up_table(*table_);
  table_->setAccessibleName(tr("Measures"));
  table_->setHorizontalHeaderLabels({tr("Place"), tr("Keep"), tr("Cost"), tr("Lines"), tr("Work")});
  connect(table_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
    if (item->column() == place_column) accept(item->row(), item->checkState() == Qt::Checked);
  });
  connect(table_, &QTableWidget::currentCellChanged, this, &ProtectPage::show_on_map);
  auto* page = new QWidget;
  auto* layout = new QVBoxLayout(page);
  layout->addWidget(total_);
  layout->addWidget(table_, 3);
  layout->addLayout(row_of({again_, order_}, 0));
  layout->addWidget(new EffectsView(bench_), 2);
  return page;
}

void ProtectPage::show_plan(std::shared_ptr<const Plan> plan) {
  plan_ = std::move(plan);
  mark_.hide();
  {
    const QSignalBlocker quiet(table_);
    table_->setRowCount(plan_ ? static_cast<int>(plan_->measures.size()) : 0);
    for (int row = 0; row < table_->rowCount(); ++row) {
      const Measure& measure = plan_->measures[static_cast<std::size_t>(row)];
      int column = 0;
      for (const std::string& text : {measure.name, std::string(), money(measure.cost),
                                      std::to_string(measure.lines_cured), measure.description()}) {
        auto* item = new QTableWidgetItem(qt(text));
        if (column == keep_column) item->setCheckState(measure.accepted ? Qt::Checked : Qt::Unchecked);
        if (column == cost_column || column == lines_column) item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        table_->setItem(row, column++, item);
      }
    }
  }
  show_accepted();
  table_->resizeColumnsToContents();
}

void ProtectPage::show_accepted() {
  again_->setEnabled(plan_ != nullptr);
  order_->setEnabled(false);
  if (!plan_) return total_->setText(tr("No plan yet. Press Run under Plan."));
  const QSignalBlocker quiet(table_);
  double cost = 0;
  int count = 0;
  for (int row = 0; row < table_->rowCount(); ++row) {
    const Measure& measure = plan_->measures[static_cast<std::size_t>(row)];
    const bool accepted = is_among(measure, bench_.changes());
    table_->item(row, place_column)->setCheckState(accepted ? Qt::Checked : Qt::Unchecked);
    cost += accepted ? measure.cost : 0;
    count += accepted ? 1 : 0;
  }
  const bool whole = count == table_->rowCount();
  order_->setEnabled(whole);
  total_->setText(
      tr("%L1 of %L2 measures are accepted, at a cost of %3.").arg(count).arg(table_->rowCount()).arg(qt(money(cost))) +
      ' ' +
      (whole ? tr("Untick a place to reject its measure, or tick Keep to hold it in every plan.")
             : tr("The plan's layers and its bill still have the others: plan again.")));
}

void ProtectPage::accept(int row, bool accepted) {
  const Measure& measure = plan_->measures[static_cast<std::size_t>(row)];
  Changes changes = bench_.changes();
  accepted ? apply(measure, bench_.assessment()->model(), changes) : withdraw(measure, changes);
  bench_.try_changes(std::move(changes), (accepted ? tr("accept %1") : tr("reject %1")).arg(qt(measure.name)));
}

void ProtectPage::plan_again() {
  TextMap values = planner_->form().values();
  std::vector<std::string> kept;
  std::vector<std::string> rejected = split_names(values["reject"]);
  for (int row = 0; row < table_->rowCount(); ++row) {
    const std::string id = plan_->measures[static_cast<std::size_t>(row)].id();
    if (table_->item(row, place_column)->checkState() != Qt::Checked) {
      rejected.push_back(id);
    } else if (table_->item(row, keep_column)->checkState() == Qt::Checked) {
      kept.push_back(id);
    }
  }
  planner_->form().set_value("accept", join_names(kept));
  planner_->form().set_value("reject", join_names(rejected));
  planner_->run();
}

void ProtectPage::save_work_order() {
  QString filter;
  QString path = QFileDialog::getSaveFileName(this, tr("Save the work order"), {},
                                              tr("Printable pages (*.html);;Spreadsheet (*.xlsx)"), &filter);
  if (path.isEmpty()) return;
  const bool confirmed = !QFileInfo(path).suffix().isEmpty();
  if (!confirmed) path += filter.contains("xlsx") ? ".xlsx" : ".html";
  bench_.jobs().attempt([&] {
    const Tool& tool = tool_named("report");
    Request request{.arguments = Arguments(tool.options)};
    request.arguments.set("result", planner_->output().toStdString());
    request.arguments.set("output", path.toStdString());
    request.arguments.set("work-order", "true");
    if (confirmed) request.arguments.set("overwrite", "true");
    const auto work = [&tool, request](const Feedback& feedback) mutable {
      request.feedback = feedback;
      std::ignore = run_tool(tool, std::move(request));
    };
    bench_.jobs().start(tr("Surgeline: work order"), work,
                        [this, path] { emit bench_.jobs().informed(tr("Saved as %1").arg(path)); });
  });
}

void ProtectPage::show_on_map(int row) {
  if (row < 0 || !plan_) return mark_.hide();
  const Assessment& assessment = *bench_.assessment();
  const QgsGeometry place = to_geometry(point_of(plan_->measures[static_cast<std::size_t>(row)], assessment.model()));
  mark_.show(place, assessment.crs);
  bring_into_view(bench_.canvas(), place, assessment.crs, false);
}

}  // namespace surgeline::ui
