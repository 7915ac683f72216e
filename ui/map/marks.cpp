#include "ui/map/marks.h"

#include <qgsmapcanvas.h>
#include <qgsproject.h>
#include <qgsrubberband.h>

#include <QAbstractButton>

#include "ui/map/versions.h"

namespace surgeline::ui {
namespace {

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

Mark::Mark(QgsMapCanvas& canvas, GeometryKind type, const QColor& colour, int size)
    : band_(new QgsRubberBand(&canvas, type)), type_(type) {
  band_->setStrokeColor(colour);
  band_->setFillColor(Qt::transparent);
  band_->setIcon(QgsRubberBand::ICON_CIRCLE);
  band_->setIconSize(size);
  band_->setWidth(type == point_geometry ? 3 : size);
}

Mark::~Mark() { delete band_; }

void Mark::show(const QgsGeometry& geometry, const QgsCoordinateReferenceSystem& crs) {
  if (geometry.isEmpty()) return hide();
  if (band_) band_->setToGeometry(geometry, crs);
}

void Mark::hide() {
  if (band_) band_->reset(type_);
}

void bring_into_view(QgsMapCanvas& canvas, QgsGeometry geometry, const QgsCoordinateReferenceSystem& crs, bool always) {
  constexpr double closest_scale = 2000;
  if (!convert(geometry, crs, canvas.mapSettings().destinationCrs())) return;
  QgsRectangle extent = geometry.boundingBox();
  if (!always && canvas.extent().contains(extent)) return;
  extent.scale(1.4);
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
