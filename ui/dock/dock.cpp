#include "ui/dock/dock.h"

#include <qgisinterface.h>
#include <qgsapplication.h>

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QFileDialog>
#include <QProgressBar>
#include <QTabWidget>
#include <QToolButton>

#include "report/page/plan_summary.h"
#include "ui/dock/help.h"
#include "ui/line/line_page.h"
#include "ui/results/results_page.h"
#include "ui/setup/setup_page.h"
#include "ui/tools/protect_page.h"
#include "ui/tools/tool_pages.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

enum PagePosition : int { setup_position, results_position, line_position, protect_position };

/// In digits, since Qt's average letter differs between releases. It fits a screen of 1366 pixels beside the layer tree
/// and a map.
constexpr int least_width = 53;

}  // namespace

Dock::Dock(QgisInterface& qgis)
    : QgsDockWidget("Surgeline", qgis.mainWindow()),
      bench_(*qgis.mapCanvas(), *qgis.mainWindow()),
      pages_(named<QTabWidget>("pages")),
      protect_(new ProtectPage(bench_)) {
  setObjectName("surgelineDock");
  auto* results = new ResultsPage(bench_);
  auto* setup = new SetupPage(bench_);
  pages_->addTab(scrolled(setup), Dock::tr("Set-up"));
  pages_->addTab(scrolled(results), Dock::tr("Results"));
  pages_->addTab(scrolled(new LinePage(bench_)), Dock::tr("Line"));
  pages_->addTab(protect_, Dock::tr("Protect"));
  pages_->addTab(tools_page(bench_, qgis), Dock::tr("Tools"));
  connect(&bench_, &Workbench::run_changed, pages_, [this] {
    if (bench_.run() == nullptr) return pages_->setCurrentIndex(setup_position);
    if (pages_->currentIndex() == setup_position) pages_->setCurrentIndex(results_position);
  });
  connect(results, &ResultsPage::inspection_asked, pages_, [this] { pages_->setCurrentIndex(line_position); });
  connect(pages_, &QTabWidget::tabBarClicked, this, [this](int page) {
    const Product* plan = bench_.product("plan");
    if (page == protect_position && plan != nullptr) show_only(*QgsProject::instance(), plan->path);
    if ((page == results_position || page == line_position) && bench_.run() != nullptr)
      show_only(*QgsProject::instance(), bench_.run()->path);
  });
  connect(this, &QDockWidget::visibilityChanged, &bench_.highlights(), &Highlights::set_enabled);

  auto* body = new QWidget;
  body->setMinimumWidth(fontMetrics().horizontalAdvance(QString(least_width, '0')));
  QVBoxLayout* layout = page_layout(body, 2);
  layout->addLayout(make_run_bar());
  layout->addWidget(make_notice());
  layout->addWidget(pages_, 1);
  layout->addWidget(make_legend());
  setWidget(body);
  QCoreApplication::instance()->installEventFilter(this);
  bench_.start(setup->input_source());
}

// The pages use the workbench, so they go first.
Dock::~Dock() {
  disconnect(this, &QDockWidget::visibilityChanged, nullptr, nullptr);
  const QSignalBlocker quiet(bench_.jobs());
  bench_.jobs().abandon();
  delete widget();
}

bool Dock::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() != QEvent::Wheel) return false;
  const bool is_input = qobject_cast<QComboBox*>(watched) != nullptr ||
                        qobject_cast<QAbstractSpinBox*>(watched) != nullptr ||
                        qobject_cast<QTabBar*>(watched) != nullptr;
  if (!is_input || !isAncestorOf(qobject_cast<QWidget*>(watched))) return false;
  event->ignore();
  return true;
}

QString Dock::standing_text() const {
  switch (bench_.standing()) {
    case Standing::checking: return Dock::tr("Checking the inputs…");
    case Standing::outdated: return Dock::tr("Out of date: the inputs have changed.");
    case Standing::foreign:
      return Dock::tr("From %1, not from your layers.").arg(QFileInfo(bench_.run()->path).fileName());
    default: return {};
  }
}

