#include "ui/results/problems_page.h"

#include <QStyle>
#include <QTreeWidget>

#include "ui/map/versions.h"
#include "ui/map/words.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

namespace {

QString place_text(const Problem& problem, bool in_degrees) {
  if (!problem.place) return qt(with_labels(problem.message));
  const auto shown = [in_degrees](double number) {
    return local_number(QString::number(number, 'f', in_degrees ? 5 : 0));
  };
  const QString place =
      ProblemsPage::tr("%1, at %2 / %3").arg(qt(problem.feature_id), shown(problem.place->x), shown(problem.place->y));
  return problem.count > 1 ? ProblemsPage::tr("%1, and %2 more").arg(place, count_text(problem.count - 1)) : place;
}

}  // namespace

ProblemsPage::ProblemsPage(Workbench& bench)
    : bench_(bench),
      list_(named<QTreeWidget>("problems")),
      remedy_(plain_label("remedy")),
      mark_(bench.highlights(), Meaning::chosen_place, this) {
  list_->setHeaderHidden(true);
  list_->setUniformRowHeights(true);
  list_->setAccessibleName(tr("Problems"));
  remedy_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  list_->setIndentation(12);
  remedy_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  QVBoxLayout* layout = page_layout(this, 0);
  layout->addWidget(list_, 1);
  layout->addWidget(remedy_);
  connect(list_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
    if (item != nullptr) show_problem(bench_.run()->problems[item->data(0, Qt::UserRole).toUInt()]);
  });
  connect(&bench_, &Workbench::run_changed, this, &ProblemsPage::show_run);
}

void ProblemsPage::show_run() {
  const QSignalBlocker quiet(list_);
  list_->clear();
  mark_.hide();
  remedy_->clear();
  const Run* run = bench_.run();
  if (run == nullptr) return;
  remedy_->setText(run->problems.empty()
                       ? tr("The run found no problem.")
                       : tr("Choose a problem to see its place and its remedy. The layer problems has them all."));
  std::map<std::pair<Severity, std::string>, QTreeWidgetItem*> kinds;
  for (const auto& [first, count] : run->summary.problems) {
    constexpr std::array icons{QStyle::SP_MessageBoxCritical, QStyle::SP_MessageBoxWarning,
                               QStyle::SP_MessageBoxInformation};
    auto* kind = new QTreeWidgetItem(list_, {count_text(count) + " × " + problem_title(first.code)});
    kind->setToolTip(0, kind->text(0));
    kind->setIcon(0, style()->standardIcon(icons.at(static_cast<std::size_t>(first.severity))));
    kinds[{first.severity, first.code}] = kind;
  }
  for (uint i = 0; i < run->problems.size(); ++i) {
    const Problem& problem = run->problems[i];
    QTreeWidgetItem* kind = kinds.at({problem.severity, problem.code});
    if (kind->childCount() == 0) kind->setData(0, Qt::UserRole, i);
    (new QTreeWidgetItem(kind, {place_text(problem, run->crs.isGeographic())}))->setData(0, Qt::UserRole, i);
  }
  for (const auto& entry : kinds) entry.second->setDisabled(entry.second->childCount() == 0);
  if (run->problems.size() < 30) list_->expandAll();
}

void ProblemsPage::show_problem(const Problem& problem) {
  remedy_->setText(with_local_numbers(qt(with_labels(problem.message))));
  if (!problem.place) return mark_.hide();
  mark_.show(to_geometry(*problem.place), bench_.run()->crs);
  bring_into_view(bench_.canvas(), to_geometry(*problem.place), bench_.run()->crs, true);
}

}  // namespace surgeline::ui
