#include "ui/line/effects_view.h"

#include <QTableWidget>

#include "ui/map/versions.h"
#include "ui/results/line_table.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

EffectsView::EffectsView(Workbench& bench)
    : bench_(bench),
      summary_(plain_label("effectSummary")),
      table_(named<QTableWidget>("effects", 0, 3)),
      apply_(button("apply", tr("Apply to my layers"), this, [&bench] { bench.apply_changes(); })),
      cured_(bench.canvas(), line_geometry, QColor("#7000a087"), 5),
      broken_(bench.canvas(), line_geometry, QColor("#b5179e"), 5) {
  set_up_table(*table_);
  table_->setAccessibleName(tr("Lines affected"));
  table_->setHorizontalHeaderLabels({tr("Line"), tr("Before"), tr("After")});
  table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
  table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
  QUndoStack& history = bench.history();
  auto* undo = button("undo", tr("Undo"), this, [&history] { history.undo(); });
  auto* redo = button("redo", tr("Redo"), this, [&history] { history.redo(); });
  connect(&history, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
  connect(&history, &QUndoStack::canRedoChanged, redo, &QWidget::setEnabled);
  undo->setEnabled(false);
  redo->setEnabled(false);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(summary_);
  layout->addWidget(table_, 1);
  layout->addLayout(row_of({undo, redo, apply_}, 2));
  connect(&bench_, &Workbench::changes_tried, this, &EffectsView::show_effects);
  connect(table_, &QTableWidget::itemActivated, this, [this](const QTableWidgetItem* item) {
    bench_.choose_line(table_->item(item->row(), 0)->data(Qt::UserRole).toULongLong());
  });
  show_effects();
}

void EffectsView::show_effects() {
  constexpr std::size_t max_rows = 2000;
  const bool trying = !bench_.changes().empty();
  apply_->setEnabled(trying);
  std::vector<const Effect*> effects;
  std::vector<Polyline> cured;
  std::vector<Polyline> broken;
  for (const Effect& effect : bench_.effects()) {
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
  const Assessment* assessment = bench_.assessment();
  for (int row = 0; row < table_->rowCount(); ++row) {
    const Effect& effect = *effects[static_cast<std::size_t>(row)];
    const std::size_t line = assessment->first_line[effect.area] + effect.line;
    table_->setItem(row, 0, new QTableWidgetItem(qt(assessment->lines[line].line_id)));
    table_->item(row, 0)->setData(Qt::UserRole, qulonglong{line});
    for (const auto& [column, result] : {std::pair(1, &effect.before), {2, &effect.after}}) {
      const QString standard = qt(ratio_text(result->standard_risk_ratio));
      const QString cautious = qt(ratio_text(result->cautious_risk_ratio));
      table_->setItem(
          row, column,
          new QTableWidgetItem(standard == cautious ? QString("%1, %2 ×").arg(verdict_text(result->status), standard)
                                                    : tr("%1 ×; cautious %2 ×").arg(standard, cautious)));
      table_->item(row, column)
          ->setData(Qt::DecorationRole,
                    verdict_colour(result->status, result->risk_ratio, result->cautious_risk_ratio));
    }
  }
  const QgsCoordinateReferenceSystem crs = assessment != nullptr ? assessment->crs : QgsCoordinateReferenceSystem();
  cured_.show(to_geometry(cured), crs);
  broken_.show(to_geometry(broken), crs);
  summary_->setText(
      !trying
          ? tr("Nothing is being tried. Your data changes only when you apply.")
          : tr("Lines affected: %L1. Cured: %L2. Made to exceed: %L3. Still exceeding on either reading, in all: %L4.")
                .arg(effects.size())
                .arg(cured.size())
                .arg(broken.size())
                .arg(assessment->summary.failing() - cured.size() + broken.size()));
}

}  // namespace surgeline::ui
