#include "tools/option/settings.h"

#include "core/error.h"
#include "gis/io/gdal.h"
#include "platform/path.h"
#include "text/numbers.h"
#include "text/secrets.h"
#include "text/toml/toml_file.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::array roles{Role::cables, Role::sites};
constexpr std::string_view cost_prefix = "cost-";

class SettingsParser {
 public:
  SettingsParser(const TomlFile& file, const Options& known, const std::filesystem::path& folder)
      : file_(file), known_(known), folder_(folder) {}

  Settings run() && {
    std::vector<std::string> keys{"fields", "values", "scales", "catalogue", "cables", "sites", "costs"};
    for (const Option& option : known_) keys.push_back(option.key());
    for (const auto& [given, node] : file_.root()) {
      const std::string key = file_.known_key(given, node, keys);
      if (key == "fields") {
        read_fields(file_.table(node, "fields.cables"));
      } else if (key == "values") {
        read_values(file_.table(node, "values.installation"));
      } else if (key == "scales") {
        read_scales(file_.table(node, key));
      } else if (key == "catalogue") {
        read_catalogue(file_.table(node, "catalogue.CODE"));
      } else if (key == "costs") {
        read_costs(file_.table(node, key));
      } else if (key == "cables" || (key == "sites" && !node.is_string())) {
        read_layers(node, *from_name<Role>(key));
      } else {
        read_option(replace_all(key, "_", "-"), node);
      }
    }
    return std::move(settings_);
  }

 private:
  [[nodiscard]] std::string resolve(const std::string& source) const {
    const std::string head = source.substr(0, source.find('|'));
    const bool is_path = !head.empty() && !parse_plain_number(head) && head.find(':') == std::string::npos;
    return is_path ? (folder_ / path_of(head)).lexically_normal().string() + source.substr(head.size()) : source;
  }

  void read_option(const std::string& name, const toml::node& node) {
    const auto option = std::find_if(known_.begin(), known_.end(), [&](const Option& o) { return o.name == name; });
    if (option == known_.end()) throw InputError("{}: {} cannot be set here. Remove it.", file_.place(node), name);
    std::string value;
    if (const auto* list = node.as_array(); list != nullptr && option->type == OptionType::text) {
      for (const toml::node& item : *list) value += (value.empty() ? "" : ",") + file_.scalar(item, name);
    } else if (list != nullptr && option->type == OptionType::point) {
      for (const toml::node& item : *list)
        value += (value.empty() ? "" : item.is_string() ? " | " : ",") + file_.scalar(item, name);
    } else {
      value = file_.scalar(node, name);
    }
    settings_.options[name] =
        option->is_source() ? resolve(value) : check_value(*option, value, file_.place(node) + ", " + option->key());
  }

  void read_costs(const toml::table& table) {
    std::vector<std::string> keys{"currency"};
    for (const Option& option : known_) {
      if (option.name.starts_with(cost_prefix)) keys.push_back(option.key().substr(cost_prefix.size()));
    }
    for (const auto& [key, node] : table) {
      const std::string name = replace_all(file_.known_key(key, node, keys), "_", "-");
      read_option(name == "currency" ? name : std::string(cost_prefix) + name, node);
    }
  }

  /// With `values`, the entries are values of the attributes, and must be readable. Otherwise they are names of fields.
  [[nodiscard]] TextMap read_attributes(const toml::table& table, Role role, bool values) const {
    TextMap map;
    for (const auto& [given, node] : table) {
      const std::string key = file_.known_key(given, node, attribute_names(role));
      map[key] = file_.scalar(node, key);
      if (values) check_readable(*from_name<Attribute>(key), map[key], node);
    }
    return map;
  }

  void check_readable(Attribute attribute, const std::string& value, const toml::node& node) const {
    if (vocabulary_of(attribute).is_name()) return;
    const Reading reading = read_value(attribute, value);
    if (!reading.is_fault()) return;
    const Vocabulary& vocabulary = vocabulary_of(attribute);
    throw InputError("{}: {} \"{}\" {}. Give {}.", file_.place(node), name_of(attribute), value,
                     explain_fault(attribute, reading).first,
                     vocabulary.is_number() ? "a plain number" : list_of(vocabulary.choice_names()));
  }

  void read_fields(const toml::table& table) {
    for (const auto& [given, node] : table) {
      if (!node.is_table()) {
        throw InputError("{}: {} must be under [fields.cables] or [fields.sites]. Move it there.", file_.place(node),
                         given.str());
      }
      const Role role = *from_name<Role>(file_.known_key(given, node, {"cables", "sites"}));
      settings_.mapping.fields_of(role) = read_attributes(*node.as_table(), role, false);
    }
  }

  void read_values(const toml::table& table) {
    std::vector<std::string> keys = attribute_names(Role::cables);
    for (const std::string& name : attribute_names(Role::sites)) keys.push_back(name);
    std::erase_if(keys, [](const std::string& key) { return vocabulary_of(*from_name<Attribute>(key)).is_name(); });
    for (const auto& [given, words] : table) {
      const std::string key = file_.known_key(given, words, keys);
      for (const auto& [theirs, node] : file_.table(words, "values." + key)) {
        const std::string ours = file_.scalar(node, theirs);
        check_readable(*from_name<Attribute>(key), ours, node);
        settings_.mapping.values[key][std::string(theirs)] = ours;
      }
    }
  }

  void read_scales(const toml::table& table) {
    std::vector<std::string> keys = attribute_names(Role::cables);
    for (const std::string& name : attribute_names(Role::sites)) keys.push_back(name);
    std::erase_if(keys, [](const std::string& key) { return !vocabulary_of(*from_name<Attribute>(key)).is_number(); });
    for (const auto& [given, node] : table) {
      const std::string key = file_.known_key(given, node, keys);
      settings_.mapping.scales[key] =
          checked_number(file_.scalar(node, key), {1e-12, 1e12}, file_.place(node) + ", " + key);
    }
  }

