#include "study/inputs/inputs.h"

#include "gis/plant/recognition.h"

namespace surgeline {

Surroundings open_surroundings(const StudySpec& spec, const Crs& crs) {
  Surroundings around;
  if (spec.flash_density) around.flash_density = open_hazard(*spec.flash_density, crs);
  if (spec.resistivity) around.resistivity = open_hazard(*spec.resistivity, crs);
  around.files = around.flash_density.files;
  around.files.insert(around.files.end(), around.resistivity.files.begin(), around.resistivity.files.end());
  open_environment(spec.environment, spec.mapping.words_of(Attribute::environment), crs, around);
  return around;
}

void protect_inputs(const PlantLayers& layers, const Surroundings& surroundings, const OutputFile& output) {
  output.protect(surroundings.files);
  for (const auto* role : {&layers.cables, &layers.sites}) {
    for (const InputLayer& layer : *role) output.protect(layer.source->about().files);
  }
}

Ledger with_unattached_sites(Ledger ledger, const Model& model) {
  const Plant& plant = model.plant;
  for (Index site = 0; site < model.network.site_vertex.size(); ++site) {
    const Site& own = plant.sites[site];
    if (model.network.site_vertex[site] != no_index || !own.in_service() || own.flags.has(Flag::bad_input)) continue;
    const auto origin = std::find_if(plant.site_origins.rbegin(), plant.site_origins.rend(),
                                     [&](const Origin& each) { return each.first <= site; });
    set_aside(ledger, origin->name, Role::sites, "on no copper cable");
  }
  return ledger;
}

void report_map_warnings(const Surroundings& surroundings, Problems& problems) {
  for (const auto& sampler :
       {surroundings.flash_density.sampler, surroundings.resistivity.sampler, surroundings.environment}) {
    for (std::string& message : sampler ? sampler->warnings() : std::vector<std::string>())
      problems.push_back({.code = "reader_warning", .message = std::move(message)});
  }
}

bool id_field_is_id(const PlantLayers& layers, const Mapping& mapping) {
  return std::all_of(layers.cables.begin(), layers.cables.end(), [&](const InputLayer& layer) {
    const auto named = find_field(layer.source->about().fields, "id");
    return !named || named == recognise(layer, Role::cables, mapping)[Attribute::id].field;
  });
}

}  // namespace surgeline