QLayout* Dock::make_run_bar() {
  Jobs& jobs = bench_.jobs();
  auto* run = button("assess", Dock::tr("&Assess"), this, [this] { bench_.assess(); });
  run->setIcon(QIcon(":/surgeline/surgeline.svg"));
  auto* cancel = button("cancel", Dock::tr("Cancel"), this, [&jobs] { jobs.cancel(); });
  auto* progress = named<QProgressBar>("progress");
  auto* stale = plain_label("stale");
  const auto small_button = [this](const char* name, const char* icon, const QString& text,
                                   const std::function<void()>& action) {
    auto* made = named<QToolButton>(name);
    made->setIcon(QgsApplication::getThemeIcon(icon));
    made->setToolTip(text);
    made->setAccessibleName(text);
    made->setAutoRaise(true);
    connect(made, &QToolButton::clicked, this, [this, action] { bench_.jobs().attempt(action); });
    return made;
  };
  auto* open =
      small_button("openResult", "/mActionFileOpen.svg", Dock::tr("Open a result or a plan…"), [this] { open_file(); });
  auto* save = small_button("saveResult", "/mActionFileSaveAs.svg", Dock::tr("Save a copy of the result…"),
                            [this] { save_result(); });
  auto* help = small_button("help", "/mActionHelpContents.svg", Dock::tr("Help on this page"),
                            [this] { show_help(*this, pages_->currentIndex()); });
  connect(&jobs, &Jobs::busy_changed, run, [=](bool busy) {
    for (QWidget* widget : std::initializer_list<QWidget*>{run, open, save}) widget->setEnabled(!busy);
    progress->setValue(0);
    progress->setVisible(busy);
    cancel->setVisible(busy);
  });
  connect(&jobs, &Jobs::progressed, progress,
          [progress](double percent) { progress->setValue(static_cast<int>(percent)); });
  connect(&bench_, &Workbench::standing_changed, stale, [this, stale] {
    show_banner(*stale, standing_text(), bench_.standing() == Standing::outdated ? "#e6550d" : "#3182bd");
  });
  progress->hide();
  cancel->hide();
  QHBoxLayout* row = row_of({run, stale, progress, cancel, open, save, help});
  row->setStretch(1, 100);
  row->setStretch(2, 100);
  row->insertStretch(4, 1);
  return row;
}

QWidget* Dock::make_notice() {
  auto* notice = plain_label("notice");
  notice->setTextInteractionFlags(Qt::TextSelectableByMouse);
  // However long a path in it, it must not widen the dock.
  notice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  notice->hide();
  connect(&bench_.jobs(), &Jobs::failed, notice,
          [notice](const QString& message) { show_banner(*notice, qt(with_labels(message.toStdString()))); });
  connect(&bench_.jobs(), &Jobs::informed, notice,
          [notice](const QString& message) { show_banner(*notice, message, "#3182bd"); });
  connect(&bench_.jobs(), &Jobs::busy_changed, notice, [notice](bool busy) {
    if (busy) show_banner(*notice, {});
  });
  connect(pages_, &QTabWidget::tabBarClicked, notice, [notice] { show_banner(*notice, {}); });
  return notice;
}

QWidget* Dock::make_legend() {
  auto* legend = named<QLabel>("highlights");
  legend->setTextFormat(Qt::RichText);
  legend->setWordWrap(true);
  legend->hide();
  connect(
      &bench_.highlights(), &Highlights::changed, legend,
      [this, legend] {
        legend->setText(bench_.highlights().legend());
        legend->setVisible(!legend->text().isEmpty());
      },
      Qt::QueuedConnection);
  return legend;
}

void Dock::open_file() {
  const QString path =
      QFileDialog::getOpenFileName(this, Dock::tr("Open a result or a plan"), {}, Dock::tr("GeoPackage (*.gpkg)"));
  if (path.isEmpty()) return;
  if (!is_plan(ResultFile(path.toStdString()))) return bench_.open_result(path);
  if (protect_->open(path)) pages_->setCurrentIndex(protect_position);
}

void Dock::save_result() {
  const Run& run = bench_.sound_run();
  QString path =
      QFileDialog::getSaveFileName(this, Dock::tr("Save a copy of the result"), {}, Dock::tr("GeoPackage (*.gpkg)"));
  if (path.isEmpty()) return;
  // The dialog has asked before replacing the name as it was typed, and no other.
  const bool confirmed = path.endsWith(".gpkg", Qt::CaseInsensitive);
  if (!confirmed) path += ".gpkg";
  std::vector<std::string> sources;
  for (const QgsMapLayer* layer : QgsProject::instance()->mapLayers())
    sources.push_back(layer->source().section('|', 0, 0).toStdString());
  OutputFile copy(path.toStdString(), confirmed, sources);
  if (QFile own(run.path); !own.copy(qt(copy.draft().string()))) copy.fail(own.errorString().toStdString());
  copy.commit();
  emit bench_.jobs().informed(Dock::tr("Saved as %1").arg(path));
}

}  // namespace surgeline::ui
