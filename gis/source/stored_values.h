#pragma once

#include "gis/io/gdal.h"
#include "gis/source/feature_source.h"

class OGRFeature;
class OGRFieldDefn;

namespace surgeline {

/// By feature id, and then by the field's name.
using StrayValues = std::map<std::int64_t, std::map<std::string, std::string>>;

/// The values of a GeoPackage's number columns that are not of the column's type, such as "150 V". SQLite keeps them
/// whole, and GDAL reads only their leading digits. Empty for any other format.
[[nodiscard]] StrayValues stray_values(GDALDataset& dataset, OGRLayer& layer);

/// The labels of a field's coded domain, by code. Empty if it has none.
[[nodiscard]] std::map<std::string, std::string> labels_of(const GDALDataset& dataset, const OGRFieldDefn& field);

/// Whether a GeoJSON feature has positions that its geometry lacks. GDAL drops a part that it cannot read in silence.
[[nodiscard]] bool is_partly_read(const OGRFeature& feature);

/// A list as JSON text.
[[nodiscard]] std::string list_text(const OGRFeature& feature, int field);

/// An ISO 8601 time as a GeoPackage must have it: in UTC, to the millisecond. One with no zone keeps its digits.
[[nodiscard]] std::string geopackage_time(const std::string& iso);

}  // namespace surgeline
