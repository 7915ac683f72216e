#include "ui/tools/protect_page.h"

#include <QFileDialog>
#include <QScopedValueRollback>
#include <QTabWidget>
#include <QTableWidget>

#include "gis/plant/layer_search.h"
#include "tools/catalogue.h"
#include "tools/option/planning_options.h"
#include "ui/line/effects_view.h"
#include "ui/map/layer_source.h"
#include "ui/setup/option_form.h"
#include "ui/tools/tool_panel.h"
#include "ui/workbench/figure_view.h"
#include "ui/workbench/questions.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

enum MeasureColumn : int { place_column, keep_column, cost_column, lines_column, work_column, measure_columns };

ToolView plan_view() {
  return {QT_TRANSLATE_NOOP("Surgeline", "plan"), "protect", "strategy budget time-limit-s", {}, "plan.gpkg", true};
}

std::vector<OptionGroup> price_subjects() {
  std::vector<OptionGroup> groups{{ProtectPage::tr("Prices")}, {ProtectPage::tr("Restrictions"), {}, true}};
  for (const Option& option : planning_options())
    groups[option.name.starts_with("forbid") ? 1 : 0].options.push_back(option);
  return groups;
}

QString work_text(const PlannedMeasure& measure) {
  QStringList parts;
  if (measure.spd_pairs > 0)
    parts << (measure.spd_pairs == 1 ? ProtectPage::tr("SPD")
                                     : ProtectPage::tr("SPD on %1 pairs").arg(count_text(measure.spd_pairs)));
  if (measure.item.earth_ohm) parts << ProtectPage::tr("earth of %L1 Ω").arg(*measure.item.earth_ohm);
  if (measure.bury_m > 0) parts << ProtectPage::tr("bury %L1 m").arg(measure.bury_m, 0, 'f', 0);
  if (measure.shield_m > 0) parts << ProtectPage::tr("shield %L1 m").arg(measure.shield_m, 0, 'f', 0);
  return parts.join(", ");
}

}  // namespace

ProtectPage::ProtectPage(Workbench& bench)
    : bench_(bench),
      tabs_(named<QTabWidget>("protectTabs")),
      form_(named<OptionForm>("planner", form_options(plan_view()))),
      prices_(named<OptionForm>("prices", price_subjects())),
      order_(button("workOrder", tr("Work order…"), this,
                    [this] { bench_.jobs().attempt([this] { save_work_order(); }); })),
      forget_(button("forget", tr("Forget choices…"), this, [this] { forget(); })),
      remark_(plain_label("planRemark")),
      total_(plain_label("accepted")),
      table_(named<QTableWidget>("measures", 0, measure_columns)),
      curve_(named<FigureView>("curve")),
      bill_(named<QTextBrowser>("bill")),
      mark_(bench.highlights(), Meaning::chosen_place, table_) {
  setObjectName("protect");
  tabs_->setDocumentMode(true);
  tabs_->addTab(scrolled(make_options()), tr("Prices"));
  tabs_->addTab(scrolled(make_measures()), tr("Measures"));
  tabs_->addTab(scrolled(make_bill()), tr("Bill"));
  QVBoxLayout* layout = page_layout(this);
  layout->addLayout(row_of(
      {button("plan", tr("Plan"), this, [this] { bench_.jobs().attempt([this] { plan(); }); }), order_, forget_}));
  layout->addWidget(remark_);
  layout->addWidget(tabs_, 1);

  connect(&bench, &Workbench::restored, this, &ProtectPage::restore);
  connect(&bench, &Workbench::standing_changed, this, &ProtectPage::follow_product);
  connect(&bench.plan_trial(), &Trial::changed, this, &ProtectPage::show_choices);
  connect(&bench, &Workbench::prices_changed, this, [this] {
    if (const QScopedValueRollback restoring(restoring_, true); prices_->values() != bench_.prices())
      prices_->set_values(bench_.prices());
    show_choices();
  });
  // Work that is done can no longer be chosen.
  connect(&bench, &Workbench::applied, this, [this](const Trial* trial) {
    if (trial == &bench_.plan_trial()) set_choices("kept", {});
  });
}

QWidget* ProtectPage::make_options() {
  connect(form_, &OptionForm::changed, this, [this] {
    if (restoring_) return;
    bench_.remember("plan", {{"form", form_->values()}});
    show_choices();
  });
  connect(prices_, &OptionForm::changed, this, [this] {
    if (restoring_) return;
    bench_.set_prices(prices_->values());
    QgsProject::instance()->setDirty();
  });
  auto* page = new QWidget;
  QVBoxLayout* layout = page_layout(page);
  layout->addWidget(form_);
  layout->addWidget(prices_);
  layout->addStretch();
  return page;
}

