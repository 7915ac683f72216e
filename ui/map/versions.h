#pragma once

#include <qgsconfig.h>
#include <qgsfields.h>
#include <qgslegendstyle.h>
#include <qgsmaplayerproxymodel.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingparameters.h>
#include <qgsscalebarsettings.h>
#include <qgstextformat.h>
#include <qgsunittypes.h>
#include <qgsvectorlayer.h>
#include <qgswkbtypes.h>

// The header of a layout's label includes this one, and so Qt WebKit, for the sake of a private pointer.
#if _QGIS_VERSION_INT < 33200 && !defined(QGSWEBPAGE_H)
#define QGSWEBPAGE_H
class QgsWebPage;
#endif

/// All that depends on the release of QGIS or of Qt. gis/io/versions.h does the same for GDAL.
namespace surgeline::ui {

#if _QGIS_VERSION_INT >= 33000
using GeometryKind = Qgis::GeometryType;
inline constexpr auto point_geometry = GeometryKind::Point;
inline constexpr auto line_geometry = GeometryKind::Line;
inline constexpr auto polygon_geometry = GeometryKind::Polygon;
inline constexpr auto kilometres = Qgis::DistanceUnit::Kilometers;
#else
using GeometryKind = QgsWkbTypes::GeometryType;
inline constexpr auto point_geometry = QgsWkbTypes::PointGeometry;
inline constexpr auto line_geometry = QgsWkbTypes::LineGeometry;
inline constexpr auto polygon_geometry = QgsWkbTypes::PolygonGeometry;
inline constexpr auto kilometres = QgsUnitTypes::DistanceKilometers;
#endif

#if _QGIS_VERSION_INT >= 33400
using LayerFilter = Qgis::LayerFilter;
#else
using LayerFilter = QgsMapLayerProxyModel::Filter;
#endif
using LayerFilters = QFlags<LayerFilter>;
inline constexpr LayerFilters line_layers = LayerFilter::LineLayer;
inline constexpr LayerFilters point_layers = LayerFilter::PointLayer;
inline constexpr LayerFilters polygon_layers = LayerFilter::PolygonLayer;
inline constexpr LayerFilters raster_layers = LayerFilter::RasterLayer;
inline constexpr LayerFilters vector_layers = LayerFilter::VectorLayer;

#if _QGIS_VERSION_INT >= 33600
using AlgorithmFlags = Qgis::ProcessingAlgorithmFlags;
inline constexpr auto no_threading = Qgis::ProcessingAlgorithmFlag::NoThreading;
inline constexpr auto preferred_wkt = Qgis::CrsWktVariant::Preferred;
inline constexpr auto file_source = Qgis::ProcessingSourceType::File;
inline constexpr auto table_source = Qgis::ProcessingSourceType::Vector;
inline constexpr auto shape_source = Qgis::ProcessingSourceType::VectorAnyGeometry;
inline constexpr auto line_source = Qgis::ProcessingSourceType::VectorLine;
inline constexpr auto point_source = Qgis::ProcessingSourceType::VectorPoint;
inline constexpr auto polygon_source = Qgis::ProcessingSourceType::VectorPolygon;
inline constexpr auto advanced_parameter = Qgis::ProcessingParameterFlag::Advanced;
inline constexpr auto optional_parameter = Qgis::ProcessingParameterFlag::Optional;
inline constexpr auto one_file = Qgis::ProcessingFileParameterBehavior::File;
inline constexpr auto real_number = Qgis::ProcessingNumberParameterType::Double;
inline constexpr auto whole_number = Qgis::ProcessingNumberParameterType::Integer;
#else
using AlgorithmFlags = QgsProcessingAlgorithm::Flags;
inline constexpr auto no_threading = QgsProcessingAlgorithm::FlagNoThreading;
inline constexpr auto preferred_wkt = QgsCoordinateReferenceSystem::WKT_PREFERRED;
inline constexpr auto file_source = QgsProcessing::TypeFile;
inline constexpr auto table_source = QgsProcessing::TypeVector;
inline constexpr auto shape_source = QgsProcessing::TypeVectorAnyGeometry;
inline constexpr auto line_source = QgsProcessing::TypeVectorLine;
inline constexpr auto point_source = QgsProcessing::TypeVectorPoint;
inline constexpr auto polygon_source = QgsProcessing::TypeVectorPolygon;
inline constexpr auto advanced_parameter = QgsProcessingParameterDefinition::FlagAdvanced;
inline constexpr auto optional_parameter = QgsProcessingParameterDefinition::FlagOptional;
inline constexpr auto one_file = QgsProcessingParameterFile::File;
inline constexpr auto real_number = QgsProcessingParameterNumber::Double;
inline constexpr auto whole_number = QgsProcessingParameterNumber::Integer;
#endif

#if _QGIS_VERSION_INT >= 33800
using StoredType = QMetaType::Type;
inline constexpr auto from_provider = Qgis::FieldOrigin::Provider;
#else
using StoredType = QVariant::Type;
inline constexpr auto from_provider = QgsFields::OriginProvider;
#endif

#if _QGIS_VERSION_INT >= 34000
inline constexpr auto fit_width = Qgis::ScaleBarSegmentSizeMode::FitWidth;
#else
inline constexpr auto fit_width = QgsScaleBarSettings::SegmentSizeFitWidth;
#endif

#if _QGIS_VERSION_INT >= 34200
using LegendPart = Qgis::LegendComponent;
#else
using LegendPart = QgsLegendStyle::Style;
#endif

[[nodiscard]] inline QgsField new_field(const QString& name, QMetaType::Type type) {
  return {name, static_cast<StoredType>(type)};
}

[[nodiscard]] inline int meta_type_of(const QgsField& field) { return static_cast<int>(field.type()); }

[[nodiscard]] inline QVariant null_for(const QgsField& field) {
#if QT_VERSION_MAJOR >= 6
  return QVariant(QMetaType(meta_type_of(field)));
#else
  return {meta_type_of(field), nullptr};
#endif
}

/// For a layout's label, or a legend's style.
template <class Text>
void set_font(Text& text, const QFont& font) {
  if constexpr (requires { text.setTextFormat(QgsTextFormat()); }) {
    text.setTextFormat(QgsTextFormat::fromQFont(font));
  } else {
    text.setFont(font);
  }
}

/// The expression by which the user has filtered an input of an algorithm.
[[nodiscard]] inline QString filter_of([[maybe_unused]] const QgsProcessingFeatureSourceDefinition& choice) {
#if _QGIS_VERSION_INT >= 33200
  return choice.filterExpression;
#else
  return {};
#endif
}

/// Stores a layer's style in its file, as the default. A failure leaves the file as it was.
inline void store_style(QgsMapLayer& layer, const QString& name) {
  QString ignored;
#if _QGIS_VERSION_INT >= 34400
  layer.saveStyleToDatabaseV2(name, {}, true, {}, ignored);
#else
  qobject_cast<QgsVectorLayer*>(&layer)->saveStyleToDatabase(name, {}, true, {}, ignored);
#endif
}

}  // namespace surgeline::ui
