#pragma once

#include <QString>

#include "tools/run/request.h"

class QgsMapLayerComboBox;
class QgsRasterLayer;
class QgsVectorLayer;
class QgsCoordinateReferenceSystem;

namespace surgeline::ui {

/// What the fields that we join onto the planner's layers start with. They are not read back as input.
inline constexpr const char* joined_prefix = "surgeline_";

/// Which of a layer's features to read.
struct FeatureChoice {
  bool selected_only = false;
  long long limit = -1;  ///< A negative one is none.
  QString expression;
};

/// A snapshot of a QGIS layer as it is now, with its filter and unsaved edits. Make it on the layer's thread; it may
/// then be read on another, and stays valid if the layer is removed.
[[nodiscard]] SourcePtr layer_source(QgsVectorLayer& layer, const FeatureChoice& choice = {},
                                     bool may_be_plain = false);

/// Gives a layer to an option. A table with no geometry gets it from its coordinate fields.
void offer_layer(Request& request, const std::string& option, QgsVectorLayer& layer, const FeatureChoice& choice = {});

/// A raster layer as a source, with the CRS and the no-data values that the user has given it in QGIS. Throws
/// InputError for one that is only a picture, such as a web map.
[[nodiscard]] std::string grid_source(const QgsRasterLayer& layer);

/// Empties a picker when its layer is removed. Left alone it would move to another layer, and change the run unasked.
/// It must allow an empty layer.
void clear_on_removal(QgsMapLayerComboBox& picker, std::function<void()> removed);

[[nodiscard]] QgsCoordinateReferenceSystem to_qgis(const Crs& crs);
[[nodiscard]] std::string definition_of(const QgsCoordinateReferenceSystem& crs);

}  // namespace surgeline::ui
