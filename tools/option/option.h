#pragma once

#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/network/point.h"
#include "tools/option/option_name.h"

namespace surgeline {

enum class OptionType : std::uint8_t {
  flag,
  number,
  integer,
  choice,
  text,
  crs,
  point,    ///< "X,Y".
  network,  ///< A source of cables and sites. In QGIS it becomes the parameters CABLES and SITES.
  layer,    ///< A source of features.
  hazard,   ///< A number, a grid or polygons.
  map,      ///< A grid or polygons.
  file,
  files,  ///< Several, one to a line.
  output,
};

/// An option of a tool. This one declaration gives the command its flag, the settings file its key, the Processing
/// dialog its parameter, and the result its record.
struct Option {
  std::string name;  ///< As on the command line, without the dashes.
  OptionType type = OptionType::text;
  std::string help;      ///< Starts with a capital, and has no full stop. Up to a colon, it is also the label.
  std::string fallback;  ///< The value when it is not given; empty for none.
  double min = std::numeric_limits<double>::lowest();
  double max = std::numeric_limits<double>::max();
  std::vector<std::string> choices;  ///< For a choice, its words. For a file, its extensions.
  bool required = false;
  bool positional = false;
  bool advanced = false;
  bool repeats = false;           ///< It may be given several times. The values are kept one to a line.
  bool source_may_state = false;  ///< What the source says comes before `fallback`, so to give that is a choice.
  bool may_be_plain = false;      ///< For a layer: a table with no places will do.

  /// The name in the settings file and in the result.
  [[nodiscard]] std::string key() const;
  [[nodiscard]] bool is_source() const { return type >= OptionType::network; }
  /// An output that has no extension.
  [[nodiscard]] bool is_folder() const { return type == OptionType::output && choices.empty(); }
};

using Options = std::vector<Option>;

[[nodiscard]] Options operator+(Options first, const Options& second);

/// The value in its plain form. Throws InputError, whose message starts with `place`, if the option does not allow it.
[[nodiscard]] std::string check_value(const Option& option, const std::string& value, const std::string& place);

/// The values given for some options.
class Arguments {
 public:
  Arguments() = default;
  explicit Arguments(Options options) : options_(std::move(options)) {}

  [[nodiscard]] const Options& options() const { return options_; }
  [[nodiscard]] const Option* find(OptionName name) const;

  /// Throws InputError if the option does not allow the value.
  void set(OptionName name, const std::string& value);
  [[nodiscard]] bool given(OptionName name) const { return given_.contains(name.view()); }

  /// The value given, else the option's fallback. Empty for an option that this tool does not have.
  [[nodiscard]] std::string text(OptionName name) const;
  [[nodiscard]] bool flag(OptionName name) const { return text(name) == "true"; }
  [[nodiscard]] std::optional<double> maybe_number(OptionName name) const;
  /// Throws InputError if it has no value.
  [[nodiscard]] double number(OptionName name) const;
  /// Each is "X,Y", or "X;Y" with decimal commas; lines or bars part them. Throws InputError for anything else.
  [[nodiscard]] Polyline points(OptionName name) const;

 private:
  Options options_;
  std::map<std::string, std::string, std::less<>> given_;
};

}  // namespace surgeline
