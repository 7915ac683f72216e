#include "ui/tools/tool_panel.h"

#include <QDesktopServices>
#include <QScopedValueRollback>

#include "text/words.h"
#include "tools/catalogue.h"
#include "ui/setup/option_form.h"
#include "ui/workbench/figure_view.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

Options form_options(const ToolView& view) {
  const Arguments all(tool_named(view.tool).options);
  Options options;
  for (const std::string& name : split(view.options + (view.file_name.empty() ? "" : " output"), ' ')) {
    Option& option = options.emplace_back(*all.find(name));
    option.advanced = option.advanced && !view.values.contains(name);
    if (name == "output") option.help = QT_TRANSLATE_NOOP("Surgeline", "Save as");
    if (name == "resistivity")
      option = {.name = name,
                .type = OptionType::number,
                .help = QT_TRANSLATE_NOOP("Surgeline", "Soil resistivity (Ω·m): only if both ends are earthed")};
  }
  return options;
}

void make_product(Workbench& bench, const std::string& key, const ToolView& view, Request request,
                  const TextMap& options, const std::function<void(Product&)>& arrived) {
  if (bench.jobs().busy()) return emit bench.jobs().informed(ToolPanel::tr("Wait for the running job, or cancel it."));
  if (view.uses_set_up && !bench.confirm_inputs()) return;
  const bool of_run = request.arguments.given("result") || request.arguments.given("after");
  Product product{.basis = of_run || view.uses_set_up ? bench.basis(of_run) : "", .options = options};
  if (!view.file_name.empty()) {
    product.path =
        bench.output_path(options.contains("output") ? qt(options.at("output")) : QString(), qt(view.file_name));
    if (product.path.isEmpty()) return;
    request.arguments.set("output", product.path.toStdString());
    request.arguments.set("overwrite", "true");
  }
  const auto outcome = std::make_shared<Outcome>();
  const auto work = [&tool = tool_named(view.tool), outcome,
                     request = std::move(request)](const Feedback& feedback) mutable {
    request.feedback = feedback;
    *outcome = run_tool(tool, std::move(request));
  };
  const QString title = ToolPanel::tr("Surgeline: %1").arg(translated(view.title));
  bench.jobs().start(title, work, [&bench, key, title, product, outcome, arrived]() mutable {
    Document document;
    for (const std::string& warning : outcome->warnings)
      document.paragraph(ToolPanel::tr("Warning: %1").arg(qt(warning)).toStdString());
    product.html = html_of(document.append(outcome->document));
    product.figure = outcome->figure;
    product.has_layers = !outcome->layers.empty();
    if (arrived) arrived(product);
    bench.keep_product(key, product, {product.path, outcome->layers, title});
  });
}

ToolPanel::ToolPanel(Workbench& bench, ToolView view)
    : bench_(bench),
      view_(std::move(view)),
      tool_(tool_named(view_.tool)),
      form_(named<OptionForm>("form", form_options(view_))),
      open_(button("open", tr("Open it"), this,
                   [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(bench_.product(view_.title)->path)); })),
      remark_(plain_label("remark")),
      figure_(named<FigureView>("figure")),
      document_(named<QTextBrowser>("outcome")) {
  auto* start = button("run", tr("Run"), this, [this] { run(); });
  actions_ = row_of({start, open_});
  actions_->addStretch();
  document_->setMinimumHeight(10 * fontMetrics().height());
  document_->setAccessibleName(tr("Outcome"));
  QVBoxLayout* layout = page_layout(this, 0);
  layout->addWidget(form_);
  layout->addLayout(actions_);
  layout->addWidget(remark_);
  layout->addWidget(figure_);
  layout->addWidget(document_, 1);
  connect(form_, &OptionForm::changed, this, [this] {
    if (restoring_) return;
    bench_.remember(view_.title, {{"form", form_->values()}});
    if (const Product* product = bench_.product(view_.title))
      bench_.set_amended(view_.title, product->options != form_->values());
  });
  connect(&bench, &Workbench::restored, this, &ToolPanel::restore);
  connect(&bench, &Workbench::standing_changed, this, &ToolPanel::show_product);
  restore();
}

void ToolPanel::add_action(QWidget* action) { actions_->insertWidget(actions_->count() - 1, action); }

void ToolPanel::restore() {
  const QScopedValueRollback restoring(restoring_, true);
  form_->set_values(bench_.recall(view_.title).value("form", view_.values));
  show_product();
}

Request ToolPanel::make_request() const {
  Request request =
      view_.uses_set_up ? bench_.inputs_for(tool_).request : Request{.arguments = Arguments(tool_.options)};
  Arguments& arguments = request.arguments;
  for (const auto& [name, value] : view_.values) {
    if (!lists_word(view_.options, name)) arguments.set(name, value);
  }
  for (const OptionName name : {OptionName("result"), OptionName("after")}) {
    if (arguments.find(name) != nullptr) arguments.set(name, bench_.sound_run().path.toStdString());
  }
  if (arguments.find("before") != nullptr && !form_->values().contains("before"))
    arguments.set("before", bench_.previous_result().toStdString());
  form_->fill(request);
  return request;
}

void ToolPanel::run() {
  bench_.jobs().attempt([this] {
    make_product(bench_, view_.title, view_, make_request(), form_->values(),
                 [this](Product& product) { product.amended = product.options != form_->values(); });
  });
}

void ToolPanel::show_product() {
  const Product* product = bench_.product(view_.title);
  const QString remark = product != nullptr ? bench_.remark_on(*product) : QString();
  show_banner(*remark_, remark.isEmpty() ? remark : tr("What follows is %1.").arg(remark));
  const bool is_document = product != nullptr && !product->path.isEmpty() && !product->has_layers;
  open_->setVisible(is_document);
  QString html = product != nullptr ? product->html : "<p>" + translated(tool_.help).toHtmlEscaped() + "</p>";
  if (is_document && product->options.contains("output"))
    html += "<p>" + tr("Saved as %1").arg(product->path).toHtmlEscaped() + "</p>";
  const QString whole = html + qt(product != nullptr ? product->figure : "");
  if (std::exchange(shown_, whole) == whole) return;
  show_html(*document_, html);
  figure_->set_figure(product != nullptr ? product->figure : "");
}

}  // namespace surgeline::ui
