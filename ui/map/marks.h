#pragma once

#include <qgscoordinatereferencesystem.h>

#include <qgsgeometry.h>
#include <qgsmaptoolemitpoint.h>

#include <QPointer>
#include <optional>
#include <set>

#include "core/network/point.h"
#include "ui/map/versions.h"

class QgsRubberBand;
class QAbstractButton;

namespace surgeline::ui {

[[nodiscard]] QgsGeometry to_geometry(const std::vector<Polyline>& lines);
[[nodiscard]] QgsGeometry to_geometry(Point point);

/// What a highlight says. Each has one look, which no layer of ours has.
enum class Meaning : std::uint8_t {
  chosen_line,
  short_stretch,
  chosen_place,
  pointer,
  cured,
  made_to_exceed,
  chosen_stretch
};

class Mark;

/// The highlights on a map, and their legend. They show only while the dock does.
class Highlights : public QObject {
  Q_OBJECT

 public:
  explicit Highlights(QgsMapCanvas& canvas) : canvas_(canvas) {}

  void set_enabled(bool enabled);
  /// Of those that show, as rich text.
  [[nodiscard]] QString legend() const;

 signals:
  void changed();

 private:
  friend class Mark;

  QgsMapCanvas& canvas_;
  std::set<Mark*> marks_;
  bool enabled_ = false;
};

/// Something drawn over the map that belongs to no layer. With an `owner`, it shows only while that widget does.
class Mark : public QObject {
 public:
  Mark(Highlights& highlights, Meaning meaning, QWidget* owner);
  ~Mark() override;

  void show(const QgsGeometry& geometry, const QgsCoordinateReferenceSystem& crs);
  void hide() { show({}, {}); }

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  friend class Highlights;

  void draw();

  Highlights& highlights_;
  Meaning meaning_;
  QPointer<QgsRubberBand> band_;  ///< The canvas deletes it if the canvas goes first.
  QgsGeometry geometry_;
  QgsCoordinateReferenceSystem crs_;
  bool owner_shows_;
  bool drawn_ = false;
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
