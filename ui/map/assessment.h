#pragma once

#include <qgscoordinatereferencesystem.h>

#include <QPointer>

#include "gis/plant/recognition.h"
#include "report/summary/summary.h"
#include "study/study.h"

class QgsVectorLayer;

namespace surgeline::ui {

/// One of the planner's layers, as it was understood in a run.
struct PlantLayer {
  QPointer<QgsVectorLayer> layer;
  std::map<Attribute, QString> fields;
  std::map<Attribute, std::string> fixed;
};

/// The planner's layers behind a study, in its order.
struct PlantLinks {
  std::vector<PlantLayer> cables;
  std::vector<PlantLayer> sites;
  Mapping mapping;
};

/// The position among its role's layers of the one that a cable or site came from.
[[nodiscard]] std::size_t origin_of(const std::vector<Origin>& origins, Index feature);

/// A finished run, held for the pages to show.
struct Assessment {
  QString path;
  std::shared_ptr<const Study> study;
  Summary summary;
  std::vector<LineRow> lines;           ///< In the order of the areas and their endings.
  std::vector<std::size_t> first_line;  ///< For each area.
  Problems problems;
  QgsCoordinateReferenceSystem crs;
  PlantLinks links;

  /// Reads what the pages need from the result. Any thread may call it.
  void load();

  [[nodiscard]] const Model& model() const { return study->model; }
  [[nodiscard]] Index area_index(std::size_t line) const;
  [[nodiscard]] const Area& area_of(std::size_t line) const { return model().feed.areas[area_index(line)]; }
  [[nodiscard]] const Ending& ending_of(std::size_t line) const {
    return area_of(line).endings[line - first_line[area_index(line)]];
  }

  /// The worst line on the cable nearest to a point, within `reach` in the units of the CRS.
  [[nodiscard]] std::optional<std::size_t> line_near(Point point, double reach) const;
};

}  // namespace surgeline::ui
