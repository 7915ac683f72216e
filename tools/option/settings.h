#pragma once

#include <filesystem>

#include "gis/plant/mapping.h"
#include "tools/option/option.h"

namespace surgeline {

/// What a settings file holds. docs/settings.md gives its form.
struct Settings {
  TextMap options;  ///< By the option's name. The values have been checked.
  Mapping mapping;

  /// Takes from `base` whatever is not set here.
  void inherit(const Settings& base);
};

/// `known` are the options that the text may set. Relative paths are taken from `folder`. Throws InputError with the
/// line of anything that is not understood, and the nearest known key.
[[nodiscard]] Settings parse_settings(std::string_view text, const std::string& name, const Options& known,
                                      const std::filesystem::path& folder = {});

[[nodiscard]] Settings read_settings(const std::string& path, const Options& known);

/// The inverse of `parse_settings`, with any password masked.
[[nodiscard]] std::string to_toml(const Settings& settings);

/// A TOML string.
[[nodiscard]] std::string toml_string(std::string_view text);

}  // namespace surgeline
