#pragma once

#include "gis/io/gdal.h"

namespace surgeline {

/// Throws InputError if a classic NetCDF or an ENVI file is shorter than its header says. Their readers give zeros for
/// what is missing, and raise no error.
void check_grid_length(GDALDataset& dataset, const std::string& name);

}  // namespace surgeline
