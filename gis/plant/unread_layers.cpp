#include "gis/plant/unread_layers.h"

#include "core/error.h"
#include "gis/source/file_checks.h"
#include "gis/source/ogr_source.h"
#include "text/words.h"

namespace surgeline {
namespace {

void add_unread(const std::string& source, const std::vector<SourcePtr>& all, PlantLayers& layers) {
  for (const SourcePtr& each : all) {
    const InputLayer layer{each, {.source = source}};
    const auto is_it = [&](const InputLayer& other) {
      // A file may be read on its own, and lie in a folder that is read as well.
      const auto& own = other.source->about();
      return is_same_layer(other, layer) ||
             (own.layer == each->about().layer && !is_same_source(other.settings.source, source) &&
              std::any_of(each->about().files.begin(), each->about().files.end(),
                          [&](const std::string& file) { return is_same_source(file, other.settings.source); }));
    };
    const auto lists_it = [&](const std::vector<InputLayer>& list) {
      return std::any_of(list.begin(), list.end(), is_it);
    };
    if (!lists_it(layers.cables) && !lists_it(layers.sites) && !lists_it(layers.unread)) layers.unread.push_back(layer);
  }
}

void add_neighbour(const std::string& file, const SourceOptions& options, PlantLayers& layers) {
  try {
    const std::vector<SourcePtr> all = open_layers(file, options);
    if (std::none_of(all.begin(), all.end(), [](const SourcePtr& layer) { return layer->about().is_result; }))
      add_unread(file, all, layers);
  } catch (const InputError& error) {
    // These formats hold much that is no map: grids, settings and notes.
    if (!lists_word(".json .csv .xlsx .ods .xls .gpkg .sqlite .zip", extension_of(file)))
      layers.unopened.emplace(file, error.what());
  }
}

}  // namespace

void find_unread(std::vector<std::string> sources, const std::string& encoding, PlantLayers& layers) {
  std::map<std::string, std::string> encodings;
  for (const Role role : {Role::cables, Role::sites}) {
    for (const InputLayer& layer : layers.of(role)) {
      sources.push_back(layer.settings.source);
      encodings.emplace(layer.settings.source, layer.settings.encoding);
    }
  }
  std::set<std::string> seen{""};
  for (const std::string& source : sources) {
    // These hold one layer, and are slow to open.
    if (!seen.insert(source).second ||
        (encodings.contains(source) && lists_word(".csv .tsv .txt .gz .geojson .json .dxf", extension_of(source))))
      continue;
    const SourceOptions options{.encoding = encodings.contains(source) ? encodings.at(source) : encoding,
                                .plain_tables = true};
    const std::vector<SourcePtr> all = open_layers(source, options);
    add_unread(source, all, layers);
    for (const std::string& file :
         other_maps_in(source, all.empty() ? std::vector<std::string>() : all.front()->about().files)) {
      for (auto& named : layers.named_in) {
        if (named.contains(source)) named.insert(file);
      }
      add_neighbour(file, options, layers);
    }
  }
}

}  // namespace surgeline
