#pragma once

#include "tools/option/option.h"

namespace surgeline {

enum class ParameterKind : std::uint8_t {
  boolean,
  number,
  integer,
  choice,
  text,
  crs,
  point,
  features,
  layers,
  raster,
  file,
  files,
  file_output,
  raster_output,
  folder_output
};
constexpr Names<15> names_of(ParameterKind) {
  return {"boolean", "number", "integer", "choice", "text",        "crs",           "point",        "features",
          "layers",  "raster", "file",    "files",  "file_output", "raster_output", "folder_output"};
}

/// The layers that a parameter offers.
enum class Offered : std::uint8_t { tables, shapes, lines, sites, polygons };
constexpr Names<5> names_of(Offered) { return {"tables", "shapes", "lines", "sites", "polygons"}; }

/// A parameter of a Processing algorithm. The native plugin and the one that runs the command are both made from these.
struct Parameter {
  std::string name;
  ParameterKind kind = ParameterKind::text;
  std::string option;  ///< The one that it gives.
  std::string label;   ///< With %1 for the option's own label.
  Offered offered = Offered::tables;
  bool optional = true;
  bool advanced = false;
  bool from_zero = false;  ///< The dialog rounds a limit to the digits that it shows, so exact ones are checked later.
  bool fine = false;       ///< It is a small number, which needs many decimals.
};

/// An option's name, or a layer's or a figure's, as Processing has it.
[[nodiscard]] std::string parameter_name(std::string_view name);

/// One parameter; or several, where an option takes several forms or several layers.
[[nodiscard]] std::vector<Parameter> parameters_of(const Option& option);

/// A message with each option that it mentions named as its parameter, and with no password.
[[nodiscard]] std::string with_parameters(std::string_view message);

}  // namespace surgeline
