#pragma once

#include <qgscoordinatereferencesystem.h>
#include <qgsvectorlayer.h>

#include <QPointer>

#include "study/study.h"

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

/// The inputs of a run in memory, tied to the planner's features. Changes are tried on it, and applied through it.
struct LivePlant {
  std::shared_ptr<const Study> study;
  PlantLinks links;
  QgsCoordinateReferenceSystem crs;

  [[nodiscard]] const Model& model() const { return study->model; }

  /// A line's area and ending; null if it has none of that id.
  [[nodiscard]] std::pair<const Area*, const Ending*> find(const std::string& line_id) const {
    for (const Area& area : model().feed.areas) {
      for (const Ending& ending : area.endings) {
        if (ending.line_id == line_id) return {&area, &ending};
      }
    }
    return {};
  }
};

/// The position among its role's layers of the one that a cable or site came from.
[[nodiscard]] inline std::size_t origin_of(const std::vector<Origin>& origins, Index feature) {
  const auto after =
      std::partition_point(origins.begin(), origins.end(), [&](const Origin& o) { return o.first <= feature; });
  return static_cast<std::size_t>(after - origins.begin()) - 1;
}

}  // namespace surgeline::ui
