// The part of the workbench that saves its state with the project, and takes it up again.

#include <qgslayertree.h>
#include <qgsproject.h>

#include "ui/map/output_layers.h"
#include "ui/run/project_files.h"
#include "ui/workbench/workbench.h"

namespace surgeline::ui {

void Workbench::start(InputSource source) {
  source_ = std::move(source);
  QgsProject* project = QgsProject::instance();
  connect(project, &QgsProject::cleared, this, &Workbench::restore);
  connect(project, &QgsProject::readProject, this, &Workbench::restore);
  connect(project, &QgsProject::writeProject, this, [this] { jobs_.attempt([this] { store(); }); });
  // A project that is saved under a second name must not replace the first one's files unasked.
  connect(project, &QgsProject::fileNameChanged, this, [this] { replaceable_.clear(); });
  connect(project, &QgsProject::layersAdded, this, [this] { QTimer::singleShot(0, this, &Workbench::mark_layers); });
  restore();
}

void Workbench::remember(const std::string& key, Json value) {
  if (recall(key) == value) return;
  pages_[key] = std::move(value);
  QgsProject::instance()->setDirty();
}

void Workbench::set_prices(TextMap prices) {
  if (std::exchange(prices_, std::move(prices)) != prices_) emit prices_changed();
}

void Workbench::store() {
  QgsProject& project = *QgsProject::instance();
  Json state = Json::object();
  if (!result_path_.isEmpty()) {
    state = {{"result", result_path_.toStdString()},
             {"stamp", run_ ? run_->stamp : ""},
             {"own", is_own_},
             {"line", chosen_ ? run_->lines[*chosen_].line_id : ""},
             {"what_if", to_json(what_if_.items())}};
  }
  for (const auto& [key, product] : products_) state["products"][key] = product.json();
  if (!plan_trial_.items().empty()) state["measures"] = to_json(plan_trial_.items());
  if (!pages_.empty()) state["pages"] = pages_;
  store_state(state, project);
  flush_project_files(project);
}

/// Such a project has no state, and only its layers say where its result is.
void Workbench::take_earlier_release() {
  const QgsProject& project = *QgsProject::instance();
  if (project.readEntry("Surgeline", "settings").isEmpty()) return;
  const QString named = project.readPath(project.readEntry("Surgeline", "output"));
  for (const QgsMapLayer* layer : project.mapLayers()) {
    const QString path = layer->source().section('|', 0, 0);
    if (named.isEmpty() ? path.endsWith("/result.gpkg") && path.contains("/processing_") : path == named)
      result_path_ = path;
  }
  is_own_ = true;
  if (const QString pages = result_path_.section('.', 0, -2) + ".atlas.gpkg"; has_theme(project, pages))
    products_["atlas"] = {.path = pages, .basis = "unknown"};
}

void Workbench::restore() {
  QgsProject& project = *QgsProject::instance();
  checks_.abandon();
  // The pages still point into the old run until they hear of the new one.
  const std::shared_ptr<const Run> before = std::exchange(run_, nullptr);
  const std::shared_ptr<const LivePlant> old_plant = std::exchange(plant_, nullptr);
  rows_.reset();
  chosen_.reset();
  standing_ = Standing::none;
  products_.clear();
  replaceable_.clear();
  pages_ = Json::object();
  result_path_.clear();
  previous_result_.clear();
  for (Trial* trial : {&what_if_, &plan_trial_}) trial->set_plant(nullptr);
  WorkItems tried;
  WorkItems accepted;
  QString trouble;
  try {
    const Json state = stored_state(project);
    result_path_ = qt(state.value("result", ""));
    is_own_ = state.value("own", false);
    pages_ = state.value("pages", pages_);
    const Json products = state.value("products", Json::object());
    for (const auto& entry : products.items()) products_[entry.key()] = Product::from(entry.value());
    tried = work_items_from(state.value("what_if", Json::array()));
    accepted = work_items_from(state.value("measures", Json::array()));
    if (state.empty()) take_earlier_release();
    if (!result_path_.isEmpty()) {
      run_ = std::make_shared<const Run>(result_path_);
      standing_ = Standing::checking;
      chosen_ = run_->line_named(state.value("line", ""));
      if (state.value("stamp", run_->stamp) != run_->stamp) {
        is_own_ = false;
        trouble = tr("%1 has been replaced by another program. This is what it holds now.").arg(result_path_);
      }
    }
  } catch (const std::exception& error) {
    trouble = tr("This project's result cannot be opened. Press Assess to make it again.") + ' ' + qt(error.what());
  }
  jobs_.abandon();
  emit run_changed();
  what_if_.reset(std::move(tried));
  plan_trial_.reset(std::move(accepted));
  emit restored();
  emit line_chosen();
  note_change();
  emit jobs_.informed(trouble);
}

}  // namespace surgeline::ui
