#include "gis/plant/layer_search.h"

#include <fmt/format.h>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "text/words.h"

namespace surgeline {
namespace {

bool holds(FeatureSource& layer, Shape shape) {
  const auto shapes = shapes_of(layer);
  return std::find(shapes.begin(), shapes.end(), shape) != shapes.end();
}

/// Lines for cables and points for sites. Polygons are too often something else to be taken for sites unasked.
bool suits(FeatureSource& layer, Role role) {
  return !layer.about().is_result && holds(layer, role == Role::cables ? Shape::line : Shape::point);
}

std::vector<SourcePtr> candidates(const std::vector<SourcePtr>& layers, Role role, bool polygons_too) {
  const std::string_view synonyms = role == Role::cables ? "cable kabel cabos cavi" : "site sitios siti standorte";
  std::vector<SourcePtr> found;
  const auto take = [&](auto wanted) {
    if (found.empty()) std::copy_if(layers.begin(), layers.end(), std::back_inserter(found), wanted);
  };
  for (const std::string_view names : {name_of(role), synonyms}) {
    take([&](const SourcePtr& layer) {
      const auto& about = layer->about();  // a database puts its schema before the name
      return lists_word(names, fold_word(about.layer.substr(about.layer.rfind('.') + 1))) &&
             (!about.shape || may_be(*about.shape, role));
    });
  }
  take([&](const SourcePtr& layer) { return suits(*layer, role); });
  if (polygons_too) take([&](const SourcePtr& layer) { return holds(*layer, Shape::polygon); });
  return found;
}

std::vector<std::string> names_in(const std::vector<SourcePtr>& layers) {
  std::vector<std::string> names;
  names.reserve(layers.size());
  for (const SourcePtr& layer : layers) names.push_back(layer->about().layer);
  return names;
}

class LayerSearch {
 public:
  LayerSearch(Role role, const PlantSources& sources, const Mapping& mapping, std::vector<std::string>* choices)
      : role_(role),
        sources_(sources),
        listed_(mapping.layers_of(role)),
        choices_(choices),
        own_source_(role == Role::cables || !sources.sites.empty()),
        shapes_(role == Role::cables ? "lines" : "points") {}

  std::vector<InputLayer> run() && {
    const std::vector<std::string>& names = role_ == Role::cables ? sources_.cable_layers : sources_.site_layers;
    const auto [path, own_layer] = split_layer(role_ == Role::sites && own_source_ ? sources_.sites : sources_.network);
    std::vector<LayerSettings> wanted = names.empty() ? listed_ : std::vector<LayerSettings>();
    for (const std::string& name : names) {
      if (fold(name) != "none") wanted.push_back(settings_for(name, {}));
    }
    if (wanted.empty() && !names.empty() && role_ == Role::cables) {
      throw InputError("{} none leaves nothing to assess. Name the layers that hold the cables, or give '*'.",
                       Setting::cable_layers);
    }
    const bool required = own_source_ || !wanted.empty();
    if (wanted.empty() && names.empty()) wanted.emplace_back();
    for (LayerSettings& settings : wanted) {
      if (settings.source.empty()) {
        settings.source = path;
        if (!own_layer.empty() && own_source_) settings.layer = own_layer;
      }
      if (settings.source.empty() && !required) continue;
      if (settings.source.empty()) {
        throw InputError(
            "No source is given for the {0}. Name the network, or give source under [[{0}]] in the settings.",
            name_of(role_));
      }
      if (settings.encoding.empty()) settings.encoding = sources_.encoding;
      settings.layer.empty() ? find(settings, required) : open_named(settings);
    }
    return std::move(found_);
  }

 private:
  /// The settings' own entry for a layer, or else `general` with its name.
  [[nodiscard]] LayerSettings settings_for(const std::string& name, LayerSettings general) const {
    const auto entry = std::find_if(listed_.begin(), listed_.end(), [&](auto& layer) { return layer.layer == name; });
    general.layer = name;
    return entry != listed_.end() ? *entry : general;
  }

  /// A layer that two names or patterns lead to is read once.
  void add(SourcePtr source, const LayerSettings& settings) {
    const auto is_same = [&](const InputLayer& other) {
      return other.settings.source == settings.source && other.settings.where == settings.where &&
             other.source->about().name == source->about().name && other.source->about().layer == source->about().layer;
    };
    if (std::none_of(found_.begin(), found_.end(), is_same)) found_.push_back({std::move(source), settings});
  }

