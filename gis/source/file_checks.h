#pragma once

#include <string>
#include <vector>

namespace surgeline {

/// Throws InputError if the parts of a shapefile or a MapInfo file among `files` disagree, or if `source` is a folder
/// that holds what is left of one. GDAL reads such a map as a shorter one.
void check_parts(const std::string& source, const std::vector<std::string>& files);

/// The maps in a folder or a zip archive, at any depth, that are not among the `files` of the one format that it was
/// opened as.
[[nodiscard]] std::vector<std::string> other_maps_in(const std::string& source, const std::vector<std::string>& files);

}  // namespace surgeline
