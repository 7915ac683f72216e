#include "tools/run/split_part.h"

#include "gis/source/ogr_source.h"
#include "study/inputs/inputs.h"
#include "text/numbers.h"
#include "text/paths.h"
#include "text/secrets.h"
#include "text/words.h"
#include "tools/option/shared_options.h"
#include "tools/run/run_record.h"

namespace surgeline {
namespace {

constexpr std::string_view option_note = "option ";

bool names_the_plant(const std::string& option) { return lists_word("network sites settings", option); }

std::string without_sources(Mapping mapping) {
  for (auto& layers : mapping.layers) {
    for (LayerSettings& layer : layers) layer.source.clear();
  }
  return to_toml({.mapping = std::move(mapping)});
}

std::string hazard_fields(const StudySpec& spec) {
  const ReadOptions reading = reading_of(spec);
  return fmt::format("{} {}", reading.has_flash_field ? spec.flash_density->map.field : "",
                     reading.has_resistivity_field ? spec.resistivity->map.field : "");
}

}  // namespace

std::string SplitPart::note(const std::string& name) const {
  const auto found = label.notes.find(name);
  return found == label.notes.end() ? "" : found->second;
}

Settings SplitPart::settings() const {
  Settings settings = parse_settings(note("settings"), display_name(path), {});
  for (const auto& [name, value] : label.notes) {
    if (name.starts_with(option_note)) settings.options[name.substr(option_note.size())] = value;
  }
  return settings;
}

std::optional<SplitPart> split_part_of(const Request& request) {
  std::string path = split_layer(request.arguments.text("network")).first;
  if (const auto& held = request.plant.cables; !held.empty()) {
    const auto& about = held.front().source->about();
    path = held.size() == 1 && !about.is_filtered && !about.files.empty() ? about.files.front() : "";
  }
  auto label = read_part_label(path);
  if (!label) return std::nullopt;
  return SplitPart{std::move(path), std::move(*label)};
}

TextMap notes_of_split(const Request& request, const StudySpec& spec) {
  const Arguments& arguments = request.arguments;
  TextMap notes{{"inputs", inputs_text(spec.layers)},
                {"mapping", mapping_text(request.settings.mapping, spec.layers)},
                {"settings", without_sources(request.settings.mapping)},
                {"hazard fields", hazard_fields(spec)}};
  TextMap options = request.settings.options;
  for (const Option& option : arguments.options()) {
    if (arguments.given(option.name)) options[option.name] = arguments.text(option.name);
    if (const auto layer = request.layers.find(option.name);
        layer != request.layers.end() && names_the_plant(option.name))
      options[option.name] = layer->second->about().name;
  }
  for (const auto& [name, value] : options) {
    if (!lists_word("output overwrite threads parts", name))
      notes[(names_the_plant(name) ? "source " : std::string(option_note)) + name] = redact(value);
  }
  return notes;
}

void check_new_maps(const Request& request, const SplitPart& part) {
  const Arguments& arguments = request.arguments;
  for (const auto& [map, prefix] : {std::pair<std::string, std::string>("flash-density", "flash-"),
                                    {"resistivity", "resistivity-"},
                                    {"environment", "environment-"}}) {
    const std::string before = part.note(std::string(option_note) + map);
    if (before.empty() || !request.has(map) || redact(arguments.text(map)) == before) continue;
    for (const char* aspect : {"unit", "scale", "field", "variable", "band"}) {
      const std::string option = prefix + aspect;
      const std::string value = part.note(std::string(option_note) + option);
      if (value.empty() || arguments.given(option)) continue;
      throw InputError(
          R"({0}: it was split with {1} "{2}" for {3}, which may not hold for the new {4}. Give {1} here too.)",
          display_name(part.path), OptionName(option), value, display_name(before), OptionName(map));
    }
  }
}

void check_fits_split(const Request& request, const StudySpec& spec, const SplitPart& part) {
  const Arguments& arguments = request.arguments;
  const std::string name = display_name(part.path);
  if (arguments.given("part")) {
    throw InputError("{}: it is part {}/{} already. Leave out {}.", name, part.label.part.number, part.label.part.count,
                     Setting::part);
  }
  for (const Option& option : plant_options()) {
    if (lists_word("network settings threads", option.name) || !arguments.given(option.name)) continue;
    std::string then =
        option.name == "sites" ? part.source(option.name) : part.note(std::string(option_note) + option.name);
    if (then.empty()) then = option.fallback;
    const std::string now = redact(arguments.text(option.name));
    if (now == then || (option.type == OptionType::number && parse_plain_number(now) == parse_plain_number(then)))
      continue;
    const auto with = [&](const std::string& value) {
      if (value.empty() || value == "false") return fmt::format("without {}", OptionName(option.name));
      return fmt::format("with {}{}", OptionName(option.name),
                         option.type == OptionType::flag ? "" : " \"" + value + '"');
    };
    throw InputError(
        "{}: it was split {}, which decides how the plant is read and connected. Split the network again {}, or leave "
        "that out here.",
        name, with(then), with(now));
  }
  if (hazard_fields(spec) != part.note("hazard fields")) {
    throw InputError(
        "{}: a hazard that is a field of the cables is read when the network is split. Split it again with the same {} "
        "and {} as here.",
        name, Setting::flash_field, Setting::resistivity_field);
  }
  if (without_sources(request.settings.mapping) != part.note("settings")) {
    throw InputError(
        "{}: it was split with other layers, fields or values in its settings. Split the network again with this {}.",
        name, OptionName("settings"));
  }
}

}  // namespace surgeline
