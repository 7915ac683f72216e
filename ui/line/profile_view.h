#pragma once

#include "report/figure/line_profile.h"
#include "ui/workbench/figure_view.h"

namespace surgeline::ui {

/// A line's schematic and risk plot, with a cursor that the mouse and the arrow keys move along it.
class ProfileView : public FigureView {
  Q_OBJECT

 public:
  ProfileView();

  /// `before` is given while changes are being tried.
  void set_line(std::optional<SectionedLine> line, std::optional<SectionedLine> before, const Criteria& criteria,
                std::optional<HiddenStretch> stretch = {});
  /// Moves the cursor without a signal. A negative distance hides it.
  void set_cursor(double chainage_m);

  [[nodiscard]] bool hasHeightForWidth() const override { return false; }

 signals:
  /// A negative distance when the cursor leaves.
  void hovered(double chainage_m);
  void picked(double chainage_m);

 protected:
  void resizeEvent(QResizeEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void leaveEvent(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void redraw();
  void hover(double chainage_m);

  std::optional<SectionedLine> line_;
  std::optional<SectionedLine> before_;
  Criteria criteria_;
  std::optional<HiddenStretch> stretch_;
  Axis distance_;
  double cursor_m_ = -1;
};

}  // namespace surgeline::ui
