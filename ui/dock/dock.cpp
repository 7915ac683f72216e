#include "ui/dock/dock.h"

#include <qgisinterface.h>

#include <QProgressBar>
#include <QTabWidget>

#include "ui/line/line_page.h"
#include "ui/results/problems_page.h"
#include "ui/results/results_page.h"
#include "ui/setup/setup_page.h"
#include "ui/tools/protect_page.h"
#include "ui/tools/tool_pages.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

Dock::Dock(QgisInterface& qgis) : QgsDockWidget("Surgeline", qgis.mainWindow()), bench_(*qgis.mapCanvas(), nullptr) {
  setObjectName("surgelineDock");
  auto* pages = named<QTabWidget>("pages");
  auto* results = new ResultsPage(bench_);
  auto* line = new LinePage(bench_);
  auto* setup = new SetupPage(bench_);
  pages->addTab(scrolled(setup), tr("Set-up"));
  pages->addTab(results, tr("Results"));
  pages->addTab(line, tr("Line"));
  pages->addTab(new ProblemsPage(bench_), tr("Problems"));
  pages->addTab(new ProtectPage(bench_), tr("Protect"));
  pages->addTab(maps_page(bench_, qgis), tr("Maps"));
  pages->addTab(methods_page(bench_), tr("Methods"));
  pages->tabBar()->setStyleSheet("QTabBar::tab { padding: 6px 7px; }");
  connect(&bench_, &Workbench::assessed, pages, [this, pages, results] {
    if (bench_.assessment() == nullptr) return pages->setCurrentIndex(0);
    if (pages->currentIndex() == 0) pages->setCurrentWidget(results);
  });
  connect(results, &ResultsPage::inspection_asked, pages, [pages, line] { pages->setCurrentWidget(line); });

  auto* body = new QWidget;
  auto* layout = new QVBoxLayout(body);
  layout->setContentsMargins(4, 4, 4, 4);
  layout->addLayout(make_run_bar());
  layout->addWidget(make_notice());
  layout->addWidget(pages, 1);
  setWidget(body);
}

// The pages use the workbench, so they go first.
Dock::~Dock() { delete widget(); }

QLayout* Dock::make_run_bar() {
  Jobs& jobs = bench_.jobs();
  auto* run = button("assess", tr("&Assess"), this, [this] { bench_.assess(); });
  run->setIcon(QIcon(":/surgeline/surgeline.svg"));
  auto* cancel = button("cancel", tr("Cancel"), this, [&jobs] { jobs.cancel(); });
  auto* progress = named<QProgressBar>("progress");
  auto* stale = plain_label("stale");
  const auto show_busy = [=](bool busy) {
    run->setEnabled(!busy);
    progress->setValue(0);
    progress->setVisible(busy);
    cancel->setVisible(busy);
    stale->setVisible(!busy);
  };
  connect(&jobs, &Jobs::busy_changed, run, show_busy);
  connect(&jobs, &Jobs::progressed, progress,
          [progress](double percent) { progress->setValue(static_cast<int>(percent)); });
  connect(&bench_, &Workbench::staleness_changed, stale, [stale](bool is_stale) {
    stale->setText(is_stale ? tr("Out of date: the inputs have changed.") : QString());
  });
  progress->hide();
  cancel->hide();
  QHBoxLayout* row = row_of({run, stale, progress, cancel}, 1);
  row->setStretch(2, 1);
  return row;
}

QWidget* Dock::make_notice() {
  auto* notice = plain_label("notice");
  notice->setTextInteractionFlags(Qt::TextSelectableByMouse);
  notice->hide();
  const auto show = [notice](const QString& message, const QString& colour) {
    notice->setStyleSheet(
        QString("QLabel { border: 1px solid %1; border-left: 5px solid %1; padding: 4px; }").arg(colour));
    notice->setText(message);
    notice->setVisible(!message.isEmpty());
  };
  connect(&bench_.jobs(), &Jobs::failed, notice,
          [show](const QString& message) { show(qt(with_labels(message.toStdString())), "#e6550d"); });
  connect(&bench_.jobs(), &Jobs::informed, notice, [show](const QString& message) { show(message, "#3182bd"); });
  connect(&bench_.jobs(), &Jobs::busy_changed, notice, [show](bool busy) {
    if (busy) show({}, "none");
  });
  return notice;
}

}  // namespace surgeline::ui
