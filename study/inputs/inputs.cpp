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

bool id_field_is_id(const PlantLayers& layers, const Mapping& mapping) {
  return std::all_of(layers.cables.begin(), layers.cables.end(), [&](const InputLayer& layer) {
    const auto named = find_field(layer.source->about().fields, "id");
    return !named || named == recognise(layer, Role::cables, mapping)[Attribute::id].field;
  });
}

}  // namespace surgeline
