#include "ui/workbench/figure_view.h"

#include <QLabel>
#include <QPainter>

#include "report/figure/svg.h"
#include "ui/map/numbers.h"
#include "ui/map/text.h"

namespace surgeline::ui {
namespace {

/// Those of a line's profile and of a plan's curve.
constexpr std::array figure_labels{QT_TRANSLATE_NOOP("Surgeline", "shielded"),
                                   QT_TRANSLATE_NOOP("Surgeline", "bare"),
                                   QT_TRANSLATE_NOOP("Surgeline", "earth"),
                                   QT_TRANSLATE_NOOP("Surgeline", "before"),
                                   QT_TRANSLATE_NOOP("Surgeline", "aerial"),
                                   QT_TRANSLATE_NOOP("Surgeline", "buried"),
                                   QT_TRANSLATE_NOOP("Surgeline", "share"),
                                   QT_TRANSLATE_NOOP("Surgeline", "cautious reading"),
                                   QT_TRANSLATE_NOOP("Surgeline", "Distance from the start (m)"),
                                   QT_TRANSLATE_NOOP("Surgeline", "Risk a year"),
                                   QT_TRANSLATE_NOOP("Surgeline", "Not assessed"),
                                   QT_TRANSLATE_NOOP("Surgeline", "Lines cured"),
                                   QT_TRANSLATE_NOOP("Surgeline", "Money spent")};

}  // namespace

void FigureView::set_figure(const std::string& svg) {
  QString text = qt(svg);
  for (const char* label : figure_labels)
    text.replace('>' + QString(label) + '<', '>' + translated(label).toHtmlEscaped() + '<');
  svg_ = with_local_markup(text).toUtf8();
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
