#include "ui/line/profile_view.h"

#include <QMouseEvent>
#include <QPainter>

namespace surgeline::ui {

ProfileView::ProfileView() {
  setMouseTracking(true);
  setFocusPolicy(Qt::StrongFocus);
  setMinimumSize(340, 205);
  setAccessibleName(tr("The line and its risk. Left and Right move between nodes, and Enter chooses one."));
}

void ProfileView::set_line(std::optional<SectionedLine> line, std::optional<SectionedLine> before,
                           const Criteria& criteria, std::optional<HiddenStretch> stretch) {
  stretch_ = std::move(stretch);
  line_ = std::move(line);
  before_ = std::move(before);
  criteria_ = criteria;
  redraw();
}

void ProfileView::redraw() {
  if (!line_) return set_figure("");
  const auto profile = line_profile(*line_, criteria_, {static_cast<double>(width()), static_cast<double>(height())},
                                    before_ ? &*before_ : nullptr, stretch_);
  distance_ = profile.distance;
  set_figure(profile.svg);
}

void ProfileView::set_cursor(double chainage_m) {
  if (std::exchange(cursor_m_, chainage_m) != chainage_m) update();
}

void ProfileView::hover(double chainage_m) {
  set_cursor(chainage_m);
  emit hovered(chainage_m);
}

void ProfileView::resizeEvent(QResizeEvent* /*event*/) { redraw(); }

void ProfileView::paintEvent(QPaintEvent* event) {
  FigureView::paintEvent(event);
  if (!line_ || cursor_m_ < 0) return;
  QPainter painter(this);
  const double x = distance_(cursor_m_);
  painter.setPen(QPen(QColor("#b5179e"), 1.5));
  painter.drawLine(QLineF(x, 20, x, height() - 35));
  painter.setPen(palette().color(QPalette::WindowText));
  painter.drawText(rect().adjusted(0, 0, -4, -2), Qt::AlignRight | Qt::AlignBottom,
                   tr("%L1 m").arg(cursor_m_, 0, 'f', 0));
}

void ProfileView::mouseMoveEvent(QMouseEvent* event) {
  if (line_)
    hover(distance_.high *
          std::clamp((event->pos().x() - distance_.low_px) / (distance_.high_px - distance_.low_px), 0.0, 1.0));
}

void ProfileView::mousePressEvent(QMouseEvent* event) {
  mouseMoveEvent(event);
  if (line_) emit picked(cursor_m_);
}

void ProfileView::leaveEvent(QEvent* /*event*/) { hover(-1); }

void ProfileView::keyPressEvent(QKeyEvent* event) {
  if (!line_) return FigureView::keyPressEvent(event);
  const auto& nodes = line_->nodes;
  const auto next =
      std::find_if(nodes.begin(), nodes.end() - 1, [this](const LineNode& n) { return n.chainage_m > cursor_m_; });
  const auto previous =
      std::find_if(nodes.rbegin(), nodes.rend() - 1, [this](const LineNode& n) { return n.chainage_m < cursor_m_; });
  switch (event->key()) {
    case Qt::Key_Right: return hover(next->chainage_m);
    case Qt::Key_Left: return hover(previous->chainage_m);
    case Qt::Key_Enter:
    case Qt::Key_Return: return emit picked(std::max(0.0, cursor_m_));
    default: FigureView::keyPressEvent(event);
  }
}

}  // namespace surgeline::ui
