#pragma once

#include <QUndoStack>

#include "core/protection/what_if.h"
#include "tools/run/tool.h"
#include "ui/map/assessment.h"
#include "ui/workbench/jobs.h"

class QgsMapCanvas;

namespace surgeline::ui {

/// The inputs of a run, as the set-up page has them now.
struct Inputs {
  Request request;
  PlantLinks links;
};

/// What the pages share: the last run, the chosen line, and the changes being tried.
class Workbench : public QObject {
  Q_OBJECT

 public:
  Workbench(QgsMapCanvas& canvas, QObject* parent);

  [[nodiscard]] QgsMapCanvas& canvas() const { return canvas_; }
  [[nodiscard]] Jobs& jobs() { return jobs_; }

  /// Where the inputs come from. The function throws InputError if they are not complete.
  void set_input_source(std::function<Inputs(const Tool&)> source) { input_source_ = std::move(source); }
  [[nodiscard]] Inputs inputs_for(const Tool& tool) const { return input_source_(tool); }

  /// The CRS that a run would work in. Where the set-up gives none, it is invalid and the planner is told why.
  [[nodiscard]] QgsCoordinateReferenceSystem cables_crs();
  /// A file in a folder that lasts as long as QGIS runs.
  [[nodiscard]] QString scratch_file(const QString& name) const;

  void assess();

  /// Null before the first run.
  [[nodiscard]] const Assessment* assessment() const { return assessment_.get(); }
  /// Throws InputError unless there is a run and nothing has changed since.
  [[nodiscard]] const Assessment& current_assessment() const;
  /// A copy of the result that the last run replaced. Throws InputError if there is none.
  [[nodiscard]] QString previous_result() const;
  [[nodiscard]] bool is_stale() const { return stale_; }
  void mark_stale();

  [[nodiscard]] std::optional<std::size_t> chosen_line() const { return chosen_; }
  void choose_line(std::optional<std::size_t> line);

  [[nodiscard]] const Changes& changes() const { return changes_; }
  [[nodiscard]] const std::vector<Effect>& effects() const { return effects_; }
  [[nodiscard]] QUndoStack& history() { return history_; }
  /// Replaces the changes being tried, as one step that can be undone.
  void try_changes(Changes changes, const QString& title);
  /// Puts the changes into the layers' edit buffers, and assesses again.
  void apply_changes();

 signals:
  void assessed();
  void staleness_changed(bool stale);
  void line_chosen();
  void changes_tried();

 private:
  class Trial;

  void adopt(std::shared_ptr<Assessment> assessment);
  void watch(const PlantLinks& links);

  QgsMapCanvas& canvas_;
  Jobs jobs_;
  std::function<Inputs(const Tool&)> input_source_;
  std::shared_ptr<Assessment> assessment_;
  std::unique_ptr<QObject> watcher_;
  QString previous_result_;
  std::size_t edits_seen_ = 0;
  bool stale_ = false;
  std::optional<std::size_t> chosen_;
  Changes changes_;
  std::vector<Effect> effects_;
  QUndoStack history_;
};

}  // namespace surgeline::ui
