#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <toml++/toml.h>

namespace surgeline {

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

  /// A list of numbers, or one alone. Throws InputError for any that is outside the limits.
  [[nodiscard]] std::vector<double> numbers(const toml::node& node, std::string_view key, double min, double max) const;

 private:
  std::string name_;
  toml::table root_;
};

/// The entries of a table, under their known keys. Asking for one that is missing throws InputError.
class TomlEntries {
 public:
  /// The file must outlive it. Throws InputError for a key that is not known, or is there twice.
  TomlEntries(const TomlFile& file, const toml::table& table, const std::vector<std::string>& known);

  [[nodiscard]] bool has(const std::string& key) const { return nodes_.contains(key); }
  [[nodiscard]] const toml::node& node(const std::string& key) const;
  [[nodiscard]] std::string text(const std::string& key) const { return file_.scalar(node(key), key); }
  [[nodiscard]] double number(const std::string& key, double min, double max,
                              std::optional<double> fallback = {}) const;
  [[nodiscard]] const toml::array& list(const std::string& key) const;

 private:
  const TomlFile& file_;
  const toml::table& table_;
  std::map<std::string, const toml::node*> nodes_;
};

}  // namespace surgeline
