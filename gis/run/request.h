#pragma once

#include "core/feedback.h"
#include "gis/io/output_file.h"
#include "gis/run/settings.h"

namespace surgeline::gis {

/// Everything that a tool is asked to work on.
struct Request {
  Arguments arguments;
  Settings settings;  ///< Those held in memory. A settings file and a profile fill in what they leave open.
  /// Layers that QGIS holds. If there are cables, they stand in for the option `network`.
  PlantLayers plant;
  std::map<std::string, SourcePtr> layers;  ///< Likewise for other options, by name.
  Feedback feedback;

  /// The layer of that shape which an option names.
  [[nodiscard]] SourcePtr layer(const std::string& option, Shape shape) const;

  /// The file of the option `output`, which may be none of the sources that the other options name.
  [[nodiscard]] std::unique_ptr<OutputFile> output() const;
};

}  // namespace surgeline::gis
