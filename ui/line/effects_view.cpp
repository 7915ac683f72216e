#include "ui/line/effects_view.h"

#include <QTableWidget>

#include "study/plan/costing.h"
#include "tools/catalogue.h"
#include "tools/option/planning_options.h"
#include "ui/map/versions.h"
#include "ui/results/line_table.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

EffectsView::EffectsView(Workbench& bench, Trial& trial, bool priced)
    : bench_(bench),
      trial_(trial),
      priced_(priced),
      summary_(plain_label("effectSummary")),
      table_(named<QTableWidget>("effects", 0, 3)),
      apply_(button("apply", tr("Apply to my layers…"), this, [&bench, &trial] { bench.apply(trial); })),
      cured_(bench.highlights(), Meaning::cured, this),
      broken_(bench.highlights(), Meaning::made_to_exceed, this) {
  set_up_table(*table_);
  table_->setAccessibleName(tr("Lines affected"));
  table_->setHorizontalHeaderLabels({tr("Line"), tr("Before"), tr("After")});
  table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
  table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
  QUndoStack& history = trial.history();
  auto* undo = button("undo", tr("Undo"), this, [&history] { history.undo(); });
  auto* redo = button("redo", tr("Redo"), this, [&history] { history.redo(); });
  connect(&history, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
  connect(&history, &QUndoStack::canRedoChanged, redo, &QWidget::setEnabled);
  undo->setEnabled(false);
  redo->setEnabled(false);
  table_->setMinimumHeight(3 * fontMetrics().height());
  table_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
  QVBoxLayout* layout = page_layout(this, 0);
  layout->addWidget(summary_);
  layout->addLayout(row_of({undo, redo, apply_}, 2));
  layout->addWidget(table_, 1);
  connect(&trial, &Trial::changed, this, &EffectsView::show_effects);
  connect(&bench, &Workbench::prices_changed, this, &EffectsView::show_effects);
  connect(table_, &QTableWidget::itemActivated, this, [this](const QTableWidgetItem* item) {
    bench_.choose_line(bench_.run()->line_named(table_->item(item->row(), 0)->text().toStdString()));
  });
  show_effects();
}

void EffectsView::show_effects() {
  constexpr std::size_t max_rows = 2000;
  const bool trying = bench_.plant() != nullptr && !trial_.changes().empty();
  apply_->setEnabled(trying);
  std::vector<const Effect*> effects;
  std::vector<Polyline> cured;
  std::vector<Polyline> broken;
  for (const Effect& effect : trial_.effects()) {
    if (bench_.plant() == nullptr) break;
    effects.push_back(&effect);
    if (effect.before.exceeds_on_either() != effect.after.exceeds_on_either())
      (effect.after.exceeds_on_either() ? broken : cured).push_back(effect.after.route);
  }
  const auto concern = [](const Effect* e) {
    return std::tuple(e->before.exceeds_on_either() != e->after.exceeds_on_either(), e->after.exceeds_on_either(),
                      e->before.cautious_risk_ratio);
  };
  std::stable_sort(effects.begin(), effects.end(),
                   [&](const Effect* a, const Effect* b) { return concern(a) > concern(b); });

  table_->setRowCount(static_cast<int>(std::min(effects.size(), max_rows)));
  const LivePlant* live = bench_.plant();
  for (int row = 0; row < table_->rowCount(); ++row) {
    const Effect& effect = *effects[static_cast<std::size_t>(row)];
    table_->setItem(row, 0,
                    new QTableWidgetItem(qt(live->model().feed.areas[effect.area].endings[effect.line].line_id)));
    for (const auto& [column, result] : {std::pair(1, &effect.before), {2, &effect.after}}) {
      const QString standard = ratio_figure(result->standard_risk_ratio);
      const QString cautious = ratio_figure(result->cautious_risk_ratio);
      table_->setItem(
          row, column,
          new QTableWidgetItem(standard == cautious ? QString("%1, %2 ×").arg(verdict_text(result->status), standard)
                                                    : tr("%1 ×; cautious %2 ×").arg(standard, cautious)));
      table_->item(row, column)
          ->setData(Qt::DecorationRole,
                    verdict_colour(result->status, result->risk_ratio, result->cautious_risk_ratio));
    }
  }
  const QgsCoordinateReferenceSystem crs = live != nullptr ? live->crs : QgsCoordinateReferenceSystem();
  cured_.show(to_geometry(cured), crs);
  broken_.show(to_geometry(broken), crs);
  QStringList text;
  if (trying) {
    text << tr("Cured: %1. Made to exceed: %2. Still exceeding on either reading, in all: %3.")
                .arg(count_text(cured.size()), count_text(broken.size()),
                     count_text(bench_.run()->summary.failing() - cured.size() + broken.size()));
    if (priced_) text << cost_text();
  } else {
    text << (live != nullptr
                 ? tr("Nothing is being tried. Your data changes only when you apply.")
                 : tr("Changes can be tried on a result that is up to date. Those that you have made are kept."));
  }
  if (!trial_.lost().empty())
    text << tr("Places that are no longer on the map, and are left out: %1, such as %2.")
                .arg(count_text(trial_.lost().size()), qt(trial_.lost().front()));
  summary_->setText(text.join(' '));
}

QString EffectsView::cost_text() const {
  try {
    Arguments arguments(tool_named("protect").options);
    for (const auto& [name, value] : bench_.prices()) arguments.set(name, value);
    const QString cost =
        money_text(cost_of(trial_.changes(), bench_.plant()->model(), planning_of(arguments).rules.prices),
                   arguments.text("currency"));
    return (prices_are_illustrative(arguments) ? tr("Cost, at illustrative prices: %1.") : tr("Cost: %1.")).arg(cost);
  } catch (const InputError&) {
    return tr("For its cost, complete the prices under Protect.");
  }
}

}  // namespace surgeline::ui