  void read_catalogue(const toml::table& table) {
    std::map<std::string, std::string> seen;
    for (const auto& [code, node] : table) {
      if (const auto [other, added] = seen.emplace(fold(code), code); !added) {
        throw InputError(R"({}: the codes "{}" and "{}" differ only in case or spacing. Keep one.)", file_.place(node),
                         code.str(), other->second);
      }
      settings_.mapping.catalogue[std::string(code)] =
          read_attributes(file_.table(node, "catalogue." + std::string(code)), Role::cables, true);
    }
  }

  void read_layers(const toml::node& node, Role role) {
    if (const auto* list = node.as_array()) {
      for (const toml::node& item : *list) read_layer(item, role);
    } else {
      read_layer(node, role);
    }
  }

  void read_layer(const toml::node& entry, Role role) {
    LayerSettings& layer = settings_.mapping.layers_of(role).emplace_back();
    const std::map<std::string, std::string*> texts{{"source", &layer.source},
                                                    {"layer", &layer.layer},
                                                    {"crs", &layer.crs},
                                                    {"encoding", &layer.encoding},
                                                    {"where", &layer.where}};
    for (const auto& [given, node] : file_.table(entry, fmt::format("[{}]", name_of(role)))) {
      const std::string key =
          file_.known_key(given, node, {"source", "layer", "crs", "encoding", "where", "fields", "fixed"});
      if (texts.contains(key)) {
        *texts.at(key) = file_.scalar(node, key);
      } else {
        (key == "fixed" ? layer.fixed : layer.fields) =
            read_attributes(file_.table(node, fmt::format("{}.{}", name_of(role), key)), role, key == "fixed");
      }
    }
    layer.source = resolve(layer.source);
  }

  const TomlFile& file_;
  const Options& known_;
  const std::filesystem::path& folder_;
  Settings settings_;
};

std::string toml_key(const std::string& key) {
  const auto bare = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '-'; };
  return !key.empty() && std::all_of(key.begin(), key.end(), bare) ? key : toml_string(key);
}

std::string toml_table(const std::string& name, const TextMap& entries) {
  std::string text = "\n[" + name + "]\n";
  for (const auto& [key, value] : entries) text += toml_key(key) + " = " + toml_string(value) + '\n';
  return text;
}

std::string layer_toml(const LayerSettings& layer, const std::string& role) {
  std::string text = "\n[[" + role + "]]\n";
  for (const auto& [key, value] : {std::pair("source", redact(layer.source)),
                                   {"layer", layer.layer},
                                   {"crs", layer.crs},
                                   {"encoding", layer.encoding},
                                   {"where", layer.where}}) {
    if (!value.empty()) text += fmt::format("{} = {}\n", key, toml_string(value));
  }
  if (!layer.fields.empty()) text += toml_table(role + ".fields", layer.fields);
  if (!layer.fixed.empty()) text += toml_table(role + ".fixed", layer.fixed);
  return text;
}

}  // namespace

void Settings::inherit(const Settings& base) {
  options.insert(base.options.begin(), base.options.end());
  for (const Role role : roles) {
    mapping.fields_of(role).insert(base.mapping.fields_of(role).begin(), base.mapping.fields_of(role).end());
    if (mapping.layers_of(role).empty()) mapping.layers_of(role) = base.mapping.layers_of(role);
  }
  for (const auto& [attribute, words] : base.mapping.values)
    mapping.values[attribute].insert(words.begin(), words.end());
  mapping.scales.insert(base.mapping.scales.begin(), base.mapping.scales.end());
  mapping.catalogue.insert(base.mapping.catalogue.begin(), base.mapping.catalogue.end());
}

Settings parse_settings(std::string_view text, const std::string& name, const Options& known,
                        const std::filesystem::path& folder) {
  const TomlFile file(text, name);
  return SettingsParser(file, known, folder).run();
}

Settings read_settings(const std::string& path, const Options& known) {
  return parse_settings(TomlFile::load(path), display_name(path), known, path_of(path).parent_path());
}

std::string toml_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += static_cast<unsigned char>(c) < ' ' || c == 0x7F ? fmt::format("\\u{:04X}", c) : std::string(1, c);
  }
  return quoted + '"';
}

std::string to_toml(const Settings& settings) {
  std::string text;
  std::string costs;
  for (const auto& [name, value] : settings.options) {
    const auto number = parse_plain_number(value);
    const bool bare = (number && fmt::format("{}", *number) == value) || value == "true" || value == "false";
    const bool cost = name.starts_with(cost_prefix);
    (cost ? costs : text) += fmt::format("{} = {}\n", replace_all(name.substr(cost ? cost_prefix.size() : 0), "-", "_"),
                                         bare ? value : toml_string(redact(value)));
  }
  if (!costs.empty()) text += "\n[costs]\n" + costs;
  const Mapping& mapping = settings.mapping;
  for (const Role role : roles) {
    const std::string name(name_of(role));
    for (const LayerSettings& layer : mapping.layers_of(role)) text += layer_toml(layer, name);
    if (!mapping.fields_of(role).empty()) text += toml_table("fields." + name, mapping.fields_of(role));
  }
  if (!mapping.scales.empty()) text += "\n[scales]\n";
  for (const auto& [attribute, scale] : mapping.scales) text += fmt::format("{} = {}\n", attribute, scale);
  for (const auto& [attribute, words] : mapping.values) text += toml_table("values." + attribute, words);
  for (const auto& [code, entry] : mapping.catalogue) text += toml_table("catalogue." + toml_key(code), entry);
  return text;
}

}  // namespace surgeline
