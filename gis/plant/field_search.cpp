#include "gis/plant/field_search.h"

#include "core/error.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {

FieldSearch::FieldSearch(const InputLayer& layer, Role role, const Mapping& mapping)
    : layer_(layer), role_(role), mapping_(mapping), taken_(about().fields.size()) {
  for (const Field& field : about().fields) folded_.push_back(fold_word(field.name));
}

void FieldSearch::bind(Attribute attribute, std::size_t field) {
  bindings_[attribute].field = field;
  bindings_[attribute].words = words_for(attribute, field);
  bindings_[attribute].habits = habits_for(attribute, field);
  settle(attribute);
  taken_[field] = true;
}

TextMap FieldSearch::words_for(Attribute attribute, std::size_t field) const {
  const TextMap& mapped = mapping_.words_of(attribute);
  TextMap words = mapped;
  if (vocabulary_of(attribute).is_name()) return words;
  for (const auto& [label, code] : about().fields[field].codes) {
    const auto own = std::find_if(mapped.begin(), mapped.end(),
                                  [&, &code = code](const auto& word) { return fold(word.first) == fold(code); });
    if (own != mapped.end()) {
      words.emplace(label, own->second);
    } else if (!parse_plain_number(code) && read_value(attribute, label, mapped).is_fault() &&
               read_value(attribute, code).value()) {
      words.emplace(label, code);
    }
  }
  return words;
}

Habits FieldSearch::habits_for(Attribute attribute, std::size_t field) const {
  if (!vocabulary_of(attribute).is_number()) return {};
  Habits habits = layer_.source->habits_of(field);
  habits.scale = unit_in_name(attribute, field).value_or(1);
  if (const auto scale = mapping_.scales.find(std::string(name_of(attribute))); scale != mapping_.scales.end())
    habits.scale = scale->second;
  return habits;
}

std::vector<std::size_t> FieldSearch::named(std::string_view names, bool cut) const {
  std::vector<std::size_t> found;
  for (const std::string& name : split(names, ' ')) {
    const std::string wanted = fold_word(name);
    for (std::size_t field = 0; field < folded_.size(); ++field) {
      // A shapefile cuts names to ten bytes, or nine where the tenth would split a letter.
      const std::size_t size = about().fields[field].name.size();
      const bool fits = cut ? (size == 10 || size == 9) && name.size() > 9 && folded_[field].size() > 6 &&
                                  wanted.starts_with(folded_[field])
                            : folded_[field] == wanted;
      if (fits && !taken_[field] && std::find(found.begin(), found.end(), field) == found.end()) found.push_back(field);
    }
  }
  return found;
}

std::optional<double> FieldSearch::unit_in_name(Attribute attribute, std::size_t field) const {
  const Vocabulary& vocabulary = vocabulary_of(attribute);
  for (const std::string& name : split(vocabulary.field_names, ' ')) {
    const std::string start = fold_word(name);
    for (const Unit& unit : vocabulary.units) {
      if (folded_[field].starts_with(start) && folded_[field].size() > start.size() &&
          lists_word(unit.spellings, folded_[field].substr(start.size())))
        return unit.factor;
    }
  }
  return std::nullopt;
}

std::vector<std::size_t> FieldSearch::named_with_unit(Attribute attribute) const {
  std::vector<std::size_t> found;
  for (std::size_t field = 0; field < folded_.size(); ++field) {
    if (!taken_[field] && unit_in_name(attribute, field)) found.push_back(field);
  }
  return found;
}

bool FieldSearch::is_general(std::size_t field) const {
  return lists_word("type typ tipo art nature category categorie categoria kategorie class kind role function layer",
                    folded_[field]);
}

const std::vector<Feature>& FieldSearch::sample() {
  constexpr std::size_t size = 1000;
  if (sample_) return *sample_;
  sample_.emplace();
  layer_.source->rewind();
  for (Feature feature; sample_->size() < size && !sampled_all_;) {
    sampled_all_ = !layer_.source->next(feature);
    if (!sampled_all_ && (about().shape || may_be(feature.shape, role_))) sample_->push_back(feature);
  }
  layer_.source->rewind();
  return *sample_;
}

bool FieldSearch::has_values(std::size_t field) {
  const auto filled = [&](const Feature& feature) { return !text_of(feature.values[field]).empty(); };
  return std::any_of(sample().begin(), sample().end(), filled) || !sampled_all_;
}

void FieldSearch::refuse_both(Attribute attribute, std::size_t first, std::size_t second) const {
  if (about().fields[first].name == about().fields[second].name)
    throw InputError(R"({}: two of its fields are named "{}". Rename or remove one.)", about().name,
                     about().fields[first].name);
  throw InputError(R"({0}: both "{1}" and "{2}" could be the {3}. Choose with {3} = "{1}" under [fields.{4}] in )"
                   "the settings file.",
                   about().name, about().fields[first].name, about().fields[second].name, name_of(attribute),
                   name_of(role_));
}

}  // namespace surgeline
