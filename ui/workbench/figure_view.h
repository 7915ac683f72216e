#pragma once

#include <QSvgRenderer>
#include <QWidget>

namespace surgeline::ui {

/// Shows one of the figures of gis/figure in the colours of the current theme, keeping its shape.
class FigureView : public QWidget {
 public:
  using QWidget::QWidget;

  /// Empty shows nothing.
  void set_figure(const std::string& svg);

  [[nodiscard]] bool hasHeightForWidth() const override { return true; }
  [[nodiscard]] int heightForWidth(int width) const override;

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QByteArray svg_;
  QSize natural_size_;
};

}  // namespace surgeline::ui
