#include "ui/workbench/trial.h"

#include <qgsproject.h>

namespace surgeline::ui {

class Trial::Step : public QUndoCommand {
 public:
  Step(Trial& trial, WorkItems items) : trial_(trial), other_(std::move(items)) {}

  void undo() override { redo(); }
  void redo() override {
    std::swap(trial_.items_, other_);
    trial_.reckon();
    QgsProject::instance()->setDirty();
  }

 private:
  Trial& trial_;
  WorkItems other_;
};

void Trial::change(WorkItems items) { history_.push(new Step(*this, std::move(items))); }

void Trial::reset(WorkItems items) {
  items_ = std::move(items);
  history_.clear();
  reckon();
}

void Trial::set_plant(std::shared_ptr<const LivePlant> plant) {
  if (std::exchange(plant_, std::move(plant)) != plant_) reckon();
}

void Trial::reckon() {
  located_ = plant_ ? locate(items_, plant_->model()) : LocatedWork();
  effects_ = changes().empty() ? std::vector<Effect>() : effects_of(plant_->model(), changes());
  emit changed();
}

}  // namespace surgeline::ui