QWidget* ProtectPage::make_measures() {
  set_up_table(*table_);
  table_->setAccessibleName(tr("Measures"));
  table_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
  table_->setHorizontalHeaderLabels({tr("Place"), tr("Keep"), tr("Cost"), tr("Lines"), tr("Work")});
  table_->horizontalHeader()->setSectionResizeMode(work_column, QHeaderView::Stretch);
  connect(table_, &QTableWidget::cellChanged, this, &ProtectPage::note_tick);
  connect(table_, &QTableWidget::currentCellChanged, this, [this](int row) {
    if (row < 0) return mark_.hide();
    const QgsGeometry place = to_geometry(measures_[static_cast<std::size_t>(row)].item.place);
    mark_.show(place, crs_);
    bring_into_view(bench_.canvas(), place, crs_, false);
  });
  auto* page = new QWidget;
  QVBoxLayout* layout = page_layout(page, 0);
  layout->addWidget(total_);
  layout->addWidget(table_, 1);
  layout->addWidget(new EffectsView(bench_, bench_.plan_trial(), false), 1);
  return page;
}

QWidget* ProtectPage::make_bill() {
  bill_->setAccessibleName(tr("Bill"));
  auto* page = new QWidget;
  QVBoxLayout* layout = page_layout(page, 0);
  layout->addWidget(bill_, 1);
  layout->addWidget(curve_);
  return page;
}

void ProtectPage::restore() {
  {
    const QScopedValueRollback restoring(restoring_, true);
    form_->set_values(bench_.recall("plan").value("form", TextMap()));
  }
  follow_product();
  tabs_->setCurrentIndex(measures_.empty() ? 0 : 1);
}

void ProtectPage::follow_product() {
  const Product* product = bench_.product("plan");
  const std::string wanted =
      product != nullptr ? product->path.toStdString() + product->stamp + product->html.toStdString() : "";
  if (std::exchange(shown_, wanted) != wanted) {
    measures_.clear();
    totals_ = {};
    try {
      if (product != nullptr && stamp_of(product->path) == product->stamp) {
        const ResultFile plan(product->path.toStdString());
        totals_ = plan_totals(plan);
        crs_ = to_qgis(plan.crs());
        measures_ = read_measures(plan);
      }
    } catch (const InputError& error) {
      emit bench_.jobs().failed(qt(error.what()));
    }
    fill_table();
    show_html(*bill_, product != nullptr ? product->html : QString());
    curve_->set_figure(product != nullptr ? product->figure : "");
  }
  show_choices();
}

void ProtectPage::fill_table() {
  const QSignalBlocker quiet(table_);
  mark_.hide();
  table_->setRowCount(static_cast<int>(measures_.size()));
  for (int row = 0; row < table_->rowCount(); ++row) {
    const PlannedMeasure& measure = measures_[static_cast<std::size_t>(row)];
    int column = 0;
    for (const QString& text : {qt(measure.item.name), QString(), money_text(measure.cost),
                                count_text(measure.lines_cured), work_text(measure)}) {
      auto* item = new QTableWidgetItem(text);
      if (column <= keep_column) item->setCheckState(Qt::Unchecked);
      if (column == cost_column || column == lines_column) item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
      item->setToolTip(text.toHtmlEscaped());
      table_->setItem(row, column++, item);
    }
  }
  table_->resizeColumnsToContents();
}

ProtectPage::Ids ProtectPage::choices(const char* kind) const { return bench_.recall("choices").value(kind, Ids()); }

void ProtectPage::set_choices(const char* kind, const Ids& ids) {
  Json all = bench_.recall("choices");
  all[kind] = ids;
  bench_.remember("choices", all);
}

ProtectPage::Ids ProtectPage::rejected() const {
  Ids ids = choices("rejected");
  for (const PlannedMeasure& measure : measures_) ids.insert(measure.item.id);
  for (const WorkItem& item : bench_.plan_trial().items()) ids.erase(item.id);
  return ids;
}

TextMap ProtectPage::options() const {
  TextMap all = form_->values();
  all.insert(bench_.prices().begin(), bench_.prices().end());
  if (const Ids ids = rejected(); !ids.empty()) all["reject"] = join_names({ids.begin(), ids.end()});
  return all;
}

void ProtectPage::show_choices() {
  const Product* product = bench_.product("plan");
  const Ids out = rejected();
  const Ids kept = choices("kept");
  const QSignalBlocker quiet(table_);
  double cost = 0;
  std::size_t count = 0;
  for (int row = 0; row < table_->rowCount(); ++row) {
    const PlannedMeasure& measure = measures_[static_cast<std::size_t>(row)];
    const bool accepted = !out.contains(measure.item.id);
    table_->item(row, place_column)->setCheckState(accepted ? Qt::Checked : Qt::Unchecked);
    table_->item(row, keep_column)
        ->setCheckState(accepted && kept.contains(measure.item.id) ? Qt::Checked : Qt::Unchecked);
    cost += accepted ? measure.cost : 0;
    count += accepted ? 1 : 0;
  }
  forget_->setEnabled(!out.empty() || !kept.empty());
  QString text = tr("%1 of %2 measures are accepted, at a cost of %3.")
                     .arg(count_text(count), count_text(measures_.size()), money_text(cost, totals_.currency));
  if (totals_.illustrative) text += ' ' + tr("The prices are illustrative.");
  if (!out.empty()) text += ' ' + tr("Rejected so far: %1.").arg(count_text(out.size()));
  total_->setText(product != nullptr ? text : tr("No plan yet. Give your prices, and press Plan."));

  const bool from_file = product != nullptr && product->basis == "file";
  const QString remark = product != nullptr ? bench_.remark_on(*product) : QString();
  order_->setEnabled(!measures_.empty() && count == measures_.size() && (remark.isEmpty() || from_file));
  show_banner(*remark_, remark.isEmpty()
                            ? remark
                            : tr("This plan, its map and its bill are %1. Plan again to renew them.").arg(remark));
  if (product != nullptr && !restoring_) bench_.set_amended("plan", product->options != options());
}

