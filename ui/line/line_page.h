#pragma once

#include <QCoreApplication>

#include <QWidget>

#include "ui/line/drawn_line.h"
#include "ui/map/marks.h"
#include "ui/workbench/workbench.h"

class QLabel;
class QTextBrowser;

namespace surgeline::ui {

class ProfileView;
class WhatIfPanel;

/// The chosen line: its route on the map, why it has its verdict, its worksheet, and what would change it.
class LinePage : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(LinePage)

 public:
  explicit LinePage(Workbench& bench);

 private:
  /// `newly`: another line has been chosen, as against the same one having changed.
  void show_line(bool newly);
  /// The line with the changes that are being tried.
  [[nodiscard]] StoredLine as_tried(StoredLine stored) const;
  void clear();
  void follow_plot(double chainage_m);
  void follow_map(const QgsPointXY& point);

  Workbench& bench_;
  QLabel* verdict_;
  ProfileView* profile_;
  WhatIfPanel* what_if_;
  QTextBrowser* worksheet_;
  std::optional<DrawnLine> route_;
  Mark route_mark_;
  Mark stretch_mark_;
  Mark place_mark_;
  Mark hover_mark_;
};

}  // namespace surgeline::ui
