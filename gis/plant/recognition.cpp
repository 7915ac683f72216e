#include "gis/plant/recognition.h"

#include "gis/plant/field_search.h"

namespace surgeline {
namespace {

bool is_service(Attribute attribute) { return attribute == Attribute::medium || attribute == Attribute::state; }

void bind_from_settings(FieldSearch& search, const InputLayer& layer, Attribute attribute) {
  const std::string name(name_of(attribute));
  if (layer.settings.fixed.contains(name)) {
    search.bindings()[attribute].fixed = layer.settings.fixed.at(name);
    return search.settle(attribute);
  }
  for (const TextMap* fields : {&layer.settings.fields, &search.mapping().fields_of(search.role())}) {
    if (!fields->contains(name)) continue;
    if (!fields->at(name).empty()) search.bind(attribute, require_field(*layer.source, fields->at(name)));
    return search.settle(attribute);
  }
  if (vocabulary_of(attribute).only_if_mapped || (attribute == Attribute::type && search.mapping().catalogue.empty())) {
    search.settle(attribute);
  }
}

void bind_by_name(FieldSearch& search, Attribute attribute, bool own_name, bool cut) {
  if (search.is_settled(attribute) || is_service(attribute)) return;
  std::vector<std::size_t> found =
      search.named(own_name ? name_of(attribute) : vocabulary_of(attribute).field_names, cut);
  if (!own_name) std::erase_if(found, [&](std::size_t field) { return !search.has_values(field); });
  // Any id or node will do. For the rest, the wrong choice would change verdicts.
  if (found.size() > 1 && attribute != Attribute::id && attribute != Attribute::node)
    search.refuse_both(attribute, found[0], found[1]);
  if (!found.empty()) search.bind(attribute, found.front());
}

void bind_by_values(FieldSearch& search, Attribute attribute) {
  const TextMap& own_words = search.mapping().words_of(attribute);
  for (std::size_t field = 0; field < search.about().fields.size() && !search.is_settled(attribute); ++field) {
    if (search.is_taken(field) || !search.is_general(field)) continue;
    int known = 0;
    int unknown = 0;
    for (const Feature& feature : search.sample()) {
      const Reading reading = read_value(attribute, feature.values[field], own_words);
      known += reading.value() ? 1 : 0;
      // A drawing's polygons are mostly other things.
      unknown += reading.is_fault() && (search.about().shape || feature.shape != Shape::polygon) ? 1 : 0;
    }
    if (known > 0 && known >= unknown) search.bind(attribute, field);
  }
  if (search.is_settled(attribute)) return;
  const std::string& name = search.about().layer;
  const std::string singular = name.ends_with('s') ? name.substr(0, name.size() - 1) : name;
  for (const std::string& word : {name, singular}) {
    if (read_value(attribute, word).value()) search.bindings()[attribute].fixed = word;
  }
}

}  // namespace

Bindings recognise(const InputLayer& layer, Role role, const Mapping& mapping) {
  FieldSearch search(layer, role, mapping);
  for (const Attribute attribute : attributes_of(role)) bind_from_settings(search, layer, attribute);
  for (const bool own_name : {true, false}) {
    for (const bool cut : {false, true}) {
      for (const Attribute attribute : attributes_of(role)) bind_by_name(search, attribute, own_name, cut);
    }
  }
  if (role == Role::cables) find_end_fields(search);
  bind_by_values(search, role == Role::cables ? Attribute::installation : Attribute::kind);
  for (const Attribute attribute : attributes_of(role)) {
    if (is_service(attribute) && !search.is_settled(attribute)) find_service_field(search, attribute);
  }
  return search.bindings();
}

}  // namespace surgeline
