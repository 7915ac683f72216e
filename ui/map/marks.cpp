#include "ui/map/marks.h"

#include <qgsmapcanvas.h>
#include <qgsproject.h>
#include <qgsrubberband.h>

#include <QAbstractButton>

#include "ui/map/text.h"
#include "ui/map/versions.h"

namespace surgeline::ui {
namespace {

struct Look {
  GeometryKind kind;
  const char* colour;
  int size;  ///< A line's width or a ring's diameter, in pixels.
  const char* label;
};

const Look& look_of(Meaning meaning) {
  static constexpr std::array<Look, 7> looks{
      {{line_geometry, "#82ffe100", 11, QT_TRANSLATE_NOOP("Surgeline", "the chosen line")},
       {line_geometry, "#00b7eb", 6, QT_TRANSLATE_NOOP("Surgeline", "what the cautious reading adds")},
       {point_geometry, "#222222", 26, QT_TRANSLATE_NOOP("Surgeline", "the chosen place")},
       {point_geometry, "#b5179e", 12, nullptr},
       {line_geometry, "#9066c200", 5, QT_TRANSLATE_NOOP("Surgeline", "cured")},
       {line_geometry, "#000000", 5, QT_TRANSLATE_NOOP("Surgeline", "made to exceed")},
       {line_geometry, "#8000e0c0", 13, QT_TRANSLATE_NOOP("Surgeline", "the chosen stretch")}}};
  return looks.at(static_cast<std::size_t>(meaning));
}

/// False where the geometry has no place in the other CRS.
bool convert(QgsGeometry& geometry, const QgsCoordinateReferenceSystem& from, const QgsCoordinateReferenceSystem& to) {
  try {
    geometry.transform(QgsCoordinateTransform(from, to, QgsProject::instance()));
    return true;
  } catch (const QgsCsException&) {
    return false;
  }
}

}  // namespace

QgsGeometry to_geometry(const std::vector<Polyline>& lines) {
  QgsMultiPolylineXY parts;
  for (const Polyline& line : lines) {
    parts.append(QgsPolylineXY());
    for (const Point point : line) parts.back().append({point.x, point.y});
  }
  return QgsGeometry::fromMultiPolylineXY(parts);
}

QgsGeometry to_geometry(Point point) { return QgsGeometry::fromPointXY({point.x, point.y}); }

void Highlights::set_enabled(bool enabled) {
  enabled_ = enabled;
  for (Mark* mark : marks_) mark->draw();
}

QString Highlights::legend() const {
  std::map<Meaning, QString> entries;
  for (const Mark* mark : marks_) {
    const Look& look = look_of(mark->meaning_);
    if (!mark->drawn_ || look.label == nullptr) continue;
    const QString sign =
        look.kind == point_geometry
            ? QString("◯")
            : QString("<span style='background:%1'>&nbsp;&nbsp;&nbsp;&nbsp;</span>").arg(QColor(look.colour).name());
    entries[mark->meaning_] = sign + "&nbsp;" + translated(look.label).toHtmlEscaped().replace(' ', "&nbsp;");
  }
  QStringList all;
  for (const auto& entry : entries) all << entry.second;
  return all.join(" &nbsp; ");
}

Mark::Mark(Highlights& highlights, Meaning meaning, QWidget* owner)
    : highlights_(highlights),
      meaning_(meaning),
      band_(new QgsRubberBand(&highlights.canvas_, look_of(meaning).kind)),
      owner_shows_(owner == nullptr) {
  const Look& look = look_of(meaning);
  band_->setStrokeColor(QColor(look.colour));
  band_->setFillColor(Qt::transparent);
  band_->setIcon(QgsRubberBand::ICON_CIRCLE);
  band_->setIconSize(look.size);
  band_->setWidth(look.kind == point_geometry ? 3 : look.size);
  highlights.marks_.insert(this);
  if (owner != nullptr) owner->installEventFilter(this);
}

Mark::~Mark() {
  highlights_.marks_.erase(this);
  delete band_;
}

void Mark::show(const QgsGeometry& geometry, const QgsCoordinateReferenceSystem& crs) {
  geometry_ = geometry;
  crs_ = crs;
  draw();
}

bool Mark::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
    owner_shows_ = event->type() == QEvent::Show;
    draw();
  }
  return false;
}

void Mark::draw() {
  if (!band_) return;
  const bool wanted = highlights_.enabled_ && owner_shows_ && !geometry_.isEmpty();
  wanted ? band_->setToGeometry(geometry_, crs_) : band_->reset(look_of(meaning_).kind);
  if (std::exchange(drawn_, wanted) != wanted) emit highlights_.changed();
}

void bring_into_view(QgsMapCanvas& canvas, QgsGeometry geometry, const QgsCoordinateReferenceSystem& crs, bool always) {
  constexpr double closest_scale = 2000;
  constexpr double farthest_scale = 150'000;  // beyond it, a result may show no cables
  if (!convert(geometry, crs, canvas.mapSettings().destinationCrs())) return;
  QgsRectangle extent = geometry.boundingBox();
  if (!always && canvas.extent().contains(extent) && canvas.scale() <= farthest_scale) return;
  extent.scale(1.4);
  extent.grow(1e-3 * (extent.width() + extent.height()));  // QGIS does not zoom to a box with no height
  extent.width() + extent.height() > 0 ? canvas.setExtent(extent) : canvas.setCenter(extent.center());
  if (extent.width() + extent.height() == 0 || canvas.scale() < closest_scale) canvas.zoomScale(closest_scale);
  canvas.refresh();
}

std::optional<std::pair<Point, double>> reach_around(const QgsMapCanvas& canvas, const QgsPointXY& at,
                                                     const QgsCoordinateReferenceSystem& crs) {
  QgsGeometry reach = QgsGeometry::fromPolylineXY({at, {at.x() + 8 * canvas.mapUnitsPerPixel(), at.y()}});
  if (!convert(reach, canvas.mapSettings().destinationCrs(), crs)) return std::nullopt;
  return std::pair(Point{reach.vertexAt(0).x(), reach.vertexAt(0).y()}, reach.length());
}

MapPicker::MapPicker(QgsMapCanvas& canvas, QAbstractButton& button, std::function<QgsCoordinateReferenceSystem()> crs,
                     Picked picked)
    : QgsMapToolEmitPoint(&canvas) {
  setParent(&button);
  button.setCheckable(true);
  connect(&button, &QAbstractButton::toggled, this, [this, &canvas](bool down) {
    if (down != isActive()) down ? canvas.setMapTool(this) : canvas.unsetMapTool(this);
  });
  connect(this, &QgsMapTool::deactivated, &button, [&button] {
    const QSignalBlocker quiet(button);
    button.setChecked(false);
  });
  connect(this, &QgsMapToolEmitPoint::canvasClicked, this,
          [&canvas, crs = std::move(crs), picked = std::move(picked)](const QgsPointXY& at) {
            if (const auto reach = reach_around(canvas, at, crs())) picked(reach->first, reach->second);
          });
}

}  // namespace surgeline::ui
