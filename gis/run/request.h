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

  /// Whether an option is given, as text or as a layer.
  [[nodiscard]] bool has(const std::string& option) const { return arguments.given(option) || layers.contains(option); }

  /// The layer of that shape which an option names.
  [[nodiscard]] SourcePtr layer(const std::string& option, Shape shape) const;

  /// The file that an option names for writing, which may be none of the sources that the other options name.
  [[nodiscard]] std::unique_ptr<OutputFile> output(const std::string& name = "output") const;
};

}  // namespace surgeline::gis
