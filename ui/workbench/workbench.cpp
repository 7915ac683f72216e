#include "ui/workbench/workbench.h"

#include <qgsprocessingutils.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include <QFileInfo>

#include "tools/catalogue.h"
#include "ui/map/apply_changes.h"
#include "ui/map/layer_source.h"
#include "ui/map/output_layers.h"
#include "ui/map/text.h"

namespace surgeline::ui {
namespace {

/// A result is replaced and never changed, so a second link to it costs nothing. Without a copy, only `compare`
/// suffers.
void keep_copy(const std::string& from, const std::string& to) {
  std::error_code failed;
  std::filesystem::create_hard_link(from, to, failed);
  if (failed) std::filesystem::copy_file(from, to, failed);
}

/// A rerun replaces an earlier result, and nothing else.
void refuse_other_file(const QString& path) {
  try {
    if (QFileInfo::exists(path)) std::ignore = ResultFile(path.toStdString());
  } catch (const InputError&) {
    throw InputError("{}: the file exists and is not a Surgeline result. Choose another name.", path.toStdString());
  }
}

}  // namespace

class Workbench::Trial : public QUndoCommand {
 public:
  Trial(Workbench& bench, Changes changes, const QString& title)
      : QUndoCommand(title), bench_(bench), other_(std::move(changes)) {}

  void undo() override { redo(); }
  void redo() override {
    std::swap(bench_.changes_, other_);
    bench_.effects_ = effects_of(bench_.assessment_->model(), bench_.changes_);
    emit bench_.changes_tried();
  }

 private:
  Workbench& bench_;
  Changes other_;
};

Workbench::Workbench(QgsMapCanvas& canvas, QObject* parent) : QObject(parent), canvas_(canvas) {
  connect(QgsProject::instance(), &QgsProject::cleared, this, [this] {
    jobs_.abandon();
    adopt(nullptr);
  });
}

QString Workbench::scratch_file(const QString& name) const { return QgsProcessingUtils::tempFolder() + "/" + name; }

QgsCoordinateReferenceSystem Workbench::cables_crs() {
  QgsCoordinateReferenceSystem crs;
  jobs_.attempt([&] {
    const Request request = inputs_for(tool_named("inspect")).request;
    crs = to_qgis(crs_of(request.plant.cables.front(), request.arguments.text("crs")));
  });
  return crs;
}

void Workbench::assess() {
  jobs_.attempt([this] {
    const Tool& tool = tool_named("assess");
    Inputs inputs = inputs_for(tool);
    Arguments& arguments = inputs.request.arguments;
    if (!arguments.given("output")) arguments.set("output", scratch_file("result.gpkg").toStdString());
    arguments.set("overwrite", "true");
    inputs.request.may_add_joints = true;
    const auto made =
        std::make_shared<Assessment>(Assessment{.path = qt(arguments.text("output")), .links = inputs.links});
    refuse_other_file(made->path);
    watch(made->links);
    const QString last = assessment_ ? assessment_->path : QString();
    const QString kept =
        last.isEmpty()
            ? last
            : scratch_file(QString("before-%1.gpkg").arg(QUuid::createUuid().toString(QUuid::Id128).left(8)));
    const auto work = [&tool, made, last, kept, request = std::move(inputs.request)](const Feedback& feedback) mutable {
      keep_copy(last.toStdString(), kept.toStdString());
      request.feedback = feedback;
      made->study = run_tool(tool, std::move(request)).study;
      made->load();
    };
    jobs_.start(tr("Surgeline: assessing"), work, [this, &tool, made, kept, edits = edits_seen_] {
      if (!previous_result_.isEmpty()) QFile::remove(previous_result_);
      previous_result_ = kept;
      show_output(*QgsProject::instance(), made->path, tool.layers,
                  tr("Surgeline: %1").arg(QFileInfo(made->path).completeBaseName()));
      const bool edited_meanwhile = edits != edits_seen_;
      adopt(made);
      if (edited_meanwhile) mark_stale();
    });
  });
}

void Workbench::watch(const PlantLinks& links) {
  watcher_ = std::make_unique<QObject>();
  for (const auto* role : {&links.cables, &links.sites}) {
    for (const PlantLayer& input : *role) {
      const auto stale = [this] { mark_stale(); };
      // Saving edits renumbers new features, so even that breaks the link from a result to the layer.
      for (const auto signal : {&QgsVectorLayer::afterRollBack, &QgsVectorLayer::afterCommitChanges,
                                &QgsVectorLayer::subsetStringChanged}) {
        connect(input.layer, signal, watcher_.get(), stale);
      }
      connect(input.layer, &QgsMapLayer::layerModified, watcher_.get(), stale);
      connect(input.layer, &QgsMapLayer::willBeDeleted, watcher_.get(), stale);
    }
  }
}

void Workbench::adopt(std::shared_ptr<Assessment> assessment) {
  const std::string chosen_id = chosen_ ? assessment_->lines[*chosen_].line_id : "";
  // The pages still point into the old run until they hear of the new one.
  const std::shared_ptr<Assessment> previous = std::exchange(assessment_, std::move(assessment));
  chosen_.reset();
  changes_ = {};
  effects_.clear();
  history_.clear();
  stale_ = false;
  emit assessed();
  emit staleness_changed(false);
  emit changes_tried();
  for (std::size_t line = 0; assessment_ && !chosen_id.empty() && line < assessment_->lines.size(); ++line) {
    if (assessment_->lines[line].line_id == chosen_id) chosen_ = line;
  }
  emit line_chosen();
}

const Assessment& Workbench::current_assessment() const {
  if (!assessment_) throw InputError("{}", tr("There is no result yet. Press Assess first.").toStdString());
  if (stale_)
    throw InputError("{}",
                     tr("The layers or settings have changed since the last run. Press Assess first.").toStdString());
  return *assessment_;
}

QString Workbench::previous_result() const {
  if (QFileInfo::exists(previous_result_)) return previous_result_;
  throw InputError(
      "{}", tr("There has been only one run. Assess again after a change, or choose an earlier result.").toStdString());
}

void Workbench::mark_stale() {
  ++edits_seen_;
  if (assessment_ && !std::exchange(stale_, true)) emit staleness_changed(true);
}

void Workbench::choose_line(std::optional<std::size_t> line) {
  if (std::exchange(chosen_, line) != line) emit line_chosen();
}

void Workbench::try_changes(Changes changes, const QString& title) {
  history_.push(new Trial(*this, std::move(changes), title));
}

void Workbench::apply_changes() {
  jobs_.attempt([this] {
    if (jobs_.busy()) throw InputError("{}", tr("Wait for the running job, or cancel it.").toStdString());
    edit_layers(current_assessment(), changes_);
    assess();
    emit jobs_.informed(
        tr("The changes are in your layers as unsaved edits. Save or undo them as you would any other."));
  });
}

}  // namespace surgeline::ui
