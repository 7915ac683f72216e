#pragma once

#include <qgsfield.h>

#include "gis/source/feature_source.h"

class QgsVectorLayer;

namespace surgeline::ui {

[[nodiscard]] FieldType type_of(const QgsField& field);

/// A list or a map becomes JSON, and a time takes the form that a GeoPackage needs.
[[nodiscard]] Value value_of(const QVariant& value);

/// What the attribute table shows in place of a field's stored values, by those: a coded domain, any value map, or
/// a look-up table.
[[nodiscard]] std::map<std::string, std::string> labels_of(const QgsVectorLayer& layer, int field);

}  // namespace surgeline::ui
