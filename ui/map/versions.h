#pragma once

#include <qgsmaplayerproxymodel.h>
#include <qgsprocessingparameters.h>
#include <qgsunittypes.h>
#include <qgswkbtypes.h>

/// The names that QGIS moves from release to release, as 3.22 has them. gis/io/versions.h does the same for GDAL.
namespace surgeline::ui {

using GeometryKind = QgsWkbTypes::GeometryType;
inline constexpr auto point_geometry = QgsWkbTypes::PointGeometry;
inline constexpr auto line_geometry = QgsWkbTypes::LineGeometry;
inline constexpr auto polygon_geometry = QgsWkbTypes::PolygonGeometry;
using LayerFilters = QgsMapLayerProxyModel::Filters;
inline constexpr auto line_layers = QgsMapLayerProxyModel::LineLayer;
inline constexpr auto point_layers = QgsMapLayerProxyModel::PointLayer;
inline constexpr auto polygon_layers = QgsMapLayerProxyModel::PolygonLayer;
inline constexpr auto raster_layers = QgsMapLayerProxyModel::RasterLayer;
inline constexpr auto vector_layers = QgsMapLayerProxyModel::VectorLayer;
inline constexpr auto kilometres = QgsUnitTypes::DistanceKilometers;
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

}  // namespace surgeline::ui
