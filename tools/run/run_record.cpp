#include "tools/run/run_record.h"

#include "study/result/schema.h"
#include "text/secrets.h"
#include "text/words.h"
#include "tools/option/settings.h"

namespace surgeline {
namespace {

const TextMap& own_aliases() {
  static const TextMap aliases{{"format_version", "Format version"},
                               {"program_version", "Surgeline version"},
                               {"inputs", "Inputs"},
                               {"part", "Part"},
                               {"mapping", "Mapping (TOML)"},
                               {"fingerprint", "Fingerprint of the inputs"}};
  return aliases;
}

}  // namespace

std::string inputs_text(const PlantLayers& layers) {
  std::vector<std::string> inputs;
  for (const InputLayer& layer : layers.cables) inputs.push_back("cables from " + layer.source->about().name);
  for (const InputLayer& layer : layers.sites) inputs.push_back("sites from " + layer.source->about().name);
  return list_of(inputs, "and");
}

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

RunFields run_fields(const Options& options) {
  RunFields fields{.paths = {"inputs"}, .aliases = own_aliases()};
  for (const Option& option : options) {
    if (option.is_source()) fields.paths.insert(option.key());
    fields.aliases.emplace(option.key(), option.help.substr(0, option.help.find(':')));
  }
  return fields;
}

RunRecord record_run(const Request& request, const PlantLayers& layers, const SplitPart* part,
                     const Surroundings& surroundings,
                     const std::function<std::string(const std::string&)>& fingerprint) {
  const Arguments& arguments = request.arguments;
  const RunFields known = run_fields(arguments.options());
  RunRecord record;
  const auto add = [&](const std::string& name, FieldType type, Value value) {
    record.fields.push_back({name, type, known.aliases.at(name)});
    record.values.push_back(value == Value("") ? Value() : std::move(value));
  };
  add("format_version", FieldType::integer, std::int64_t{format_version});
  add("program_version", FieldType::text, SURGELINE_VERSION);
  add("inputs", FieldType::text, part != nullptr ? part->note("inputs") : inputs_text(layers));

  TextMap stated{{"flash-unit", surroundings.flash_density.stated_unit},
                 {"resistivity-unit", surroundings.resistivity.stated_unit}};
  std::erase_if(stated, [](const auto& entry) { return entry.second.empty(); });
  if (part != nullptr) {
    stated.insert({{"part", fmt::format("{}/{}", part->label.part.number, part->label.part.count)},
                   {"network", part->source("network")},
                   {"sites", part->source("sites")}});
    if (!arguments.given("settings")) stated["settings"] = part->source("settings");
  }
  for (const Option& option : arguments.options()) {
    if (lists_word("output figure overwrite threads fail-on-exceed", option.name)) continue;
    if (option.type == OptionType::number || option.type == OptionType::integer) {
      const auto number = arguments.maybe_number(option.name);
      add(option.key(), FieldType::real, number ? Value(*number) : Value());
    } else if (const auto own = stated.find(option.name); own != stated.end()) {
      add(option.key(), FieldType::text, own->second);
    } else {
      const auto layer = request.layers.find(option.name);
      add(option.key(), FieldType::text,
          layer != request.layers.end() ? layer->second->about().name : redact(arguments.text(option.name)));
    }
  }
  if (arguments.find("strategy") != nullptr) add("part", FieldType::text, stated["part"]);
  std::string settings;
  for (std::size_t i = 0; i < record.fields.size(); ++i) {
    const std::string& name = record.fields[i].name;
    if (const std::string value = text_of(record.values[i]);
        !value.empty() && !known.paths.contains(name) && !name.ends_with("_version"))
      settings += fmt::format("{}={}\n", name, value);
  }
  add("mapping", FieldType::text,
      part != nullptr ? part->note("mapping") : mapping_text(request.settings.mapping, layers));
  add("fingerprint", FieldType::text, fingerprint(settings));
  return record;
}

}  // namespace surgeline
