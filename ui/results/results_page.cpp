#include "ui/results/results_page.h"

#include <qgsfilterlineedit.h>

#include <QComboBox>
#include <QMenu>
#include <QTabWidget>

#include "ui/map/marks.h"
#include "ui/results/causes_page.h"
#include "ui/results/headline.h"
#include "ui/results/input_actions.h"
#include "ui/results/problems_page.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

ResultsPage::ResultsPage(Workbench& bench)
    : bench_(bench),
      headline_(plain_label("headline")),
      scope_(plain_label("scope")),
      reason_(plain_label("reason")),
      table_(named<QTableView>("lines")) {
  QFont bold = headline_->font();
  bold.setBold(true);
  headline_->setFont(bold);
  table_->setModel(&lines_);
  table_->setAccessibleName(tr("Lines"));
  set_up_table(*table_);
  table_->horizontalHeader()->setStretchLastSection(false);
  table_->horizontalHeader()->setSortIndicator(LineTable::ratio, Qt::DescendingOrder);
  table_->setSortingEnabled(true);
  auto* lines = new QWidget;
  QVBoxLayout* own = page_layout(lines, 0);
  own->addLayout(make_filter());
  own->addWidget(table_, 1);
  own->addWidget(reason_);
  own->addLayout(make_actions());
  auto* tabs = named<QTabWidget>("resultTabs");
  tabs->setDocumentMode(true);
  tabs->addTab(lines, tr("Lines"));
  tabs->addTab(new CausesPage(bench), tr("Causes"));
  tabs->addTab(new ProblemsPage(bench), tr("Problems"));
  tabs->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
  tabs->setMinimumHeight(14 * fontMetrics().height());
  QVBoxLayout* layout = page_layout(this);
  layout->addWidget(headline_);
  layout->addWidget(scope_);
  layout->addWidget(tabs, 1);

  connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& rows) {
    if (!rows.isEmpty()) bench_.choose_line(lines_.line_at(rows.front().top()));
  });
  connect(table_, &QTableView::activated, this, &ResultsPage::inspection_asked);
  connect(&lines_, &LineTable::modelReset, this, &ResultsPage::show_choice);
  connect(&bench_, &Workbench::run_changed, this, &ResultsPage::show_run);
  connect(&bench_, &Workbench::line_chosen, this, &ResultsPage::show_choice);
}

QLayout* ResultsPage::make_filter() {
  auto* verdict = named<QComboBox>("verdictFilter");
  verdict->setAccessibleName(tr("Verdict"));
  verdict->addItem(tr("all lines"));
  for (const Status status : {Status::exceeds, Status::no_data, Status::ok})
    verdict->addItem(verdict_text(status), static_cast<int>(status));
  verdict->insertItem(2, tr("one reading only"));
  auto* search = named<QgsFilterLineEdit>("search");
  search->setShowSearchIcon(true);
  search->setPlaceholderText(tr("Line, exchange or reason"));
  const auto filter = [this, verdict, search] {
    const QVariant status = verdict->currentData();
    lines_.filter(status.isValid() ? std::optional(static_cast<Status>(status.toInt())) : std::nullopt,
                  verdict->currentIndex() == 2 ? std::optional(Flag::one_reading_only) : std::nullopt, search->text());
  };
  connect(verdict, &QComboBox::currentTextChanged, this, filter);
  connect(search, &QLineEdit::textChanged, this, filter);
  connect(&bench_, &Workbench::restored, this, [verdict, search] {
    verdict->setCurrentIndex(0);
    search->clear();
  });
  return row_of({verdict, search}, 1);
}

QLayout* ResultsPage::make_actions() {
  Jobs& jobs = bench_.jobs();
  auto* pick = named<QPushButton>("pickLine", tr("Pick on the map"));
  new MapPicker(
      bench_.canvas(), *pick,
      [this] { return bench_.run() != nullptr ? bench_.run()->crs : QgsCoordinateReferenceSystem(); },
      [this, &jobs](Point point, double reach) {
        if (bench_.run() != nullptr) jobs.attempt([&] { bench_.choose_line(bench_.run()->line_near(point, reach)); });
      });
  auto* own_layer = new QPushButton(tr("My cables"));
  own_layer->setMenu(new QMenu(own_layer));
  const auto add = [&](const char* name, const QString& text, const std::function<QString(const LivePlant&)>& act) {
    QAction* action = own_layer->menu()->addAction(text);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this,
            [this, &jobs, act] { jobs.attempt([&] { emit jobs.informed(act(bench_.current_plant())); }); });
  };
  add("selectExceeding", tr("Select those that exceed"), [this](const LivePlant& live) {
    return tr("Cables selected in your own layer: %L1.").arg(select_exceeding(live, *bench_.run()));
  });
  add("joinRisk", tr("Join the risk to them"), [this](const LivePlant& live) {
    join_risk_fields(live, *bench_.run());
    return tr("Your cables now show the fields surgeline_status and surgeline_risk_ratio. Their file is unchanged.");
  });
  return row_of({pick, button("inspectLine", tr("Inspect"), this, [this] { emit inspection_asked(); }), own_layer});
}

void ResultsPage::show_run() {
  const Run* run = bench_.run();
  lines_.set_lines(run != nullptr ? &run->lines : nullptr);
  scope_->setText(run != nullptr ? scope_of(run->summary) : QString());
  scope_->setVisible(!scope_->text().isEmpty());
  headline_->setText(run != nullptr ? headline_of(run->summary)
                                    : tr("No result yet. Choose the layers under Set-up, and press Assess."));
  fit_columns();
}

void ResultsPage::resizeEvent(QResizeEvent* /*event*/) { fit_columns(); }

void ResultsPage::fit_columns() {
  const Run* run = bench_.run();
  if (run == nullptr || run->lines.empty()) return;
  const int letters = width() / fontMetrics().averageCharWidth();
  const bool doubted =
      std::any_of(run->lines.begin(), run->lines.end(), [](auto& line) { return line.exceed_probability.has_value(); });
  table_->setColumnHidden(LineTable::probability, !doubted);
  table_->setColumnHidden(LineTable::length, letters < 90);
  table_->setColumnHidden(LineTable::start,
                          letters < 105 || run->lines.front().exchange_id == run->lines.back().exchange_id);
  for (int column = 0; column < LineTable::reason; ++column) table_->resizeColumnToContents(column);
  // Qt leaves room for a sort arrow in every heading.
  for (const int column : {LineTable::ratio, LineTable::cautious, LineTable::probability}) {
    const QString heading = lines_.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    table_->setColumnWidth(
        column, std::max(fontMetrics().horizontalAdvance(heading), fontMetrics().horizontalAdvance("0.0000")) +
                    (column == LineTable::ratio ? 24 : 12));
  }
  table_->setColumnWidth(LineTable::line, std::min(table_->columnWidth(LineTable::line), width() / 5));
  table_->horizontalHeader()->setSectionResizeMode(LineTable::reason, QHeaderView::Stretch);
}

void ResultsPage::show_choice() {
  const int row = bench_.chosen_line() ? lines_.row_of(*bench_.chosen_line()) : -1;
  row < 0 ? table_->clearSelection() : table_->selectRow(row);
  reason_->setText(row < 0 ? QString() : lines_.data(lines_.index(row, LineTable::reason), Qt::DisplayRole).toString());
  reason_->setVisible(row >= 0);
}

}  // namespace surgeline::ui