  void open_named(const LayerSettings& settings) {
    const SourceOptions options{settings.encoding, settings.where};
    if (settings.layer.find_first_of("*?") == std::string::npos)
      return add(open_layers(settings.source, options, settings.layer).front(), settings);
    const std::vector<SourcePtr> layers = open_layers(settings.source, {settings.encoding});
    const std::vector<std::string> names = names_in(layers);
    const bool literal = std::find(names.begin(), names.end(), settings.layer) != names.end();
    bool matched = false;
    for (const SourcePtr& layer : layers) {
      const std::string& name = layer->about().layer;
      const bool is_role = fold_word(name) == name_of(role_);
      if (literal ? name != settings.layer
                  : !fits_pattern(fold(name), fold(settings.layer)) ||
                        !(suits(*layer, role_) || (is_role && !candidates({layer}, role_, false).empty())))
        continue;
      matched = true;
      LayerSettings own = settings_for(name, settings);
      if (own.source.empty()) own.source = settings.source;
      if (own.encoding.empty()) own.encoding = settings.encoding;
      const bool as_opened = own.where.empty() && own.source == settings.source && own.encoding == settings.encoding;
      add(as_opened ? layer : open_layers(own.source, {own.encoding, own.where}, name).front(), own);
    }
    if (!matched && (role_ == Role::cables || settings.layer != "*")) {
      throw InputError(R"({}: no layer of {} fits "{}". Its layers are {}.)", display_name(settings.source), shapes_,
                       settings.layer, list_of(names, "and"));
    }
  }

  void find(const LayerSettings& settings, bool required) {
    const auto found = candidates(open_layers(settings.source, {settings.encoding, settings.where}), role_,
                                  role_ == Role::sites && own_source_);
    if (found.empty() && required) {
      throw InputError("{}: it has no layer of {}, so no {}. Check that it is the right file.",
                       display_name(settings.source), shapes_, name_of(role_));
    }
    if (found.size() > 1) advise(settings, names_in(found));
    for (const SourcePtr& layer : found) {
      LayerSettings own = settings;
      if (found.size() > 1) own.layer = layer->about().layer;
      found_.push_back({layer, own});
    }
  }

  void advise(const LayerSettings& settings, const std::vector<std::string>& names) const {
    std::string all;
    for (const std::string& name : names) all += (all.empty() ? "" : ",") + replace_all(name, ",", "\\,");
    const Setting option = role_ == Role::cables ? Setting::cable_layers : Setting::site_layers;
    choices_->push_back(fmt::format(
        "{0}: it has {1} layers of {2}. Name those that hold the {3}, as in {4} {5}, or take them all with {4} '*'{6}.",
        display_name(settings.source), names.size(), shapes_, name_of(role_), option, shell_quoted(all),
        role_ == Role::cables ? "" : fmt::format(", or none with {} none", option)));
  }

  Role role_;
  const PlantSources& sources_;
  const std::vector<LayerSettings>& listed_;
  std::vector<std::string>* choices_;
  bool own_source_;
  std::string_view shapes_;
  std::vector<InputLayer> found_;
};

}  // namespace

const LayerSettings* entry_for(const std::string& name, std::size_t count, const std::vector<LayerSettings>& listed) {
  for (const LayerSettings& entry : listed) {
    if (fold_word(entry.layer) == fold_word(name)) return &entry;
  }
  return count == 1 && listed.size() == 1 ? &listed.front() : nullptr;
}

PlantLayers find_layers(const PlantSources& sources, const Mapping& mapping, std::vector<std::string>* choices) {
  std::vector<std::string> open;
  PlantLayers layers;
  layers.cables = LayerSearch(Role::cables, sources, mapping, choices != nullptr ? choices : &open).run();
  layers.sites = LayerSearch(Role::sites, sources, mapping, choices != nullptr ? choices : &open).run();
  // Both choices are put at once, so that the second run succeeds.
  if (!open.empty()) throw InputError("{}", fmt::join(open, "\n"));
  return layers;
}

std::vector<std::string> split_names(const std::string& text) {
  std::vector<std::string> names = split(replace_all(text, "\\,", "\x1F"), ',');
  for (std::string& name : names) name = replace_all(name, "\x1F", ",");
  return names;
}

}  // namespace surgeline
