#pragma once

#include "gis/source/feature_source.h"

namespace surgeline {

struct SourceOptions {
  std::string encoding;       ///< The code page of text that does not state one. Empty: detect it.
  std::string where;          ///< An OGR attribute filter.
  bool plain_tables = false;  ///< A sheet with no geometry columns is a layer with no shapes, and no fault.
};

/// Every layer of a file, folder, archive or database. A table with no geometry of its own, such as a CSV file or a
/// worksheet, gets it from its WKT or coordinate columns. Only `layer` is returned, if it is given.
/// The layers of one call share a connection, and must be read one at a time.
[[nodiscard]] std::vector<SourcePtr> open_layers(const std::string& source, const SourceOptions& options = {},
                                                 const std::string& layer = "");

/// The shapes that a layer holds. If it declares none, its features are read to find out.
[[nodiscard]] std::vector<Shape> shapes_of(FeatureSource& source);

/// The layer with features of that shape: the only one, or the one named after a bar, as in "map.gpkg|zones".
/// Throws InputError if there is none, or there are several.
[[nodiscard]] SourcePtr open_only_layer(const std::string& source, Shape shape, const SourceOptions& options = {});

/// "map.gpkg|zones" and QGIS's "map.gpkg|layername=zones" as a source and a layer, which may be empty.
[[nodiscard]] std::pair<std::string, std::string> split_layer(const std::string& source);

}  // namespace surgeline
