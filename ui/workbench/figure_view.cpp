#include "ui/workbench/figure_view.h"

#include <QLabel>
#include <QPainter>

#include "report/figure/svg.h"

namespace surgeline::ui {

void FigureView::set_figure(const std::string& svg) {
  svg_ = QByteArray::fromStdString(svg);
  natural_size_ = svg.empty() ? QSize() : QSvgRenderer(svg_).defaultSize();
  updateGeometry();
  update();
}

int FigureView::heightForWidth(int width) const {
  return natural_size_.isEmpty()
             ? 0
             : std::min(width, natural_size_.width()) * natural_size_.height() / natural_size_.width();
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
  if (natural_size_.isEmpty()) return;
  // Themes are style sheets, which reliably reach only the palette of a widget that shows text.
  QLabel sample;
  sample.ensurePolished();
  const QColor ink = sample.palette().color(QPalette::WindowText);
  const bool dark = ink.lightness() > 128;
  QByteArray themed = svg_;
  if (dark) {
    themed.replace(surgeline::ink.data(), ink.name().toLatin1())
        .replace(faint_ink.data(), "#555555")
        .replace(paper.data(), "#2b2b2b");
  }
  QPainter painter(this);
  painter.fillRect(rect(), dark ? QColor(0x2b, 0x2b, 0x2b) : QColor(Qt::white));
  const QSize shown = natural_size_.scaled(size().boundedTo(natural_size_), Qt::KeepAspectRatio);
  QSvgRenderer(themed).render(&painter, QRectF(QPointF((width() - shown.width()) / 2.0, 0), shown));
}

}  // namespace surgeline::ui