void ProtectPage::note_tick(int row, int column) {
  const WorkItem& own = measures_[static_cast<std::size_t>(row)].item;
  const bool ticked = table_->item(row, column)->checkState() == Qt::Checked;
  if (column == keep_column) {
    Ids kept = choices("kept");
    ticked ? void(kept.insert(own.id)) : void(kept.erase(own.id));
    set_choices("kept", kept);
    return show_choices();
  }
  WorkItems items = bench_.plan_trial().items();
  std::erase_if(items, [&](const WorkItem& item) { return item.id == own.id; });
  if (ticked) items.push_back(own);
  bench_.plan_trial().change(std::move(items));
}

void ProtectPage::take_whole_plan(Product& product) {
  product.stamp = stamp_of(product.path);
  WorkItems items;
  for (const PlannedMeasure& measure : read_measures(ResultFile(product.path.toStdString())))
    items.push_back(measure.item);
  set_choices("rejected", rejected());
  measures_.clear();
  shown_.clear();
  fill_table();
  bench_.plan_trial().reset(std::move(items));
  tabs_->setCurrentIndex(1);
}

void ProtectPage::plan() {
  std::ignore = bench_.current_plant();
  Request request = bench_.inputs_for(tool_named("protect")).request;
  form_->fill(request);
  const Ids out = rejected();
  Ids kept = choices("kept");
  std::erase_if(kept, [&](const std::string& id) { return out.contains(id); });
  if (!kept.empty()) request.arguments.set("accept", join_names({kept.begin(), kept.end()}));
  if (!out.empty()) request.arguments.set("reject", join_names({out.begin(), out.end()}));
  make_product(bench_, "plan", plan_view(), std::move(request), options(),
               [this](Product& product) { take_whole_plan(product); });
}

bool ProtectPage::open(const QString& path) {
  if (!measures_.empty() && !ask(this, tr("This replaces the plan that is on show."), tr("Replace"))) return false;
  const ResultFile plan(path.toStdString());
  const PlanSummary summary = summarise_plan(plan, {});
  Product product{
      .path = path, .basis = "file", .html = html_of(summary.document), .figure = summary.figure, .has_layers = true};
  take_whole_plan(product);
  bench_.keep_product("plan", product,
                      {path, tool_named("protect").layers, tr("Surgeline: %1").arg(translated(plan_view().title))});
  return true;
}

void ProtectPage::forget() {
  QStringList listed;
  for (const std::string& id : rejected()) listed << tr("Rejected: %1").arg(qt(id).section(':', 0, -2));
  for (const std::string& id : choices("kept")) listed << tr("Kept: %1").arg(qt(id).section(':', 0, -2));
  if (!ask(this, tr("The next plan will be free to take or leave these measures."), tr("Forget"), listed)) return;
  bench_.remember("choices", Json::object());
  WorkItems items;
  for (const PlannedMeasure& measure : measures_) items.push_back(measure.item);
  bench_.plan_trial().reset(std::move(items));
}

void ProtectPage::save_work_order() {
  QString filter;
  QString path = QFileDialog::getSaveFileName(this, tr("Save the work order"), {},
                                              tr("Printable pages (*.html);;Spreadsheet (*.xlsx)"), &filter);
  if (path.isEmpty()) return;
  const bool confirmed = !QFileInfo(path).suffix().isEmpty();
  if (!confirmed) path += filter.contains("xlsx") ? ".xlsx" : ".html";
  const Tool& tool = tool_named("report");
  Request request{.arguments = Arguments(tool.options)};
  request.arguments.set("result", bench_.product("plan")->path.toStdString());
  request.arguments.set("output", path.toStdString());
  request.arguments.set("work-order", "true");
  if (confirmed) request.arguments.set("overwrite", "true");
  const auto work = [&tool, request](const Feedback& feedback) mutable {
    request.feedback = feedback;
    std::ignore = run_tool(tool, std::move(request));
  };
  bench_.jobs().start(tr("Surgeline: work order"), work,
                      [this, path] { emit bench_.jobs().informed(tr("Saved as %1").arg(path)); });
}

}  // namespace surgeline::ui
