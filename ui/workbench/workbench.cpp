// The life of a run. project_state.cpp has what the project keeps, and products.cpp what is made from a run.

#include "ui/workbench/workbench.h"

#include <qgsprocessingutils.h>
#include <qgsproject.h>

#include <QFileInfo>

#include "gis/plant/plant_reader.h"
#include "platform/path.h"
#include "report/maps/atlas_pages.h"
#include "tools/catalogue.h"
#include "ui/map/layer_source.h"
#include "ui/run/apply_changes.h"
#include "ui/run/project_files.h"
#include "ui/workbench/questions.h"

namespace surgeline::ui {
namespace {

constexpr int check_delay_ms = 500;

std::string new_token() { return QUuid::createUuid().toString(QUuid::Id128).toStdString(); }

[[noreturn]] void refuse(const QString& message) { throw InputError("{}", message.toStdString()); }

}  // namespace

/// A run on its way, with all that has to change on the map in the same moment.
struct Workbench::Arrival {
  QString path;
  QString pages;  ///< For the print layout, if there is one.
  QString before;
  QString kept;  ///< Where the run before is copied to.
  std::shared_ptr<const Run> run;
  std::shared_ptr<const LivePlant> plant;
  std::shared_ptr<const RowMap> rows;

  /// A result is replaced and never changed, so a link will do. Without one, only `compare` suffers.
  void keep_before() const {
    std::error_code failed;
    std::filesystem::create_hard_link(path_of(before.toStdString()), path_of(kept.toStdString()), failed);
    if (failed) std::filesystem::copy_file(path_of(before.toStdString()), path_of(kept.toStdString()), failed);
  }

