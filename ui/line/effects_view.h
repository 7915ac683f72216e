#pragma once

#include <QCoreApplication>

#include <QWidget>

#include "ui/map/marks.h"
#include "ui/workbench/workbench.h"

class QLabel;
class QTableWidget;

namespace surgeline::ui {

/// Before and after for every line that the changes being tried affect, with undo and apply.
class EffectsView : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(EffectsView)

 public:
  /// `priced`: it says what the changes would cost.
  EffectsView(Workbench& bench, Trial& trial, bool priced);

 private:
  void show_effects();
  [[nodiscard]] QString cost_text() const;

  Workbench& bench_;
  Trial& trial_;
  bool priced_;
  QLabel* summary_;
  QTableWidget* table_;
  QWidget* apply_;
  Mark cured_;
  Mark broken_;
};

}  // namespace surgeline::ui
