#pragma once

#include "gis/source/ogr_layer.h"

namespace surgeline {

/// Every layer of a file, folder, archive or database. A table with no geometry of its own, such as a CSV file or a
/// worksheet, gets it from its WKT or coordinate columns. Given `layer`, only the layers of that name are returned, and
/// then those in its subfolders.
/// The layers of one call share a connection, and must be read one at a time.
[[nodiscard]] std::vector<SourcePtr> open_layers(const std::string& source, const SourceOptions& options = {},
                                                 const std::string& layer = "");

/// The shapes that a layer holds. If it declares none, its features are read to find out.
[[nodiscard]] std::vector<Shape> shapes_of(FeatureSource& source);

[[nodiscard]] bool has_places(FeatureSource& source);

/// The layer with features of that shape: the only one, or the one named after a bar, as in "map.gpkg|zones".
/// Throws InputError if there is none, or there are several.
[[nodiscard]] SourcePtr open_only_layer(const std::string& source, Shape shape, const SourceOptions& options = {});

/// Likewise the only layer or table of any kind. A table gets its places from its fields, if it has any.
[[nodiscard]] SourcePtr open_only_table(const std::string& source, const std::string& encoding);

/// What follows the first bar of a source, in QGIS's form "file|layername=zones|subset=…". A subset comes last.
struct SourceAddress {
  std::string path;
  std::string layer;
  std::string subset;
  std::string crs;                                 ///< Replaces the source's own.
  std::vector<std::pair<double, double>> no_data;  ///< For a grid, from each "nodata=FROM:TO" or "nodata=VALUE".
};
[[nodiscard]] SourceAddress address_in(const std::string& source);

/// "map.gpkg|zones" and QGIS's "map.gpkg|layername=zones" as a source and a layer, which may be empty.
[[nodiscard]] std::pair<std::string, std::string> split_layer(const std::string& source);

}  // namespace surgeline
