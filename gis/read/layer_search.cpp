#include "gis/read/layer_search.h"

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/text/words.h"

namespace surgeline::gis {
namespace {

std::vector<SourcePtr> candidates(const std::vector<SourcePtr>& layers, Role role) {
  const Shape wanted = role == Role::cables ? Shape::line : Shape::point;
  const std::string_view synonyms = role == Role::cables ? "cable kabel cabos cavi" : "site sitios siti standorte";
  for (const std::string_view names : {name_of(role), synonyms}) {
    std::vector<SourcePtr> named;
    std::copy_if(layers.begin(), layers.end(), std::back_inserter(named), [&](const SourcePtr& layer) {
      const std::string& name = layer->about().layer;  // a database puts its schema first
      return lists_word(names, fold_word(name.substr(name.rfind('.') + 1))) &&
             layer->about().shape.value_or(wanted) == wanted;
    });
    if (!named.empty()) return named;
  }
  std::vector<SourcePtr> shaped;
  std::copy_if(layers.begin(), layers.end(), std::back_inserter(shaped), [&](const SourcePtr& layer) {
    const auto shapes = shapes_of(*layer);
    return std::find(shapes.begin(), shapes.end(), wanted) != shapes.end();
  });
  return shaped;
}

SourcePtr open_one(const LayerSettings& settings, Role role, bool required) {
  const auto layers = open_layers(settings.source, {settings.encoding, settings.where}, settings.layer);
  if (!settings.layer.empty()) return layers.front();
  const auto found = candidates(layers, role);
  if (found.size() == 1) return found.front();
  const std::string_view shapes = role == Role::cables ? "lines" : "points";
  if (found.empty() && !required) return nullptr;
  if (found.empty()) {
    throw InputError("{}: it has no layer of {}, so no {}. Check that it is the right file.",
                     display_name(settings.source), shapes, name_of(role));
  }
  std::vector<std::string> names;
  names.reserve(found.size());
  for (const SourcePtr& layer : found) names.push_back(layer->about().layer);
  throw InputError("{}: it has several layers of {} ({}). Name those that hold the {} with --{}-layers {},{}.",
                   display_name(settings.source), shapes, list_of(names, "and"), name_of(role),
                   role == Role::cables ? "cable" : "site", names[0], names[1]);
}

std::vector<InputLayer> open_role(Role role, const std::string& source, bool required,
                                  const std::vector<std::string>& names, const PlantSources& sources,
                                  const Mapping& mapping) {
  const auto [path, own_layer] = split_layer(source);
  std::vector<LayerSettings> wanted = names.empty() ? mapping.layers_of(role) : std::vector<LayerSettings>();
  for (const std::string& name : names) {
    const auto& listed = mapping.layers_of(role);
    const auto found = std::find_if(listed.begin(), listed.end(), [&](auto& layer) { return layer.layer == name; });
    wanted.push_back(found != listed.end() ? *found : LayerSettings{.layer = name});
  }
  required = required || !wanted.empty();
  if (wanted.empty()) wanted.emplace_back();

  std::vector<InputLayer> layers;
  for (LayerSettings& settings : wanted) {
    if (settings.source.empty()) {
      settings.source = path;
      if (!own_layer.empty() && (role == Role::cables || !sources.sites.empty())) settings.layer = own_layer;
    }
    if (settings.source.empty() && !required) continue;
    if (settings.source.empty()) {
      throw InputError(
          "No source is given for the {0}. Name the network, or give source under [[{0}]] in the settings.",
          name_of(role));
    }
    if (settings.encoding.empty()) settings.encoding = sources.encoding;
    if (SourcePtr opened = open_one(settings, role, required)) layers.push_back({std::move(opened), settings});
  }
  return layers;
}

}  // namespace

const LayerSettings* entry_for(const std::string& name, std::size_t count, const std::vector<LayerSettings>& listed) {
  for (const LayerSettings& entry : listed) {
    if (fold_word(entry.layer) == fold_word(name)) return &entry;
  }
  return count == 1 && listed.size() == 1 ? &listed.front() : nullptr;
}

PlantLayers find_layers(const PlantSources& sources, const Mapping& mapping) {
  const bool own_sites = !sources.sites.empty();
  return {.cables = open_role(Role::cables, sources.network, true, sources.cable_layers, sources, mapping),
          .sites = open_role(Role::sites, own_sites ? sources.sites : sources.network, own_sites, sources.site_layers,
                             sources, mapping)};
}

}  // namespace surgeline::gis
