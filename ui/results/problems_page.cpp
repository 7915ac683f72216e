#include "ui/results/problems_page.h"

#include <QStyle>
#include <QTreeWidget>

#include "ui/map/versions.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

ProblemsPage::ProblemsPage(Workbench& bench)
    : bench_(bench),
      list_(named<QTreeWidget>("problems")),
      remedy_(plain_label("remedy")),
      mark_(bench.canvas(), point_geometry, QColor("#b5179e"), 30) {
  list_->setHeaderHidden(true);
  list_->setUniformRowHeights(true);
  list_->setAccessibleName(tr("Problems"));
  remedy_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  auto* layout = new QVBoxLayout(this);
  layout->addWidget(remedy_);
  layout->addWidget(list_, 1);
  connect(list_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
    if (item != nullptr) show_problem(bench_.assessment()->problems[item->data(0, Qt::UserRole).toUInt()]);
  });
  connect(&bench_, &Workbench::assessed, this, &ProblemsPage::show_assessment);
}

void ProblemsPage::show_assessment() {
  const QSignalBlocker quiet(list_);
  list_->clear();
  mark_.hide();
  remedy_->clear();
  const Assessment* assessment = bench_.assessment();
  if (assessment == nullptr) return;
  remedy_->setText(assessment->problems.empty()
                       ? tr("The run found no problem and assumed nothing.")
                       : tr("Choose a problem to see its place and its remedy. The layer problems has them all."));
  std::map<std::pair<Severity, std::string>, QTreeWidgetItem*> kinds;
  for (const auto& [first, count] : assessment->summary.problems) {
    constexpr std::array icons{QStyle::SP_MessageBoxCritical, QStyle::SP_MessageBoxWarning,
                               QStyle::SP_MessageBoxInformation};
    auto* kind = new QTreeWidgetItem(list_, {QString("%1 (%L2)").arg(qt(first.code).replace('_', ' ')).arg(count)});
    kind->setIcon(0, style()->standardIcon(icons.at(static_cast<std::size_t>(first.severity))));
    kinds[{first.severity, first.code}] = kind;
  }
  for (uint i = 0; i < assessment->problems.size(); ++i) {
    const Problem& problem = assessment->problems[i];
    QTreeWidgetItem* kind = kinds.at({problem.severity, problem.code});
    if (kind->childCount() == 0) kind->setData(0, Qt::UserRole, i);
    (new QTreeWidgetItem(kind, {qt(problem.feature_id.empty() ? with_labels(problem.message) : problem.feature_id)}))
        ->setData(0, Qt::UserRole, i);
  }
  for (const auto& entry : kinds) entry.second->setDisabled(entry.second->childCount() == 0);
  if (assessment->problems.size() < 30) list_->expandAll();
}

void ProblemsPage::show_problem(const Problem& problem) {
  remedy_->setText(qt(with_labels(problem.message)));
  if (!problem.place) return mark_.hide();
  mark_.show(to_geometry(*problem.place), bench_.assessment()->crs);
  bring_into_view(bench_.canvas(), to_geometry(*problem.place), bench_.assessment()->crs, true);
}

}  // namespace surgeline::ui
