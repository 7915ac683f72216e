#include <fmt/format.h>

#include <set>

#include "gis/plant/field_search.h"
#include "text/words.h"

namespace surgeline {
namespace {

struct Census {
  int known = 0;
  int unknown = 0;
  int left_out = 0;  ///< Of those that are known.
  std::set<std::string> unknown_words;
};

/// `plainly`: vague words do not count as known.
Census census(FieldSearch& search, Attribute attribute, std::size_t field, bool plainly) {
  std::map<std::string, int> counts;
  for (const Feature& feature : search.sample()) ++counts[text_of(feature.values[field]).substr(0, 100)];
  const TextMap own_words = search.words_for(attribute, field);
  Census found;
  for (const auto& [text, count] : counts) {
    if (means_missing(text)) continue;
    const auto choice =
        (plainly ? read_hint(attribute, text, own_words) : read_value(attribute, text, own_words)).value();
    (choice ? found.known : found.unknown) += count;
    found.left_out += choice > 0 ? count : 0;
    if (!choice) found.unknown_words.insert(fold_word(text));
  }
  return found;
}

/// Whether a field called `state` is part of an address.
bool are_regions(const Census& values) {
  const auto is_region = [](const std::string& word) {
    return (word.size() == 2 && words_in(word) == std::vector{word}) ||
           lists_word(
               "alabama alaska arizona arkansas california colorado connecticut delaware florida georgia hawaii idaho "
               "illinois indiana iowa kansas kentucky louisiana maine maryland massachusetts michigan minnesota "
               "mississippi missouri montana nebraska nevada newhampshire newjersey newmexico newyork northcarolina "
               "northdakota ohio oklahoma oregon pennsylvania rhodeisland southcarolina southdakota tennessee texas "
               "utah vermont virginia washington westvirginia wisconsin wyoming nsw qld vic tas act newsouthwales "
               "queensland victoria tasmania southaustralia westernaustralia northernterritory",
               word);
  };
  return values.known == 0 && values.unknown > 0 &&
         std::all_of(values.unknown_words.begin(), values.unknown_words.end(), is_region);
}

/// Whether a field's name says that it is about something other than the feature as it is today.
bool is_about_another(const Field& field) {
  const std::string name = fold_word(field.name);
  const std::vector<std::string> marks = split(
      "upgrade future futur target next replace migrat backhaul uplink feed owner duct pole near adjacent comment "
      "remark note descr name leftout fibre fiber fibra ftth fttp fttx strength member messenger armour armor",
      ' ');
  return std::any_of(marks.begin(), marks.end(),
                     [&](const std::string& mark) { return name.find(mark) != std::string::npos; });
}

/// Binds the one field that leaves something out, or else the first.
bool bind_one(FieldSearch& search, Attribute attribute, const std::vector<std::size_t>& fields) {
  std::vector<std::size_t> telling;
  std::copy_if(fields.begin(), fields.end(), std::back_inserter(telling),
               [&](std::size_t field) { return census(search, attribute, field, false).left_out > 0; });
  const auto agree = [&](std::size_t field) {
    return std::all_of(search.sample().begin(), search.sample().end(), [&](const Feature& feature) {
      return read_value(attribute, feature.values[field]).value() ==
             read_value(attribute, feature.values[telling[0]]).value();
    });
  };
  if (const auto other = std::find_if_not(telling.begin(), telling.end(), agree); other != telling.end())
    search.refuse_both(attribute, telling[0], *other);
  if (!fields.empty()) search.bind(attribute, telling.empty() ? fields.front() : telling.front());
  return !fields.empty();
}

std::vector<std::size_t> with_usual_names(const FieldSearch& search, Attribute attribute) {
  std::vector<std::size_t> fields = search.named(vocabulary_of(attribute).field_names);
  for (const std::size_t cut : search.named(vocabulary_of(attribute).field_names, true)) {
    if (std::find(fields.begin(), fields.end(), cut) == fields.end()) fields.push_back(cut);
  }
  return fields;
}

/// A field with a usual name and several values, none of them known, may be in the planner's own code.
void doubt_codes(FieldSearch& search, Attribute attribute, const std::vector<std::size_t>& fields) {
  for (const std::size_t field : fields) {
    std::set<std::string> words = census(search, attribute, field, false).unknown_words;
    std::erase_if(words, [](const std::string& word) { return lists_word("ok exceeds nodata", word); });
    if (words.size() < 2) continue;
    search.bindings()[attribute].doubt = fmt::format(
        R"(no value of the field "{0}" is a known {1}, so it is not used, and everything counts as {2}. If it gives )"
        "the {1}, name it under [fields.{3}] and map its values under [values.{1}] in the settings file.",
        search.about().fields[field].name, name_of(attribute), vocabulary_of(attribute).if_missing,
        name_of(search.role()));
  }
}

}  // namespace

void find_service_field(FieldSearch& search, Attribute attribute) {
  for (const std::size_t field : search.named(name_of(attribute))) {
    if (attribute != Attribute::state || !are_regions(census(search, attribute, field, false)))
      return search.bind(attribute, field);
  }
  const std::vector<std::size_t> usual = with_usual_names(search, attribute);
  std::vector<std::size_t> found;
  std::copy_if(usual.begin(), usual.end(), std::back_inserter(found),
               [&](std::size_t field) { return census(search, attribute, field, true).known > 0; });
  if (bind_one(search, attribute, found)) return;

  Binding& binding = search.bindings()[attribute];
  const std::vector<Field>& fields = search.about().fields;
  std::vector<std::size_t> hints = usual;
  for (const std::size_t field : search.named(vocabulary_of(Attribute::type).field_names)) hints.push_back(field);
  for (std::size_t field = 0; field < fields.size(); ++field) {
    if (fields[field].type != FieldType::text || is_about_another(fields[field])) continue;
    if (search.is_general(field)) {
      hints.push_back(field);
    } else if (!search.is_taken(field) && std::find(hints.begin(), hints.end(), field) == hints.end()) {
      const Census values = census(search, attribute, field, true);
      if (values.known > 0) (values.known >= values.unknown ? found : hints).push_back(field);
    }
  }
  binding.guessed = true;
  if (bind_one(search, attribute, found)) return;

  doubt_codes(search, attribute, usual);
  binding.hints = hints;
  const std::string& layer = search.about().layer;
  if (const auto named = read_hint(attribute, layer.substr(layer.rfind('.') + 1)).value(); named > 0) {
    binding.fixed = vocabulary_of(attribute).choices.at(static_cast<std::size_t>(*named)).name;
  }
}

}  // namespace surgeline
