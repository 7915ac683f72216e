#include "gis/run/run_record.h"

#include <fstream>

#include "core/digest.h"
#include "gis/result/schema.h"
#include "gis/run/shared_options.h"
#include "gis/text/secrets.h"
#include "gis/text/words.h"

namespace surgeline::gis {
namespace {

void add_file(Digest& digest, const std::string& path) {
  if (path.ends_with(".aux.xml")) return;  // viewers write statistics there
  std::ifstream file(path, std::ios::binary);
  std::string block(std::size_t{1} << 20U, '\0');
  while (file.read(block.data(), static_cast<std::streamsize>(block.size())).gcount() > 0) {
    digest.add(std::string_view(block).substr(0, static_cast<std::size_t>(file.gcount())));
  }
}

std::string fingerprint(const Study& study) {
  const Plant& plant = study.model.plant;
  Digest digest;
  for (const Point point : plant.routes.points) digest.add(point.x).add(point.y);
  for (std::size_t i = 0; i < study.cables.size(); ++i) {
    const CableKind& kind = plant.cables[i].kind;
    digest.add(study.cables.cells(i)).add(name_of(kind.installation)).add(name_of(kind.environment));
    digest.add(kind.shield_ohm_km.value_or(-1)).add(kind.withstand_kv);
    if (const auto why = plant.cables[i].left_out()) digest.add(name_of(*why));
  }
  for (std::size_t i = 0; i < plant.sites.size(); ++i) {
    digest.add(study.sites.cells(i)).add(plant.sites[i].place.x).add(plant.sites[i].place.y);
  }
  digest.add(plant.flash_density.fallback.value_or(-1)).add(plant.resistivity.fallback.value_or(-1));
  for (const std::string& file : study.surroundings.files) add_file(digest, file);
  return fmt::format("{:016x}", digest.value());
}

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

bool names_a_source(const std::string& field) {
  const Options options = study_options();
  return field == "inputs" || std::any_of(options.begin(), options.end(),
                                          [&](const Option& o) { return o.is_source() && o.key() == field; });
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
  for (const Option& option : arguments.options()) {
    if (lists_word("output figure overwrite threads fail-on-exceed", option.name)) continue;
    const std::string label = option.help.substr(0, option.help.find(':'));
    if (option.type == OptionType::number || option.type == OptionType::integer) {
      const auto number = arguments.maybe_number(option.name);
      add(option.key(), FieldType::real, number ? Value(*number) : Value(), label);
    } else {
      const auto layer = request.layers.find(option.name);
      add(option.key(), FieldType::text,
          layer != request.layers.end() ? layer->second->about().name : redact(arguments.text(option.name)), label);
    }
  }
  add("mapping", FieldType::text, mapping_text(request.settings.mapping, layers), "Mapping (TOML)");
  add("fingerprint", FieldType::text, arguments.given("part") ? fingerprint(study) : "",
      "Fingerprint of a part's inputs");
  return record;
}

}  // namespace surgeline::gis
