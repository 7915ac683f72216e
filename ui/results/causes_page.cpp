#include "ui/results/causes_page.h"

#include <QHeaderView>
#include <QTreeWidget>

#include "text/words.h"
#include "ui/map/words.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

CausesPage::CausesPage(Workbench& bench)
    : bench_(bench),
      list_(named<QTreeWidget>("causes")),
      detail_(plain_label("cause")),
      mark_(bench.highlights(), Meaning::chosen_stretch, this) {
  list_->setHeaderLabels({tr("Cables"), tr("Length (m)"), tr("Damages a year")});
  list_->setRootIsDecorated(false);
  list_->setUniformRowHeights(true);
  list_->setAccessibleName(tr("Causes"));
  list_->header()->setStretchLastSection(false);
  list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
  list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
  detail_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  QVBoxLayout* layout = page_layout(this, 0);
  layout->addWidget(list_, 1);
  layout->addWidget(detail_);
  connect(list_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
    if (item != nullptr) show_cause(bench_.run()->causes[static_cast<std::size_t>(list_->indexOfTopLevelItem(item))]);
  });
  connect(&bench_, &Workbench::run_changed, this, &CausesPage::show_run);
}

void CausesPage::show_run() {
  const QSignalBlocker quiet(list_);
  list_->clear();
  mark_.hide();
  detail_->clear();
  const Run* run = bench_.run();
  if (run == nullptr) return;
  detail_->setText(run->has_causes ? tr("These stretches cause most damage. Choose one to see it on the map.")
                                   : tr("This result is of an earlier release. Assess again to find its causes."));
  for (const CauseRow& cause : run->causes) {
    auto* item = new QTreeWidgetItem(
        list_, {qt(cause.first_cable + (cause.last_cable == cause.first_cable ? "" : " – " + cause.last_cable)),
                QLocale().toString(cause.length_m, 'f', 0), local_number(qt(figure(cause.damages_per_year)))});
    for (const int column : {1, 2})
      item->setData(column, Qt::TextAlignmentRole, int{Qt::AlignRight} | int{Qt::AlignVCenter});
  }
}

void CausesPage::show_cause(const CauseRow& cause) {
  const Run& run = *bench_.run();
  detail_->setText(tr("Exchange %1, %2 cable: %3 of all damages. Lines on it: %4, of which %5 exceed.")
                       .arg(qt(cause.exchange_id), reason_text(cause.cable),
                            qt(share_text(cause.damages_per_year / run.summary.damages_per_year)),
                            count_text(cause.lines), count_text(cause.exceeding)));
  const QgsGeometry route = to_geometry(std::vector<Polyline>{cause.route});
  mark_.show(route, run.crs);
  bring_into_view(bench_.canvas(), route, run.crs, true);
}

}  // namespace surgeline::ui
