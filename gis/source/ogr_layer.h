#pragma once

#include "gis/io/gdal.h"
#include "gis/source/feature_source.h"

namespace surgeline {

struct SourceOptions {
  std::string encoding;       ///< The code page of text that does not state one. Empty: detect it.
  std::string where;          ///< An OGR attribute filter.
  bool plain_tables = false;  ///< A sheet with no geometry columns is a layer with no shapes, and no fault.
};

/// One of GDAL's layers as a source. `known` has what the layer cannot say of itself: its name for messages, its
/// files and folders, and what has been passed over or warned of.
[[nodiscard]] SourcePtr ogr_layer(std::shared_ptr<GDALDataset> dataset, OGRLayer& layer,
                                  FeatureSource::Description known, const SourceOptions& options);

}  // namespace surgeline
