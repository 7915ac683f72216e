#include "tools/run/study_spec.h"

#include "gis/plant/layer_search.h"
#include "study/write/fingerprint.h"
#include "text/words.h"
#include "tools/option/wording.h"
#include "tools/run/run_record.h"

namespace surgeline {

namespace {

struct MapOptions {
  OptionName source;
  OptionName field;
  OptionName variable;
  OptionName band;
};

MapOptions options_of(Quantity quantity) {
  const auto [source, field, variable, band] = settings_of(quantity);
  return {option_for(source), option_for(field), option_for(variable), option_for(band)};
}

MapChoice map_choice(const Request& request, Quantity quantity) {
  const Arguments& arguments = request.arguments;
  const MapOptions names = options_of(quantity);
  const auto layer = request.layers.find(names.source.str());
  return {.source = arguments.text(names.source),
          .polygons = layer != request.layers.end() ? layer->second : nullptr,
          .field = arguments.text(names.field),
          .grid = {.variable = arguments.text(names.variable),
                   .band = arguments.text(names.band),
                   .fallback_crs = arguments.text("crs"),
                   .quantity = quantity}};
}

bool is_wanted(const Request& request, Quantity quantity) {
  const Option* declared = request.arguments.find(options_of(quantity).source);
  const MapChoice choice = map_choice(request, quantity);
  return declared != nullptr &&
         (!declared->advanced || !choice.source.empty() || choice.polygons || !choice.field.empty());
}

Criteria criteria_of(const Arguments& arguments) {
  if (arguments.find("hazard") == nullptr) return {};
  return {.tolerable_risk = arguments.maybe_number("tolerable-risk").value_or(Criteria().tolerable_risk),
          .direct_risk = arguments.number("direct-risk"),
          .loss = arguments.number("loss"),
          .spd_earth_ohm = arguments.number("spd-earth-ohm"),
          .max_section_m = arguments.maybe_number("max-section-m"),
          .hazard = *from_name<HazardMode>(arguments.text("hazard")),
          .uncertainty = {arguments.number("flash-uncertainty"), arguments.number("resistivity-uncertainty")},
          .subscriber_withstand_kv = arguments.maybe_number("subscriber-withstand-kv"),
          .exchange_withstand_kv = arguments.maybe_number("exchange-withstand-kv"),
          .sectioning = *from_name<Sectioning>(arguments.text("sectioning")),
          .direct = *from_name<direct::Method>(arguments.text("direct")),
          .direct_loss = arguments.number("direct-loss"),
          .calibration = arguments.number("calibration")};
}

std::vector<InputLayer> with_settings(std::vector<InputLayer> layers, const std::vector<LayerSettings>& listed) {
  for (InputLayer& layer : layers) {
    const LayerSettings* found = entry_for(layer.source->about().layer, layers.size(), listed);
    if (found == nullptr) continue;
    if (!found->where.empty()) {
      throw InputError(
          "{}: `where` in the settings does not apply to a QGIS layer. Remove it, and filter the layer in QGIS.",
          layer.source->about().name);
    }
    layer.settings.fields.insert(found->fields.begin(), found->fields.end());
    layer.settings.fixed.insert(found->fixed.begin(), found->fixed.end());
    if (layer.settings.crs.empty()) layer.settings.crs = found->crs;
  }
  return layers;
}

}  // namespace

PlantLayers open_plant(const Request& request, std::vector<std::string>* choices) {
  const Arguments& arguments = request.arguments;
  const Mapping& mapping = request.settings.mapping;
  if (!request.plant.cables.empty()) {
    const bool no_sites = fold(arguments.text("site-layers")) == "none";
    PlantLayers held;
    held.cables = with_settings(request.plant.cables, mapping.layers_of(Role::cables));
    if (!no_sites) held.sites = with_settings(request.plant.sites, mapping.layers_of(Role::sites));
    held.named_in.fill({""});
    return held;
  }
  PlantLayers layers =
      find_layers({.network = arguments.text("network"),
                   .sites = arguments.text("sites"),
                   .cable_layers = split_names(arguments.text("cable-layers")),
                   .site_layers = split_names(request.plant.sites.empty() ? arguments.text("site-layers") : "none"),
                   .encoding = arguments.text("encoding")},
                  mapping, choices);
  if (!request.plant.sites.empty()) layers.sites = with_settings(request.plant.sites, mapping.layers_of(Role::sites));
  return layers;
}

Mapping mapping_of(const Request& request) {
  Mapping mapping = request.settings.mapping;
  TextMap& fields = mapping.fields_of(Role::cables);
  if (request.arguments.given("length-field")) fields["length_m"] = request.arguments.text("length-field");
  for (const auto& [quantity, attribute] : {std::pair(Quantity::flash_density, Attribute::flash_density),
                                            {Quantity::resistivity, Attribute::resistivity}}) {
    const MapChoice choice = map_choice(request, quantity);
    if (choice.source.empty() && !choice.polygons && !choice.field.empty())
      fields[std::string(name_of(attribute))] = choice.field;
  }
  return mapping;
}

HazardSpec flash_density_of(const Request& request) {
  const Arguments& arguments = request.arguments;
  const std::map<std::string, double> per_year{{"year", 1}, {"day", 365.25}, {"thunderstorm-days", 0.1}};
  GivenUnit given{.zero_is_real = arguments.flag("flash-zero-is-real")};
  if (arguments.given("flash-unit")) given.unit = {per_year.at(arguments.text("flash-unit"))};
  if (arguments.given("flash-scale")) given.factor = arguments.number("flash-scale");
  return {map_choice(request, Quantity::flash_density), given,
          request.settings.mapping.words_of(Attribute::flash_density), arguments.maybe_number("flash-fallback")};
}

HazardSpec resistivity_of(const Request& request) {
  const Arguments& arguments = request.arguments;
  const std::map<std::string, Conversion> units{
      {"ohm-m", {1}}, {"ohm-cm", {0.01}}, {"s-m", {1, true}}, {"ms-m", {1000, true}}};
  GivenUnit given;
  if (arguments.given("resistivity-unit")) given.unit = units.at(arguments.text("resistivity-unit"));
  return {map_choice(request, Quantity::resistivity), given, request.settings.mapping.words_of(Attribute::resistivity),
          arguments.maybe_number("resistivity-fallback")};
}

StudySpec spec_of(const Request& request, PlantLayers layers) {
  const Arguments& arguments = request.arguments;
  StudySpec spec;
  spec.layers = std::move(layers);
  spec.mapping = mapping_of(request);
  spec.fallback_crs = arguments.text("crs");
  spec.exchanges = split(arguments.text("exchanges"), ',');
  spec.exchange_places = arguments.points("exchange-at");
  spec.include_planned = arguments.flag("include-planned");
  spec.snapping = {arguments.number("snap-m"), arguments.number("site-snap-m"), arguments.number("drop-m")};
  if (is_wanted(request, Quantity::flash_density)) spec.flash_density = flash_density_of(request);
  if (is_wanted(request, Quantity::resistivity)) spec.resistivity = resistivity_of(request);
  spec.environment = map_choice(request, Quantity::environment);
  spec.criteria = criteria_of(arguments);
  spec.finds_inner_places = request.keeps_study || arguments.find("strategy") != nullptr;
  if (arguments.given("part")) spec.part = parse_part(arguments.text("part"));
  return spec;
}

Study study_of(const Request& request, const OutputFile* output, const Feedback& feedback) {
  const StudySpec spec = spec_of(request, open_plant(request));
  Study study = prepare_study(spec, output, feedback);
  study.record = record_run(request, spec.layers, nullptr, study.surroundings, [&](const std::string& settings) {
    return request.keeps_study ? content_fingerprint(study, settings) : "";
  });
  study.wording = with_flags;
  return study;
}

DividedStudy divided_study_of(const Request& request, Dividing dividing, const OutputFile& output,
                              const Feedback& feedback) {
  const auto part = split_part_of(request);
  StudySpec spec = spec_of(request, part ? PlantLayers() : open_plant(request));
  if (part) check_fits_split(request, spec, *part);
  dividing.with_digest = request.arguments.given("part");
  DividedStudy study = part ? open_part(part->path, std::move(spec), output, feedback)
                            : divide_study(std::move(spec), dividing, output, feedback);
  study.is_part = part || dividing.with_digest;
  // The parts of a split and those of a run of the whole share the areas out in different ways, and must not be mixed.
  study.record =
      record_run(request, study.spec.layers, part ? &*part : nullptr, study.surroundings, [&](const std::string&) {
        return study.is_part ? fingerprint(study.plant, study.surroundings).text + (part ? "-split" : "") : "";
      });
  study.wording = with_flags;
  return study;
}

}  // namespace surgeline
