#include "ui/tools/protect_page.h"

#include <QTableWidget>

#include "report/page/plan_summary.h"
#include "ui/line/effects_view.h"
#include "ui/map/versions.h"
#include "ui/tools/tool_panel.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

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
      total_(plain_label("accepted")),
      table_(named<QTableWidget>("measures", 0, 4)),
      mark_(bench.canvas(), point_geometry, QColor("#222222"), 26) {
  setObjectName("protect");
  setDocumentMode(true);
  auto* panel = named<ToolPanel>(
      "planner", bench,
      ToolView{tr("Plan protection"), "protect", "strategy budget time-limit-s", {}, "plan.gpkg", true});
  qobject_cast<QVBoxLayout*>(panel->layout())
      ->insertWidget(
          0, plain_label("", tr("Your prices and restrictions are on the set-up page, under Further options.")));
  addTab(scrolled(panel), tr("Plan"));
  addTab(make_measures(), tr("Accept or reject"));

  // A plan names sites and cables by their position in a run, so it is tried only on a run of the same inputs.
  connect(panel, &ToolPanel::starting, this, [&bench] { std::ignore = bench.current_assessment(); });
  connect(panel, &ToolPanel::finished, this, [this](const Outcome& outcome) {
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
  table_->setHorizontalHeaderLabels({tr("Place"), tr("Cost"), tr("Lines"), tr("Work")});
  connect(table_, &QTableWidget::itemChanged, this,
          [this](const QTableWidgetItem* item) { accept(item->row(), item->checkState() == Qt::Checked); });
  connect(table_, &QTableWidget::currentCellChanged, this, &ProtectPage::show_on_map);
  auto* page = new QWidget;
  auto* layout = new QVBoxLayout(page);
  layout->addWidget(total_);
  layout->addWidget(table_, 3);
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
      for (const std::string& text :
           {measure.name, money(measure.cost), std::to_string(measure.lines_cured), measure.description()}) {
        auto* item = new QTableWidgetItem(qt(text));
        if (column == 1 || column == 2) item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        table_->setItem(row, column++, item);
      }
    }
  }
  show_accepted();
  table_->resizeColumnsToContents();
}

void ProtectPage::show_accepted() {
  if (!plan_) return total_->setText(tr("No plan yet. Press Run under Plan."));
  const QSignalBlocker quiet(table_);
  double cost = 0;
  int count = 0;
  for (int row = 0; row < table_->rowCount(); ++row) {
    const Measure& measure = plan_->measures[static_cast<std::size_t>(row)];
    const bool accepted = is_among(measure, bench_.changes());
    table_->item(row, 0)->setCheckState(accepted ? Qt::Checked : Qt::Unchecked);
    cost += accepted ? measure.cost : 0;
    count += accepted ? 1 : 0;
  }
  total_->setText(
      tr("%L1 of %L2 measures are accepted, at a cost of %3.").arg(count).arg(table_->rowCount()).arg(qt(money(cost))));
}

void ProtectPage::accept(int row, bool accepted) {
  const Measure& measure = plan_->measures[static_cast<std::size_t>(row)];
  Changes changes = bench_.changes();
  accepted ? apply(measure, bench_.assessment()->model(), changes) : withdraw(measure, changes);
  bench_.try_changes(std::move(changes), (accepted ? tr("accept %1") : tr("reject %1")).arg(qt(measure.name)));
}

void ProtectPage::show_on_map(int row) {
  if (row < 0 || !plan_) return mark_.hide();
  const Assessment& assessment = *bench_.assessment();
  const QgsGeometry place = to_geometry(point_of(plan_->measures[static_cast<std::size_t>(row)], assessment.model()));
  mark_.show(place, assessment.crs);
  bring_into_view(bench_.canvas(), place, assessment.crs, false);
}

}  // namespace surgeline::ui
