#include "ui/tools/tool_panel.h"

#include <QComboBox>
#include <QDesktopServices>
#include <QStackedWidget>

#include "text/words.h"
#include "tools/catalogue.h"
#include "ui/map/output_layers.h"
#include "ui/setup/option_form.h"
#include "ui/workbench/figure_view.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

Options form_options(const Tool& tool, const ToolView& view) {
  const Arguments all(tool.options);
  Options options;
  for (const std::string& name : split(view.options + (view.scratch_name.empty() ? "" : " output overwrite"), ' ')) {
    Option& option = options.emplace_back(*all.find(name));
    option.advanced = (option.advanced && !view.values.contains(name)) || name == "overwrite";
    if (name == "output") option.help = "Save as";
    if (name == "resistivity") option = {.name = name, .help = "Soil resistivity (Ω·m): only if both ends are earthed"};
  }
  return options;
}

}  // namespace

ToolPanel::ToolPanel(Workbench& bench, ToolView view)
    : bench_(bench),
      view_(std::move(view)),
      tool_(tool_named(view_.tool)),
      form_(named<OptionForm>("form", form_options(tool_, view_))),
      open_(button("open", tr("Open it"), this,
                   [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(last_output_)); })),
      figure_(named<FigureView>("figure")),
      document_(named<QTextBrowser>("outcome")) {
  form_->set_values(view_.values);
  auto* start = button("run", tr("Run"), this, [this] { run(); });
  start->setToolTip("<p>" + translated(tool_.help).toHtmlEscaped() + "</p>");
  actions_ = row_of({start, open_});
  actions_->addStretch();
  open_->hide();
  document_->setMinimumHeight(12 * fontMetrics().height());
  document_->setAccessibleName(tr("Outcome"));
  document_->setPlainText(translated(tool_.help));
  auto* layout = new QVBoxLayout(this);
  layout->addWidget(form_);
  layout->addLayout(actions_);
  layout->addWidget(figure_);
  layout->addWidget(document_, 1);
}

void ToolPanel::add_action(QWidget* action) { actions_->insertWidget(actions_->count() - 1, action); }

Request ToolPanel::make_request() const {
  Request request =
      view_.uses_set_up ? bench_.inputs_for(tool_).request : Request{.arguments = Arguments(tool_.options)};
  Arguments& arguments = request.arguments;
  for (const auto& [name, value] : view_.values) {
    if (!lists_word(view_.options, name)) arguments.set(name, value);
  }
  for (const OptionName name : {OptionName("result"), OptionName("after")}) {
    if (arguments.find(name) != nullptr) arguments.set(name, bench_.current_assessment().path.toStdString());
  }
  if (arguments.find("before") != nullptr && !form_->values().contains("before"))
    arguments.set("before", bench_.previous_result().toStdString());
  const std::string scratch = bench_.scratch_file(qt(view_.scratch_name)).toStdString();
  if (!view_.scratch_name.empty()) arguments.set("output", scratch);
  form_->fill(request);
  const std::string output = arguments.text("output");
  if (!output.empty() && (output == scratch || qt(output) == last_output_)) arguments.set("overwrite", "true");
  return request;
}

void ToolPanel::run() {
  bench_.jobs().attempt([this] {
    emit starting();
    Request request = make_request();
    const QString output = qt(request.arguments.text("output"));
    const auto outcome = std::make_shared<Outcome>();
    const auto work = [&tool = tool_, outcome, request = std::move(request)](const Feedback& feedback) mutable {
      request.feedback = feedback;
      *outcome = run_tool(tool, std::move(request));
    };
    bench_.jobs().start(tr("Surgeline: %1").arg(view_.title), work,
                        [this, outcome, output] { show_outcome(*outcome, output); });
  });
}

void ToolPanel::show_outcome(const Outcome& outcome, const QString& output) {
  last_output_ = output;
  Document document;
  for (const std::string& warning : outcome.warnings)
    document.paragraph(tr("Warning: %1").arg(qt(warning)).toStdString());
  document.append(outcome.document);
  const bool is_document = !output.isEmpty() && outcome.layers.empty();
  if (is_document) document.paragraph(tr("Saved as %1").arg(output).toStdString());
  open_->setVisible(is_document);
  show_document(*document_, document);
  figure_->set_figure(outcome.figure);
  if (!outcome.layers.empty()) {
    // A legend may name a limit that has changed since the last run.
    show_output(*QgsProject::instance(), output, outcome.layers,
                tr("Surgeline: %1").arg(QFileInfo(output).completeBaseName()), true);
  }
  emit finished(outcome);
}

QWidget* tool_chooser(Workbench& bench, const char* name, const std::vector<ToolView>& views,
                      const std::function<void(const ToolView&, ToolPanel&)>& adorn) {
  auto* page = named<QWidget>(name);
  auto* list = named<QComboBox>("tool");
  list->setAccessibleName(ToolPanel::tr("Tool"));
  list->setMaxVisibleItems(20);
  auto* panels = new QStackedWidget;
  for (const ToolView& view : views) {
    list->addItem(view.title);
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    panels->addWidget(area);
  }
  const auto show = [=, &bench](int position) {
    panels->setCurrentIndex(position);
    auto* area = qobject_cast<QScrollArea*>(panels->currentWidget());
    if (area->widget() != nullptr) return;
    const ToolView& view = views[static_cast<std::size_t>(position)];
    auto* panel = new ToolPanel(bench, view);
    panel->setObjectName(view.title);
    panel->layout()->setContentsMargins(0, 0, 0, 0);
    if (adorn) adorn(view, *panel);
    area->setWidget(panel);
  };
  QObject::connect(list, qOverload<int>(&QComboBox::currentIndexChanged), page, show);
  show(0);
  auto* layout = new QVBoxLayout(page);
  layout->addWidget(list);
  layout->addWidget(panels, 1);
  return page;
}

}  // namespace surgeline::ui
