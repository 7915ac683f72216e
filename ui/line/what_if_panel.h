#pragma once

#include <QWidget>

#include "core/protection/edits.h"
#include "ui/workbench/workbench.h"

class QCheckBox;
class QComboBox;
class QgsDoubleSpinBox;

namespace surgeline::ui {

/// Tries an SPD or an earth at a point of the chosen line, or buries or shields one of its sections.
class WhatIfPanel : public QWidget {
  Q_OBJECT

 public:
  explicit WhatIfPanel(Workbench& bench);

  /// Offers the points and sections of the chosen line as it now stands; null for none.
  void set_line(const StoredLine* line);
  /// Chooses the point nearest to a distance along the line, and the section there.
  void point_at(double chainage_m);

 signals:
  void pointed(double chainage_m);

 private:
  void choose_stop();
  void offer();
  void show_point();
  void change_point();
  void change_section(const std::function<CableKind(CableKind, std::uint32_t)>& change);

  Workbench& bench_;
  std::vector<Stop> stops_;
  std::vector<LineNode> nodes_;
  std::vector<LineSection> sections_;
  const Area* area_ = nullptr;  ///< These two are of the live plant.
  const Ending* ending_ = nullptr;
  std::size_t stop_ = 0;
  double point_m_ = 0;
  double section_m_ = 0;
  QComboBox* points_;
  QCheckBox* spd_;
  QgsDoubleSpinBox* earth_;
  QComboBox* stretches_;
};

}  // namespace surgeline::ui
