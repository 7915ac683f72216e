#include "ui/results/results_page.h"

#include <qgsfilterlineedit.h>

#include <QComboBox>

#include "ui/map/marks.h"
#include "ui/results/input_actions.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

ResultsPage::ResultsPage(Workbench& bench)
    : bench_(bench),
      headline_(plain_label("headline")),
      scope_(plain_label("scope")),
      table_(named<QTableView>("lines")) {
  QFont bold = headline_->font();
  bold.setBold(true);
  headline_->setFont(bold);
  table_->setModel(&lines_);
  table_->setAccessibleName(tr("Lines"));
  set_up_table(*table_);
  table_->horizontalHeader()->setSortIndicator(LineTable::ratio, Qt::DescendingOrder);
  table_->setSortingEnabled(true);
  auto* layout = new QVBoxLayout(this);
  layout->addWidget(headline_);
  layout->addWidget(scope_);
  layout->addLayout(make_filter());
  layout->addWidget(table_, 1);
  layout->addLayout(make_actions());

  connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& rows) {
    if (!rows.isEmpty()) bench_.choose_line(lines_.line_at(rows.front().top()));
  });
  connect(table_, &QTableView::activated, this, &ResultsPage::inspection_asked);
  connect(&lines_, &LineTable::modelReset, this, &ResultsPage::show_choice);
  connect(&bench_, &Workbench::assessed, this, &ResultsPage::show_assessment);
  connect(&bench_, &Workbench::line_chosen, this, &ResultsPage::show_choice);
  show_assessment();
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
  search->setPlaceholderText(tr("Line, exchange, reason or flag"));
  const auto filter = [this, verdict, search] {
    const QVariant status = verdict->currentData();
    lines_.filter(status.isValid() ? std::optional(static_cast<Status>(status.toInt())) : std::nullopt,
                  verdict->currentIndex() == 2 ? std::optional(Flag::one_reading_only) : std::nullopt, search->text());
  };
  connect(verdict, &QComboBox::currentTextChanged, this, filter);
  connect(search, &QLineEdit::textChanged, this, filter);
  return row_of({verdict, search}, 1);
}

QLayout* ResultsPage::make_actions() {
  Jobs& jobs = bench_.jobs();
  auto* pick = named<QPushButton>("pickLine", tr("Pick on the map"));
  new MapPicker(
      bench_.canvas(), *pick,
      [this] { return bench_.assessment() != nullptr ? bench_.assessment()->crs : QgsCoordinateReferenceSystem(); },
      [this, &jobs](Point point, double reach) {
        if (bench_.assessment() != nullptr)
          jobs.attempt([&] { bench_.choose_line(bench_.assessment()->line_near(point, reach)); });
      });
  auto* grid = new QGridLayout;
  grid->addWidget(pick, 0, 0);
  grid->addWidget(button("inspectLine", tr("Inspect the line"), this, [this] { emit inspection_asked(); }), 0, 1);
  grid->addWidget(button("selectExceeding", tr("Select exceeding cables"), this,
                         [this, &jobs] {
                           jobs.attempt([&] {
                             emit jobs.informed(tr("%1 cables are selected in your own layer.")
                                                    .arg(select_exceeding(bench_.current_assessment())));
                           });
                         }),
                  1, 0);
  grid->addWidget(button("joinRisk", tr("Join risk to my cables"), this,
                         [this, &jobs] {
                           jobs.attempt([&] {
                             join_risk_fields(bench_.current_assessment());
                             emit jobs.informed(
                                 tr("Your cables now show the fields surgeline_status and surgeline_risk_ratio. Their "
                                    "file is unchanged."));
                           });
                         }),
                  1, 1);
  return grid;
}

void ResultsPage::show_assessment() {
  const Assessment* assessment = bench_.assessment();
  lines_.set_lines(assessment != nullptr ? &assessment->lines : nullptr);
  QStringList scope;
  for (const std::string& sentence : assessment != nullptr ? assessment->summary.scope() : std::vector<std::string>())
    scope << qt(with_labels(sentence));
  scope_->setText(scope.join(' '));
  scope_->setVisible(!scope.isEmpty());
  if (assessment == nullptr)
    return headline_->setText(tr("No result yet. Choose the layers under Set-up, and press Assess."));
  const Summary& summary = assessment->summary;
  QString text = tr("%L1 of %L2 lines exceed the tolerable risk; %L3 are within it.")
                     .arg(summary.exceeding)
                     .arg(summary.lines())
                     .arg(summary.ok);
  if (summary.one_reading_only > 0) {
    text += ' ' + (summary.follows_cautious ? tr("%L1 exceed only on the cautious reading.")
                                            : tr("%L1 of those exceed on the cautious reading."))
                      .arg(summary.one_reading_only);
  }
  if (summary.incomplete()) text += ' ' + tr("Some plant could not be assessed: see Problems.");
  headline_->setText(summary.ok + summary.exceeding == 0 ? qt(with_labels(summary.headline())) : text);
  const bool doubted = std::any_of(assessment->lines.begin(), assessment->lines.end(),
                                   [](auto& line) { return line.exceed_probability.has_value(); });
  table_->setColumnHidden(LineTable::probability, !doubted);
  table_->setColumnHidden(LineTable::start, assessment->model().feed.areas.size() == 1);
  table_->resizeColumnsToContents();
}

void ResultsPage::show_choice() {
  const int row = bench_.chosen_line() ? lines_.row_of(*bench_.chosen_line()) : -1;
  row < 0 ? table_->clearSelection() : table_->selectRow(row);
}

}  // namespace surgeline::ui
