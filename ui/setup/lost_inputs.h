#pragma once

#include "ui/setup/set_up.h"
#include "ui/workbench/workbench.h"

namespace surgeline::ui {

/// The inputs whose layer has left the project. A run without one could pass lines that fail, so it needs the planner's
/// word. An input is known by its role or its option, and the list is saved with the project.
class LostInputs {
 public:
  /// The workbench must outlive it.
  explicit LostInputs(Workbench& bench) : bench_(bench) {}

  /// `set_up` is as it is without the layer.
  void note(const std::string& input, const SetUp& set_up);
  /// Notes each layer that a stored set-up names and the project lacks.
  void note_missing(const SetUp& stored);
  void clear();

  /// Asks about those that have got nothing in their place. Once the planner agrees, they are forgotten.
  [[nodiscard]] bool confirm(QWidget& parent, const SetUp& set_up);

 private:
  Workbench& bench_;
};

}  // namespace surgeline::ui
