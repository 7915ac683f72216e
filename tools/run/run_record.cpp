#include "tools/run/run_record.h"

#include "study/result/schema.h"
#include "study/write/fingerprint.h"
#include "text/secrets.h"
#include "text/words.h"
#include "tools/option/settings.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

/// Without its paths, which `inputs` gives.
std::string mapping_text(Mapping mapping, const PlantLayers& layers) {
  mapping.layers = {};
  for (const Role role : {Role::cables, Role::sites}) {
    for (const InputLayer& layer : role == Role::cables ? layers.cables : layers.sites) {
      LayerSettings& used = mapping.layers_of(role).emplace_back(layer.settings);
      used.source.clear();
      used.layer = layer.source->about().layer;
    }
  }
  return std::string(trim(to_toml({.mapping = std::move(mapping)})));
}

}  // namespace

std::set<std::string> fields_naming_sources() {
  std::set<std::string> fields{"inputs"};
  for (const Option& option : study_options()) {
    if (option.is_source()) fields.insert(option.key());
  }
  return fields;
}

RunRecord record_run(const Request& request, const PlantLayers& layers, const Study& study) {
  RunRecord record;
  const auto add = [&record](std::string name, FieldType type, Value value, std::string alias) {
    record.fields.push_back({std::move(name), type, std::move(alias)});
    record.values.push_back(value == Value("") ? Value() : std::move(value));
  };
  std::vector<std::string> inputs;
  for (const InputLayer& layer : layers.cables) inputs.push_back("cables from " + layer.source->about().name);
  for (const InputLayer& layer : layers.sites) inputs.push_back("sites from " + layer.source->about().name);
  add("format_version", FieldType::integer, std::int64_t{format_version}, "Format version");
  add("program_version", FieldType::text, SURGELINE_VERSION, "Surgeline version");
  add("inputs", FieldType::text, list_of(inputs, "and"), "Inputs");

  const Arguments& arguments = request.arguments;
  const TextMap units{{"flash-unit", study.surroundings.flash_density.stated_unit},
                      {"resistivity-unit", study.surroundings.resistivity.stated_unit}};
  for (const Option& option : arguments.options()) {
    if (lists_word("output figure overwrite threads fail-on-exceed", option.name)) continue;
    const std::string label = option.help.substr(0, option.help.find(':'));
    if (option.type == OptionType::number || option.type == OptionType::integer) {
      const auto number = arguments.maybe_number(option.name);
      add(option.key(), FieldType::real, number ? Value(*number) : Value(), label);
    } else if (const auto stated = units.find(option.name); stated != units.end() && !stated->second.empty()) {
      add(option.key(), FieldType::text, stated->second, label);
    } else {
      const auto layer = request.layers.find(option.name);
      add(option.key(), FieldType::text,
          layer != request.layers.end() ? layer->second->about().name : redact(arguments.text(option.name)), label);
    }
  }
  std::string settings;
  const std::set<std::string> paths = fields_naming_sources();
  for (std::size_t i = 0; i < record.fields.size(); ++i) {
    const std::string& name = record.fields[i].name;
    if (const std::string value = text_of(record.values[i]);
        !value.empty() && !paths.contains(name) && !name.ends_with("_version"))
      settings += fmt::format("{}={}\n", name, value);
  }
  add("mapping", FieldType::text, mapping_text(request.settings.mapping, layers), "Mapping (TOML)");
  add("fingerprint", FieldType::text,
      arguments.given("part") ? fingerprint(study)
      : request.keeps_study   ? content_fingerprint(study, settings)
                              : "",
      "Fingerprint of the inputs");
  return record;
}

}  // namespace surgeline
