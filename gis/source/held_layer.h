#pragma once

#include "gis/source/feature_source.h"

namespace surgeline {

/// A layer of a QGIS that runs the command: where its features are, and what QGIS knows beyond that.
struct HeldLayer {
  std::string path;   ///< Its own file, or a GeoPackage that it has been copied to.
  std::string layer;  ///< In that file; empty for the only one.
  std::string name;   ///< In QGIS.
  std::string crs;
  std::optional<Shape> shape;
  std::string fid_field;                 ///< In a copy: the last field, which has the original's feature ids.
  std::vector<std::string> field_names;  ///< In a copy: the original's, which a GeoPackage may not allow.
  std::string own_file;                  ///< The original's, if it has one.
  bool zero_is_null = false;
  std::size_t shortfall = 0;         ///< How many fewer features QGIS gave than it says the original has.
  std::optional<std::size_t> total;  ///< Before its filter or selection, if it has either.
  std::map<std::string, std::map<std::string, std::string>> labels;  ///< By field, and then by code.
};

/// It reads as the native plugin reads the layer itself.
[[nodiscard]] SourcePtr open_held_layer(const HeldLayer& held);

}  // namespace surgeline
