#pragma once

#include "gis/source/draft_layer.h"

namespace surgeline {

/// A layer for each folder of a KML or KMZ file that has placemarks, with those of the files that it links inside the
/// same archive. Throws InputError if it is damaged, or links a file elsewhere: such a link is never followed.
///
/// GDAL's drivers cannot serve: they lose folders that share a name and placemarks beside a link, and read "1,9" in a
/// number field as 1.
[[nodiscard]] std::vector<DraftLayer> read_kml(const std::string& path, const std::string& name);

}  // namespace surgeline
