#include "tools/option/parameters.h"

#include "text/secrets.h"
#include "tools/option/wording.h"

namespace surgeline {
namespace {

std::vector<Parameter> forms_of(const Option& option) {
  using enum ParameterKind;
  const std::string name = parameter_name(option.name);
  const auto one = [&](ParameterKind kind) { return std::vector<Parameter>{{name, kind}}; };
  const Parameter grid{name + "_GRID", raster, "", "%1, as a grid"};
  const Parameter polygons{.name = name + "_POLYGONS",
                           .kind = features,
                           .label = "%1, as polygons",
                           .offered = Offered::polygons,
                           .advanced = true};
  switch (option.type) {
    case OptionType::flag: return one(boolean);
    case OptionType::number:
    case OptionType::integer:
      return {{.name = name,
               .kind = option.type == OptionType::number ? number : integer,
               .from_zero = option.min >= 0,
               .fine = option.max <= 1}};
    case OptionType::choice: return one(choice);
    case OptionType::text: return one(text);
    case OptionType::crs: return one(crs);
    case OptionType::point: return one(point);
    case OptionType::network:
      return {{.name = "CABLES", .kind = features, .offered = Offered::lines},
              {.name = "MORE_CABLES",
               .kind = layers,
               .label = "Further cable layers",
               .offered = Offered::lines,
               .advanced = true},
              {.name = "MORE_SITES",
               .kind = layers,
               .label = "Further site layers",
               .offered = Offered::shapes,
               .advanced = true}};
    case OptionType::layer:
      return {{.name = name, .kind = features, .offered = option.name == "sites" ? Offered::sites : Offered::tables}};
    case OptionType::hazard:
      return {{.name = name, .kind = number, .label = "%1, as a number", .from_zero = true}, grid, polygons};
    case OptionType::map: return {grid, polygons};
    case OptionType::file: return one(file);
    case OptionType::files: return one(files);
    case OptionType::output:
      return one(option.is_folder() ? folder_output : option.choices.front() == "tif" ? raster_output : file_output);
  }
  return {};
}

}  // namespace

std::string parameter_name(std::string_view name) {
  std::string upper;
  for (const char c : name) upper += c == '-' ? '_' : c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return upper;
}

std::vector<Parameter> parameters_of(const Option& option) {
  std::vector<Parameter> all = forms_of(option);
  for (Parameter& parameter : all) {
    parameter.option = option.name;
    if (parameter.label.empty()) parameter.label = "%1";
    parameter.optional = !option.required && option.type != OptionType::flag;
    parameter.advanced = parameter.advanced || option.advanced;
  }
  return all;
}

std::string with_parameters(std::string_view message) {
  return worded(redact(std::string(message)),
                [](const std::string& name) { return name == "help" ? "its help" : parameter_name(name); });
}

}  // namespace surgeline
