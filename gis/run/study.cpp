#include "gis/run/study.h"

#include "gis/read/additions.h"
#include "gis/read/layer_search.h"
#include "gis/read/plant_reader.h"
#include "gis/read/recognition.h"
#include "gis/run/run_record.h"
#include "gis/text/numbers.h"
#include "gis/text/words.h"
#include "gis/topology/connect.h"

namespace surgeline::gis {
namespace {

MapChoice map_choice(const Request& request, const std::string& option, const std::string& prefix) {
  const Arguments& arguments = request.arguments;
  return {.source = arguments.text(option),
          .polygons = request.layers.contains(option) ? request.layers.at(option) : nullptr,
          .field = arguments.text(prefix + "-field"),
          .grid = {.variable = arguments.text(prefix + "-variable"),
                   .band = arguments.text(prefix + "-band"),
                   .fallback_crs = arguments.text("crs"),
                   .option_prefix = prefix}};
}

Surroundings open_surroundings(const Request& request, const Mapping& mapping, const Crs& crs) {
  Surroundings around;
  const auto wanted = [&](const std::string& option, const std::string& prefix) {
    const Option* declared = request.arguments.find(option);
    const MapChoice choice = map_choice(request, option, prefix);
    return declared != nullptr &&
           (!declared->advanced || !choice.source.empty() || choice.polygons || !choice.field.empty());
  };
  if (wanted("flash-density", "flash")) around.flash_density = open_flash_density(request, crs);
  if (wanted("resistivity", "resistivity")) around.resistivity = open_resistivity(request, crs);
  around.files = around.flash_density.files;
  around.files.insert(around.files.end(), around.resistivity.files.begin(), around.resistivity.files.end());
  open_environment(map_choice(request, "environment", "environment"), mapping.words_of(Attribute::environment), crs,
                   around);
  return around;
}

Criteria criteria_of(const Arguments& arguments) {
  if (arguments.find("hazard") == nullptr) return {};
  return {.tolerable_risk = arguments.number("tolerable-risk"),
          .direct_risk = arguments.number("direct-risk"),
          .loss = arguments.number("loss"),
          .spd_earth_ohm = arguments.number("spd-earth-ohm"),
          .max_section_m = arguments.maybe_number("max-section-m"),
          .hazard = *from_name<HazardMode>(arguments.text("hazard")),
          .uncertainty = {arguments.number("flash-uncertainty"), arguments.number("resistivity-uncertainty")},
          .subscriber_withstand_kv = arguments.maybe_number("subscriber-withstand-kv"),
          .exchange_withstand_kv = arguments.maybe_number("exchange-withstand-kv")};
}

bool id_field_is_id(const PlantLayers& layers, const Mapping& mapping) {
  return std::all_of(layers.cables.begin(), layers.cables.end(), [&](const InputLayer& layer) {
    const auto named = find_field(layer.source->about().fields, "id");
    return !named || named == recognise(layer, Role::cables, mapping)[Attribute::id].field;
  });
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

Part parse_part(const std::string& text) {
  const std::vector<std::string> pieces = split(text, '/');
  const auto whole = [&](std::size_t i) {
    const double number = pieces.size() == 2 ? parse_plain_number(pieces[i]).value_or(0) : 0;
    return number >= 1 && number <= 1e6 && number == std::round(number) ? static_cast<unsigned>(number) : 0;
  };
  if (whole(0) == 0 || whole(0) > whole(1))
    throw InputError("--part {}: it is not K/N with K from 1 to N. Give one such as 2/8.", text);
  return {whole(0), whole(1)};
}

PlantLayers open_plant(const Request& request, std::vector<std::string>* choices) {
  const Arguments& arguments = request.arguments;
  const Mapping& mapping = request.settings.mapping;
  if (!request.plant.cables.empty()) {
    const bool no_sites = fold(arguments.text("site-layers")) == "none";
    return {with_settings(request.plant.cables, mapping.layers_of(Role::cables)),
            with_settings(no_sites ? std::vector<InputLayer>() : request.plant.sites, mapping.layers_of(Role::sites))};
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
  for (const auto& [option, prefix] : {std::pair("flash-density", "flash"), {"resistivity", "resistivity"}}) {
    const MapChoice choice = map_choice(request, option, prefix);
    if (choice.source.empty() && !choice.polygons && !choice.field.empty())
      fields[replace_all(option, "-", "_")] = choice.field;
  }
  return mapping;
}

HazardSource open_flash_density(const Request& request, const Crs& crs) {
  const Arguments& arguments = request.arguments;
  const std::map<std::string, double> per_year{{"year", 1}, {"day", 365.25}, {"thunderstorm-days", 0.1}};
  return open_hazard(map_choice(request, "flash-density", "flash"),
                     {.scale = per_year.at(arguments.text("flash-unit")) * arguments.number("flash-scale")},
                     arguments.maybe_number("flash-fallback"), crs);
}

HazardSource open_resistivity(const Request& request, const Crs& crs) {
  const std::map<std::string, Conversion> units{{"ohm-m", {1, false, false}},
                                                {"ohm-cm", {0.01, false, false}},
                                                {"s-m", {1, true, false}},
                                                {"ms-m", {1000, true, false}}};
  return open_hazard(map_choice(request, "resistivity", "resistivity"),
                     units.at(request.arguments.text("resistivity-unit")),
                     request.arguments.maybe_number("resistivity-fallback"), crs);
}

Snapping snapping_of(const Arguments& arguments) {
  return {arguments.number("snap-m"), arguments.number("site-snap-m"), arguments.number("drop-m")};
}

Study prepare_study(const Request& request, const PlantLayers& layers, const OutputFile* output,
                    const Feedback& feedback, Drawing* as_drawn) {
  const Arguments& arguments = request.arguments;
  const Mapping mapping = mapping_of(request);
  // What may throw is assigned afterwards: GCC 12 destroys omitted members twice if a later initialiser throws.
  Study study{.crs = crs_of(layers.cables.front(), arguments.text("crs"))};
  study.id_field_is_id = id_field_is_id(layers, mapping);
  if (arguments.given("part")) study.part = parse_part(arguments.text("part"));
  study.surroundings = open_surroundings(request, mapping, study.crs);
  if (output != nullptr) {
    output->protect(study.surroundings.files);
    for (const auto* role : {&layers.cables, &layers.sites}) {
      for (const InputLayer& layer : *role) output->protect(layer.source->about().files);
    }
  }

  const bool whole = study.part.count == 1;
  const Polyline exchanges_at = arguments.points("exchange-at");
  const ReadOptions options{arguments.text("crs"), &study.surroundings, whole, arguments.flag("include-planned")};
  ReadPlant read = read_plant(layers, study.crs, mapping, options, study.problems, feedback.part(0, 0.6));
  name_exchanges(split(arguments.text("exchanges"), ','), read);
  place_exchanges(exchanges_at, study.crs, read);
  if (as_drawn != nullptr) *as_drawn = static_cast<const Drawing&>(read);
  Topology topology =
      connect(read, snapping_of(arguments), drop_layer(study.crs, options), study.problems, feedback.part(0.6, 1));

  Model& model = study.model;
  model = {std::move(read.plant), std::move(topology.network), std::move(topology.feed), criteria_of(arguments)};
  study.wiring = std::move(read.wiring);
  study.cables = std::move(read.cables);
  study.sites = std::move(read.sites);
  study.share = share_of(model, study.part);
  if (!whole) sample_hazard(study.surroundings, study.share.cables, model.plant);
  study.record = record_run(request, layers, study);
  return study;
}

}  // namespace surgeline::gis