  void load(const Feedback& feedback) {
    run = std::make_shared<const Run>(path);
    if (pages.isEmpty()) return;
    OutputFile file(pages.toStdString(), true);
    write_atlas_pages(run->file(), file, with_labels, feedback);
  }
};

Workbench::Workbench(QgsMapCanvas& canvas, QWidget& window) : canvas_(canvas), window_(window), highlights_(canvas) {
  check_timer_.setSingleShot(true);
  connect(&check_timer_, &QTimer::timeout, this, &Workbench::check);
  connect(&watch_, &InputWatch::edited, this, &Workbench::note_change);
  connect(&watch_, &InputWatch::touched, this, [this] {
    read_ahead_.reset();
    if (run_) check_timer_.start(check_delay_ms);
  });
  connect(&checks_, &Jobs::failed, this, [this] { settle(is_own_ ? Standing::outdated : Standing::foreign, nullptr); });
  connect(&jobs_, &Jobs::busy_changed, this, [this](bool busy) {
    if (!busy) tidy();
  });
}

QgsCoordinateReferenceSystem Workbench::cables_crs() {
  QgsCoordinateReferenceSystem crs;
  jobs_.attempt([&] {
    const Request request = inputs_for(tool_named("inspect")).request;
    crs = to_qgis(crs_of(request.plant.cables.front(), request.arguments.text("crs")));
  });
  return crs;
}

void Workbench::note_change() {
  token_ = new_token();
  read_ahead_.reset();
  checks_.abandon();
  check_timer_.start(check_delay_ms);
  settle(standing_ == Standing::current ? Standing::outdated : standing_, nullptr);
}

void Workbench::settle(Standing standing, std::shared_ptr<const LivePlant> plant) {
  standing_ = standing;
  is_own_ = is_own_ || standing == Standing::current;
  // The pages still point into the old plant until they hear of the new one.
  const std::shared_ptr<const LivePlant> before = std::exchange(plant_, std::move(plant));
  for (Trial* trial : {&what_if_, &plan_trial_}) trial->set_plant(plant_);
  mark_layers();
  emit standing_changed();
}

void Workbench::check() {
  if (jobs_.busy()) return check_timer_.start(check_delay_ms);
  checks_.abandon();
  source_.watch(watch_, {result_path_});
  if (!run_) return;
  const auto plant = std::make_shared<LivePlant>();
  const auto replaced = std::make_shared<bool>(false);
  const auto read = std::make_shared<std::shared_ptr<ReadInputs>>();
  std::optional<Request> request;
  try {
    Inputs inputs = inputs_for(tool_named("assess"));
    inputs.request.arguments.set("output", result_path_.toStdString());
    *plant = {.links = inputs.links, .crs = run_->crs};
    request = std::move(inputs.request);
  } catch (const InputError&) {
    request.reset();  // inputs that are not complete are not the run's
  }
  const auto work = [run = run_, plant, replaced, read, request](const Feedback& feedback) mutable {
    *replaced = stamp_of(run->path) != run->stamp;
    if (*replaced || !request) return;
    request->feedback = feedback;
    *read = read_inputs(std::move(*request));
    if (gives_result(**read, run->file(), feedback))
      plant->study = for_trials(std::move(*std::exchange(*read, nullptr)));
  };
  checks_.start(tr("Surgeline: checking the inputs"), work, [this, plant, replaced, read] {
    read_ahead_ = std::exchange(*read, nullptr);
    if (plant->study) return settle(Standing::current, plant);
    settle(is_own_ ? Standing::outdated : Standing::foreign, nullptr);
    if (!*replaced) return;
    jobs_.attempt([this] { open_result(result_path_); });
    emit jobs_.informed(tr("%1 has been replaced by another program. This is what it holds now.").arg(result_path_));
  });
}

std::shared_ptr<Workbench::Arrival> Workbench::expect(const QString& path) {
  auto arrival = std::make_shared<Arrival>();
  arrival->path = path;
  if (const Product* atlas = product("atlas"); atlas != nullptr && has_theme(*QgsProject::instance(), atlas->path))
    arrival->pages = new_project_file(*QgsProject::instance(), "pages.gpkg");
  if (!run_) return arrival;
  arrival->before = run_->path;
  arrival->kept = QgsProcessingUtils::tempFolder() + "/before-" + qt(new_token()).left(8) + ".gpkg";
  return arrival;
}

void Workbench::assess() {
  jobs_.attempt([this] {
    if (jobs_.busy()) refuse(tr("Wait for the running job, or cancel it."));
    Inputs inputs = inputs_for(tool_named("assess"));
    if (!confirm_inputs()) return;
    Request& request = inputs.request;
    const QString path = output_path(qt(request.arguments.text("output")), "result.gpkg");
    if (path.isEmpty()) return;
    request.arguments.set("output", path.toStdString());
    request.arguments.set("overwrite", "true");
    watch_.poll();
    std::shared_ptr<ReadInputs> ahead = std::exchange(read_ahead_, nullptr);
    if (is_checking()) ahead.reset();
    checks_.abandon();
    check_timer_.stop();
    source_.watch(watch_, {});
    const auto arrival = expect(path);
    const auto work = [arrival, inputs, read = ahead, rows = rows_, before = run_](const Feedback& feedback) mutable {
      arrival->keep_before();
      const double reading = read ? 0 : 0.6;
      inputs.request.feedback = feedback.part(0, reading);
      if (!read) read = read_inputs(inputs.request);
      inputs.request.feedback = feedback.part(reading, 1);
      const RowMap* earlier = rows && before->is_as_written() ? rows.get() : nullptr;
      arrival->rows = std::make_shared<const RowMap>(write_from(*read, earlier, std::move(inputs.request)));
      arrival->load({});
      arrival->plant =
          std::make_shared<const LivePlant>(LivePlant{for_trials(std::move(*read)), inputs.links, arrival->run->crs});
    };
    jobs_.start(tr("Surgeline: assessing"), work, [this, arrival, token = token_, was_read = ahead != nullptr] {
      for (auto& entry : products_) {
        if (entry.second.basis == token) entry.second.basis = arrival->run->stamp;
      }
      watch_.poll();
      const bool edited_meanwhile = token != token_;
      adopt(*arrival, edited_meanwhile ? Standing::outdated : Standing::current);
      // A database tells nobody of its changes, and may have had some since it was read.
      if (was_read) check_timer_.start(check_delay_ms);
    });
  });
}

void Workbench::open_result(const QString& path) {
  const auto arrival = expect(QFileInfo(path).absoluteFilePath());
  const auto work = [arrival](const Feedback& feedback) {
    if (arrival->before != arrival->path) arrival->keep_before();
    arrival->load(feedback);
  };
  jobs_.start(tr("Surgeline: opening a result"), work, [this, arrival] {
    adopt(*arrival, Standing::checking);
    check_timer_.start(0);
  });
}

void Workbench::adopt(const Arrival& arrival, Standing standing) {
  QgsProject& project = *QgsProject::instance();
  const std::string chosen_id = chosen_ ? run_->lines[*chosen_].line_id : "";
  checks_.abandon();
  if (QFileInfo::exists(arrival.kept)) QFile::remove(std::exchange(previous_result_, arrival.kept));
  // The pages still point into the old run until they hear of the new one.
  const std::shared_ptr<const Run> before = std::exchange(run_, arrival.run);
  rows_ = arrival.rows;
  read_ahead_.reset();
  chosen_ = run_->line_named(chosen_id);
  is_own_ = standing != Standing::checking;

  Theme theme{run_->path, tool_named("assess").layers, tr("Surgeline: result")};
  const ResultFile file = run_->file();
  std::erase_if(theme.layers, [&](const OutputLayer& each) { return !file.has_layer(each.name); });
  const bool other_fields = !before || before->has_causes != run_->has_causes;
  replace_theme(project, std::exchange(result_path_, run_->path), theme, other_fields);
  if (!arrival.pages.isEmpty()) {
    Product& atlas = products_["atlas"];
    replace_theme(project, std::exchange(atlas.path, arrival.pages), {arrival.pages, {{"pages", false}}}, false);
    atlas.basis = run_->stamp;
  }
  show_only(project, result_path_);
  if (standing == Standing::current) source_.watch(watch_, {result_path_});
  if (standing == Standing::outdated) check_timer_.start(check_delay_ms);
  standing_ = standing;
  const std::shared_ptr<const LivePlant> old_plant = std::exchange(plant_, nullptr);
  for (Trial* trial : {&what_if_, &plan_trial_}) trial->set_plant(nullptr);
  emit run_changed();
  settle(standing, standing == Standing::current ? arrival.plant : nullptr);
  emit line_chosen();
  project.setDirty();
}

void Workbench::make_atlas(const std::function<void(const QString&)>& done) {
  const auto arrival = std::make_shared<Arrival>();
  arrival->path = sound_run().path;
  arrival->pages = new_project_file(*QgsProject::instance(), "pages.gpkg");
  jobs_.start(
      tr("Surgeline: print layout"), [arrival](const Feedback& feedback) { arrival->load(feedback); },
      [this, arrival, done] {
        keep_product("atlas", {.path = arrival->pages, .basis = arrival->run->stamp},
                     {arrival->pages, {{"pages", false}}, tr("Surgeline: atlas pages")});
        done(arrival->pages);
      });
}

const Run& Workbench::sound_run() const {
  if (standing_ != Standing::foreign) std::ignore = current_plant();
  return *run_;
}

const LivePlant& Workbench::current_plant() const {
  switch (standing_) {
    case Standing::none: refuse(tr("There is no result yet. Press Assess first."));
    case Standing::checking: refuse(tr("The inputs are being checked. Try again in a moment."));
    case Standing::outdated: refuse(tr("The layers or settings have changed since the last run. Press Assess first."));
    case Standing::foreign:
      refuse(tr("This result is not of the layers under Set-up. Choose them, and press Assess first."));
    case Standing::current: break;
  }
  return *plant_;
}

QString Workbench::previous_result() const {
  if (QFileInfo::exists(previous_result_)) return previous_result_;
  refuse(tr("There has been only one run. Assess again after a change, or choose an earlier result."));
}

void Workbench::choose_line(std::optional<std::size_t> line) {
  if (std::exchange(chosen_, line) != line) emit line_chosen();
}

void Workbench::apply(Trial& trial) {
  jobs_.attempt([&] {
    if (jobs_.busy()) refuse(tr("Wait for the running job, or cancel it."));
    const QStringList edits = list_edits(current_plant(), trial.changes());
    if (!ask(&window_, tr("These changes go into your layers as unsaved edits, which you can save or undo."),
             tr("Apply"), edits))
      return;
    // The first edit outdates the run, and takes the plant and the changes with it.
    std::ignore = current_plant();
    const std::shared_ptr<const LivePlant> plant = plant_;
    edit_layers(*plant, Changes(trial.changes()));
    emit applied(&trial);
    if (&trial == &what_if_) trial.reset();
    assess();
    emit jobs_.informed(
        tr("The changes are in your layers as unsaved edits. Save or undo them as you would any other."));
  });
}

}  // namespace surgeline::ui
