#pragma once

#include <qgscoordinatereferencesystem.h>
#include <optional>

#include <qgsgeometry.h>
#include <qgsmaptoolemitpoint.h>

#include <QPointer>

#include "core/network/point.h"
#include "ui/map/versions.h"

class QgsRubberBand;
class QAbstractButton;

namespace surgeline::ui {

[[nodiscard]] QgsGeometry to_geometry(const std::vector<Polyline>& lines);
[[nodiscard]] QgsGeometry to_geometry(Point point);

/// Something drawn over the map that belongs to no layer.
class Mark {
 public:
  /// `size` is a line's width or a ring's diameter, in pixels.
  Mark(QgsMapCanvas& canvas, GeometryKind type, const QColor& colour, int size);
  ~Mark();
  Mark(const Mark&) = delete;
  Mark& operator=(const Mark&) = delete;

  void show(const QgsGeometry& geometry, const QgsCoordinateReferenceSystem& crs);
  void hide();

 private:
  QPointer<QgsRubberBand> band_;  ///< The canvas deletes it if the canvas goes first.
  GeometryKind type_;
};

/// Moves the map to a geometry. Unless `always`, a map that shows all of it already stays as it is.
void bring_into_view(QgsMapCanvas& canvas, QgsGeometry geometry, const QgsCoordinateReferenceSystem& crs, bool always);

/// A point of the map, and the length of a few pixels there, in another CRS.
[[nodiscard]] std::optional<std::pair<Point, double>> reach_around(const QgsMapCanvas& canvas, const QgsPointXY& at,
                                                                   const QgsCoordinateReferenceSystem& crs);

/// While a checkable button is down, reports clicks on the map.
class MapPicker : public QgsMapToolEmitPoint {
 public:
  /// The point, and the length of a few pixels, both in the CRS that `crs` gives.
  using Picked = std::function<void(Point point, double reach)>;

  /// The button owns it.
  MapPicker(QgsMapCanvas& canvas, QAbstractButton& button, std::function<QgsCoordinateReferenceSystem()> crs,
            Picked picked);
  /// An active tool deactivates as it goes, which must not reach a button that is half destroyed.
  ~MapPicker() override { disconnect(this, &QgsMapTool::deactivated, parent(), nullptr); }
};

}  // namespace surgeline::ui
