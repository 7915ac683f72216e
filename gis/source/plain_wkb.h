#pragma once

#include "gis/source/feature_source.h"

/// The commonest geometry, read without GDAL: points and straight lines, single or multiple, in little-endian ISO WKB
/// with nothing after it. Heights and measures are dropped.
namespace surgeline {

[[nodiscard]] bool is_plain_wkb(std::string_view wkb);

/// Does what `Feature::set_geometry` would, in the room that the feature already has. False if the geometry is not
/// plain, and the feature's is then undefined.
[[nodiscard]] bool read_plain_wkb(std::string_view wkb, Feature& feature);

}  // namespace surgeline
