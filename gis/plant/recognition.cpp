#include "gis/plant/recognition.h"

#include <fmt/format.h>
#include "gis/plant/field_search.h"
#include "text/numbers.h"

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

/// The thickest conductor that a guessed field is believed to give. Telephone pairs end at about 1.3 mm.
constexpr double thickest_guess_mm = 1.5;

/// Whether a field with a usual name holds something else, as `diameter` does when it is the whole cable's. What is
/// assumed for a missing insulation or kind is not the worst, so those fields stand, and their faults are reported.
bool holds_something_else(FieldSearch& search, Attribute attribute, std::size_t field) {
  if (vocabulary_of(attribute).is_name() || attribute == Attribute::insulation || attribute == Attribute::kind)
    return false;
  const TextMap words = search.words_for(attribute, field);
  const Habits habits = search.habits_for(attribute, field);
  const std::string name = fold_word(search.about().fields[field].name);
  const bool may_be_outer =
      attribute == Attribute::conductor_mm && (name.starts_with("diam") || name == "durchmesser") && habits.scale == 1;
  bool faulty = false;
  for (const Feature& feature : search.sample()) {
    const Reading reading = read_value(attribute, feature.values[field], words, habits);
    const auto number = parse_number(text_of(feature.values[field]));
    const bool too_thick = attribute == Attribute::conductor_mm && reading.value() &&
                           (reading.number > thickest_guess_mm ||
                            (may_be_outer && number && number->unit.empty() && number->value > thickest_guess_mm));
    if (too_thick) return true;
    // Any number may be a withstand voltage in another unit, and to drop it would pass the line.
    if (reading.value() || reading.state == Reading::State::ambiguous ||
        (attribute == Attribute::withstand_kv && number)) {
      if (attribute != Attribute::conductor_mm) return false;
      continue;
    }
    faulty = faulty || reading.is_fault();
  }
  const auto is_known = [&](const Feature& feature) {
    return read_value(attribute, feature.values[field], words, habits).value().has_value();
  };
  return faulty && std::none_of(search.sample().begin(), search.sample().end(), is_known);
}

void doubt_field(FieldSearch& search, Attribute attribute, std::size_t field) {
  search.bindings()[attribute].doubt = fmt::format(
      R"(the values of the field "{0}" do not suit the {1}, so it is not used; what is assumed is: {2}. If it does give the {1}, name it under [fields.{3}] in the settings file, and {4}.)",
      search.about().fields[field].name, name_of(attribute), vocabulary_of(attribute).if_missing,
      name_of(search.role()),
      vocabulary_of(attribute).is_number() ? "give any factor under [scales]"
                                           : fmt::format("map its values under [values.{}]", name_of(attribute)));
}

/// Equipment that goes unread passes a line, so any field that speaks of it is pointed out.
void doubt_equipment(FieldSearch& search) {
  for (std::size_t field = 0; field < search.about().fields.size() && !search.is_settled(Attribute::withstand_kv);
       ++field) {
    const std::vector<std::string> words = words_in(search.about().fields[field].name);
    const auto speaks = [](const std::string& word) {
      return lists_word("withstand resistibility kv tenue soportada suportavel tenuta", word) ||
             word.ends_with("festigkeit");
    };
    if (search.is_taken(field) || std::none_of(words.begin(), words.end(), speaks) || !search.has_values(field))
      continue;
    search.bindings()[Attribute::withstand_kv].doubt = fmt::format(
        R"(the field "{0}" may give the equipment's withstand voltage, and is not used. If it does, put withstand_kv = "{0}" under [fields.sites] in the settings file.)",
        search.about().fields[field].name);
  }
}

/// The key is the feature id, which stands in for a missing id anyway. Cables may name it as their node.
void bind_key(FieldSearch& search) {
  const std::vector<Field>& fields = search.about().fields;
  if (search.is_settled(Attribute::id) || fields.empty() || !fields.back().is_key ||
      lists_word("fid ogcfid objectid", fold_word(fields.back().name)))
    return;
  search.bind(Attribute::id, fields.size() - 1);
  search.bindings()[Attribute::id].guessed = true;
}

void bind_by_name(FieldSearch& search, Attribute attribute, bool own_name, bool cut) {
  if (search.is_settled(attribute) || is_service(attribute)) return;
  std::vector<std::size_t> found =
      search.named(own_name ? name_of(attribute) : vocabulary_of(attribute).field_names, cut);
  if (!own_name && cut && found.empty()) found = search.named_with_unit(attribute);
  if (!own_name) std::erase_if(found, [&](std::size_t field) { return !search.has_values(field); });
  std::erase_if(found, [&](std::size_t field) {
    if (attribute == Attribute::id) return search.about().fields[field].is_key;
    const bool other = !own_name && holds_something_else(search, attribute, field);
    if (other) doubt_field(search, attribute, field);
    return other;
  });
  // Any id or node will do. For the rest, the wrong choice would change verdicts.
  if (found.size() > 1 && attribute != Attribute::id && attribute != Attribute::node)
    search.refuse_both(attribute, found[0], found[1]);
  if (found.empty()) return;
  search.bind(attribute, found.front());
  Binding& binding = search.bindings()[attribute];
  std::tie(binding.by_name, binding.by_synonym, binding.doubt) = std::tuple(true, !own_name, "");
}

void bind_by_values(FieldSearch& search, Attribute attribute) {
  for (std::size_t field = 0; field < search.about().fields.size() && !search.is_settled(attribute); ++field) {
    if (search.is_taken(field) || !search.is_general(field)) continue;
    const TextMap own_words = search.words_for(attribute, field);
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
  layer.source->prepare();
  FieldSearch search(layer, role, mapping);
  for (const Attribute attribute : attributes_of(role))
    search.bindings()[attribute].words = mapping.words_of(attribute);
  for (const Attribute attribute : attributes_of(role)) bind_from_settings(search, layer, attribute);
  for (const bool own_name : {true, false}) {
    for (const bool cut : {false, true}) {
      for (const Attribute attribute : attributes_of(role)) bind_by_name(search, attribute, own_name, cut);
    }
  }
  bind_key(search);
  role == Role::cables ? find_end_fields(search) : doubt_equipment(search);
  bind_by_values(search, role == Role::cables ? Attribute::installation : Attribute::kind);
  for (const Attribute attribute : attributes_of(role)) {
    if (is_service(attribute) && !search.is_settled(attribute)) find_service_field(search, attribute);
  }
  return search.bindings();
}

}  // namespace surgeline
