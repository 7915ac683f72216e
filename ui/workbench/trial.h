#pragma once

#include <QUndoStack>

#include "core/protection/what_if.h"
#include "study/plan/work_items.h"
#include "ui/run/live_plant.h"

namespace surgeline::ui {

/// Work that is being tried, and what it would do. It is kept by name, so it outlives a run.
class Trial : public QObject {
  Q_OBJECT

 public:
  [[nodiscard]] const WorkItems& items() const { return items_; }
  /// These three are empty while there is no plant.
  [[nodiscard]] const Changes& changes() const { return located_.changes; }
  [[nodiscard]] const std::vector<std::string>& lost() const { return located_.lost; }
  [[nodiscard]] const std::vector<Effect>& effects() const { return effects_; }
  [[nodiscard]] QUndoStack& history() { return history_; }

  /// Replaces the work, as one step that can be undone.
  void change(WorkItems items);
  /// Replaces the work and its history.
  void reset(WorkItems items = {});
  /// Null for none.
  void set_plant(std::shared_ptr<const LivePlant> plant);

 signals:
  void changed();

 private:
  class Step;

  void reckon();

  std::shared_ptr<const LivePlant> plant_;
  WorkItems items_;
  LocatedWork located_;
  std::vector<Effect> effects_;
  QUndoStack history_;
};

}  // namespace surgeline::ui
