#include "study/inputs/inputs.h"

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

std::vector<std::string> files_read(const PlantLayers& layers, const Surroundings& surroundings) {
  std::vector<std::string> files = surroundings.files;
  for (const Role role : {Role::cables, Role::sites}) {
    for (const InputLayer& layer : layers.of(role))
      std::ranges::copy(layer.source->about().files, std::back_inserter(files));
  }
  return files;
}

void protect_inputs(const PlantLayers& layers, const Surroundings& surroundings, const OutputFile& output) {
  output.protect(files_read(layers, surroundings));
}

ReadOptions reading_of(const StudySpec& spec) {
  const auto is_absent = [](const MapChoice& map) { return map.source.empty() && !map.polygons; };
  return {.fallback_crs = spec.fallback_crs,
          .include_planned = spec.include_planned,
          .zoned = !is_absent(spec.environment),
          .has_flash_field = spec.flash_density && is_absent(spec.flash_density->map),
          .has_resistivity_field = spec.resistivity && is_absent(spec.resistivity->map),
          .exchanges = spec.exchanges,
          .exchange_places = spec.exchange_places};
}

void count_unattached_sites(const Plant& plant, const Network& network, std::map<std::string, std::size_t>& counts) {
  for (Index site = 0; site < network.site_vertex.size(); ++site) {
    const Site& own = plant.sites[site];
    if (network.site_vertex[site] != no_index || !own.in_service() || own.flags.has(Flag::bad_input)) continue;
    const auto origin = std::find_if(plant.site_origins.rbegin(), plant.site_origins.rend(),
                                     [&](const Origin& each) { return each.first <= site; });
    ++counts[origin->name];
  }
}

void set_aside_unattached(Ledger& ledger, const std::map<std::string, std::size_t>& counts) {
  for (const auto& [source, count] : counts) set_aside(ledger, source, Role::sites, "on no copper cable", count);
}

void report_map_warnings(const Surroundings& surroundings, Problems& problems) {
  for (const auto& sampler :
       {surroundings.flash_density.sampler, surroundings.resistivity.sampler, surroundings.environment}) {
    for (std::string& message : sampler ? sampler->warnings() : std::vector<std::string>())
      problems.push_back({.code = "reader_warning", .message = std::move(message)});
  }
}

}  // namespace surgeline
