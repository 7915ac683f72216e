#pragma once

#include <QCoreApplication>

#include <QTimer>
#include <QWidget>

#include "ui/setup/lost_inputs.h"
#include "ui/setup/set_up.h"
#include "ui/workbench/workbench.h"

class QCheckBox;
class QLabel;

namespace surgeline::ui {

class LayerList;
class MappingEditor;
class OptionForm;

/// Chooses the layers, fields and options of a run, and keeps them in the project.
class SetupPage : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(SetupPage)

 public:
  explicit SetupPage(Workbench& bench);

  [[nodiscard]] InputSource input_source();

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  [[nodiscard]] QLayout* make_buttons();
  [[nodiscard]] QWidget* make_exchange_picker();
  void restore();
  void show_set_up(const SetUp& set_up);
  /// Takes over what the widgets hold.
  void note_edit();
  void refresh_mapping();
  void guess_layers();
  [[nodiscard]] Inputs inputs_for(const Tool& tool) const;

  /// Whether there is nothing to lose, or the planner agrees to lose it.
  [[nodiscard]] bool may_replace();
  [[nodiscard]] SetUp with_prices() const;
  /// A layer that is taken off keeps its fields, in case it is chosen again.
  void put_aside(const ChosenLayer& chosen);
  [[nodiscard]] ChosenLayer take_up(QgsVectorLayer& layer) const;

  void open_sample();
  void make_plant_layers();
  void import_file();
  void export_file();

  Workbench& bench_;
  SetUp set_up_;
  LostInputs lost_{bench_};
  std::array<LayerList*, 2> lists_{};
  QCheckBox* selected_only_;
  OptionForm* options_;
  MappingEditor* mapping_;
  QLabel* note_;
  QTimer refresh_timer_;
  bool loading_ = false;
  bool unreadable_ = false;  ///< The project holds settings that we could not read, and must not overwrite.
};

}  // namespace surgeline::ui
