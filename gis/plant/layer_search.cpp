#include "gis/plant/layer_search.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/plant/unread_layers.h"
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

/// `by_name` is set if they are named for the role, or lie in a folder that is.
std::vector<SourcePtr> candidates(const std::vector<SourcePtr>& layers, Role role, bool polygons_too,
                                  bool* by_name = nullptr) {
  const std::string_view synonyms = role == Role::cables ? "cable kabel cabos cavi" : "site sitios siti standorte";
  std::vector<SourcePtr> found;
  const auto take = [&](auto wanted) {
    if (found.empty()) std::copy_if(layers.begin(), layers.end(), std::back_inserter(found), wanted);
  };
  for (const std::string_view names : {name_of(role), synonyms}) {
    take([&](const SourcePtr& layer) {
      const auto& about = layer->about();  // a database puts its schema before the name
      const auto is_named = [&](const std::string& name) {
        return lists_word(names, fold_word(name.substr(name.rfind('.') + 1)));
      };
      return (is_named(about.layer) && (!about.shape || may_be(*about.shape, role))) ||
             (std::any_of(about.folders.begin(), about.folders.end(), is_named) && suits(*layer, role));
    });
  }
  if (by_name != nullptr) *by_name = !found.empty();
  take([&](const SourcePtr& layer) { return suits(*layer, role); });
  // So that its faults are reported, and not that it has no lines.
  if (role == Role::cables) take([&](const SourcePtr& layer) { return holds(*layer, Shape::unreadable); });
  if (polygons_too) take([&](const SourcePtr& layer) { return holds(*layer, Shape::polygon); });
  return found;
}

std::vector<std::string> names_in(const std::vector<SourcePtr>& layers) {
  std::vector<std::string> names;
  names.reserve(layers.size());
  for (const SourcePtr& layer : layers) {
    if (std::find(names.begin(), names.end(), layer->about().layer) == names.end())
      names.push_back(layer->about().layer);
  }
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

  /// `named_in` gets the sources of which the user has named the layers.
  std::vector<InputLayer> run(std::set<std::string>& named_in) && {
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
    const auto has_name = [](const LayerSettings& entry) { return !entry.layer.empty(); };
    if (!names.empty() || std::any_of(wanted.begin(), wanted.end(), has_name)) named_in.emplace();
    if (!own_layer.empty() && own_source_) named_in.insert(path);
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
    const InputLayer layer{std::move(source), settings};
    const auto is_same = [&](const InputLayer& other) {
      return other.settings.where == settings.where && is_same_layer(other, layer);
    };
    if (std::none_of(found_.begin(), found_.end(), is_same)) found_.push_back(layer);
  }

  /// A name may lead to several folders, and to those inside them. The ones that hold something else are not meant.
  void add_all_named(const LayerSettings& settings) {
    const std::vector<SourcePtr> layers =
        open_layers(settings.source, {settings.encoding, settings.where}, settings.layer);
    const auto fits = [this](const SourcePtr& layer) { return suits(*layer, role_); };
    const bool choosy = layers.size() > 1 && std::any_of(layers.begin(), layers.end(), fits);
    for (const SourcePtr& layer : layers) {
      if (!choosy || fits(layer)) add(layer, settings);
    }
  }

  void open_named(const LayerSettings& settings) {
    if (settings.layer.find_first_of("*?") == std::string::npos) return add_all_named(settings);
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
      as_opened ? add(layer, own) : add_all_named(own);
    }
    if (!matched && (role_ == Role::cables || settings.layer != "*")) {
      throw InputError(R"({}: no layer of {} fits "{}". Its layers are {}.)", display_name(settings.source), shapes_,
                       settings.layer, list_of(names, "and"));
    }
  }

  void find(const LayerSettings& settings, bool required) {
    bool by_name = false;
    const auto found = candidates(open_layers(settings.source, {settings.encoding, settings.where}), role_,
                                  role_ == Role::sites && own_source_, &by_name);
    if (found.empty() && required) {
      throw InputError("{}: it has no layer of {}, so no {}. Check that it is the right file.",
                       display_name(settings.source), shapes_, name_of(role_));
    }
    const auto in_folder = [](const SourcePtr& layer) { return !layer->about().folders.empty(); };
    const bool one_family = by_name && std::any_of(found.begin(), found.end(), in_folder);
    if (names_in(found).size() > 1 && !one_family) advise(settings, names_in(found));
    for (const SourcePtr& layer : found) {
      LayerSettings own = settings;
      if (found.size() > 1) own.layer = layer->about().layer;
      found_.push_back({layer, own});
    }
  }

  void advise(const LayerSettings& settings, const std::vector<std::string>& names) const {
    const Setting option = role_ == Role::cables ? Setting::cable_layers : Setting::site_layers;
    choices_->push_back(fmt::format(
        "{0}: it has {1} layers of {2}. Name those that hold the {3}, as in {4} {5}, or take them all with {4} '*'{6}.",
        display_name(settings.source), names.size(), shapes_, name_of(role_), option, shell_quoted(join_names(names)),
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
  layers.cables =
      LayerSearch(Role::cables, sources, mapping, choices != nullptr ? choices : &open).run(layers.named_in[0]);
  layers.sites =
      LayerSearch(Role::sites, sources, mapping, choices != nullptr ? choices : &open).run(layers.named_in[1]);
  // Both choices are put at once, so that the second run succeeds.
  if (!open.empty()) throw InputError("{}", fmt::join(open, "\n"));
  layers.sites_source = split_layer(sources.sites.empty() ? sources.network : sources.sites).first;
  find_unread({split_layer(sources.network).first, layers.sites_source}, sources.encoding, layers);
  return layers;
}

std::vector<std::string> split_names(const std::string& text) {
  std::vector<std::string> names = split(replace_all(text, "\\,", "\x1F"), ',');
  for (std::string& name : names) name = replace_all(name, "\x1F", ",");
  return names;
}

std::string join_names(const std::vector<std::string>& names) {
  std::vector<std::string> escaped;
  for (const std::string& name : names) {
    if (std::string own = replace_all(name, ",", "\\,");
        std::find(escaped.begin(), escaped.end(), own) == escaped.end())
      escaped.push_back(std::move(own));
  }
  return fmt::format("{}", fmt::join(escaped, ","));
}

}  // namespace surgeline
