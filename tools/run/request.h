#pragma once

#include "core/feedback.h"
#include "platform/output_file.h"
#include "tools/option/settings.h"

namespace surgeline {

/// Everything that a tool is asked to work on.
struct Request {
  Arguments arguments;
  Settings settings;  ///< Those held in memory. A settings file and a profile fill in what they leave open.
  /// Layers that QGIS holds. If there are cables, they stand in for the option `network`.
  PlantLayers plant;
  std::map<std::string, SourcePtr> layers;  ///< Likewise for other options, by name.
  Feedback feedback;
  /// The caller will work on with the study, so that is to offer places inside cables, and to have a fingerprint.
  bool keeps_study = false;
  bool wants_json = true;  ///< If not, the outcome's long lists may be cut short.
  /// What `layer` has handed out, so that no warning about it is lost.
  mutable std::vector<SourcePtr> opened;

  /// Whether an option is given, as text or as a layer.
  [[nodiscard]] bool has(OptionName option) const { return arguments.given(option) || layers.contains(option.str()); }

  /// Whether the tool takes a table with no places for an option.
  [[nodiscard]] bool may_be_plain(const std::string& option) const {
    const Option* declared = arguments.find(option);
    return declared != nullptr && declared->may_be_plain;
  }

  /// The layer of that shape which an option names; of any, if it `may_be_plain`.
  [[nodiscard]] SourcePtr layer(OptionName option, Shape shape) const;

  /// Those that the options and the layers name.
  [[nodiscard]] std::vector<std::string> input_files() const;

  /// The file that an option names for writing, which may be none of the sources that the other options name.
  [[nodiscard]] std::unique_ptr<OutputFile> output(OptionName name = "output") const;
};

}  // namespace surgeline
