#pragma once

#include <toml++/toml.h>

#include <string>
#include <vector>

namespace surgeline::gis {

/// A parsed TOML file, with the checks and messages that all our TOML inputs share.
class TomlFile {
 public:
  /// The text may be in any encoding that editors save. Throws InputError if it is too large or is not TOML.
  TomlFile(std::string_view bytes, std::string name);

  /// The bytes of a file, up to just past the size that is allowed.
  [[nodiscard]] static std::string load(const std::string& path);

  [[nodiscard]] const toml::table& root() const { return root_; }

  /// For example "settings.toml, line 12".
  [[nodiscard]] std::string place(const toml::node& node) const;

  /// The known key that `key` spells, whatever its case and dashes. Throws InputError with the nearest one otherwise.
  [[nodiscard]] std::string known_key(std::string_view key, const toml::node& node,
                                      const std::vector<std::string>& known) const;

  [[nodiscard]] const toml::table& table(const toml::node& node, std::string_view key) const;
  /// A string, number or boolean as text.
  [[nodiscard]] std::string scalar(const toml::node& node, std::string_view key) const;

 private:
  std::string name_;
  toml::table root_;
};

}  // namespace surgeline::gis
