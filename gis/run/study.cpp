#include "gis/run/study.h"

#include <tbb/parallel_invoke.h>

#include <set>

#include "gis/read/layer_search.h"
#include "gis/read/plant_reader.h"
#include "gis/read/recognition.h"
#include "gis/run/run_record.h"
#include "gis/text/numbers.h"
#include "gis/text/words.h"
#include "gis/topology/connect.h"
#include "gis/topology/faults.h"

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
          .uncertainty = {arguments.number("flash-uncertainty"), arguments.number("resistivity-uncertainty")}};
}

void name_exchanges(const std::vector<std::string>& ids, std::vector<Site>& sites) {
  std::set<std::string> unmatched(ids.begin(), ids.end());
  const std::set<std::string> wanted = unmatched;
  for (Site& site : sites) {
    if (!wanted.contains(site.id)) continue;
    site.kind = SiteKind::exchange;
    site.flags.clear(Flag::assumed_site_kind);
    unmatched.erase(site.id);
  }
  if (!unmatched.empty())
    throw InputError("--exchanges: no site has the id \"{}\". Check it against the sites.", *unmatched.begin());
}

bool id_field_is_id(const PlantLayers& layers, const Mapping& mapping) {
  return std::all_of(layers.cables.begin(), layers.cables.end(), [&](const InputLayer& layer) {
    const auto named = find_field(layer.source->about().fields, "id");
    return !named || named == recognise(layer, Role::cables, mapping)[static_cast<std::size_t>(Attribute::id)].field;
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

PlantLayers open_plant(const Request& request) {
  const Arguments& arguments = request.arguments;
  const Mapping& mapping = request.settings.mapping;
  if (!request.plant.cables.empty()) {
    return {with_settings(request.plant.cables, mapping.layers_of(Role::cables)),
            with_settings(request.plant.sites, mapping.layers_of(Role::sites))};
  }
  PlantLayers layers = find_layers({.network = arguments.text("network"),
                                    .sites = arguments.text("sites"),
                                    .cable_layers = split(arguments.text("cable-layers"), ','),
                                    .site_layers = split(arguments.text("site-layers"), ','),
                                    .encoding = arguments.text("encoding")},
                                   mapping);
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

Study prepare_study(const Request& request, const PlantLayers& layers, const OutputFile* output,
                    const Feedback& feedback) {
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
  ReadPlant read = read_plant(layers, study.crs, mapping, {arguments.text("crs"), &study.surroundings, whole},
                              study.problems, feedback.part(0, 0.6));
  Model& model = study.model;
  model.plant = std::move(read.plant);
  model.criteria = criteria_of(arguments);
  name_exchanges(split(arguments.text("exchanges"), ','), model.plant.sites);
  study.cables = std::move(read.cables);
  study.sites = std::move(read.sites);

  model.network = connect(model.plant, read.plane, {arguments.number("snap-m"), arguments.number("site-snap-m")},
                          study.problems, feedback.part(0.6, 0.9));
  feedback.report("Tracing", 0.9);
  Problems repeated_ids;
  tbb::parallel_invoke([&] { model.feed = trace(model.plant, model.network, study.problems); },
                       [&] { report_repeated_ids(model.plant, repeated_ids); });
  study.problems.insert(study.problems.end(), repeated_ids.begin(), repeated_ids.end());
  report_unfed(model, read.plane, study.problems);
  study.share = share_of(model, study.part);
  if (!whole) sample_hazard(study.surroundings, study.share.cables, model.plant);
  study.record = record_run(request, layers, study);
  return study;
}

}  // namespace surgeline::gis
