#include "gis/read/recognition.h"

#include "core/error.h"
#include "gis/text/words.h"

namespace surgeline::gis {
namespace {

class Recogniser {
 public:
  Recogniser(const InputLayer& layer, Role role, const Mapping& mapping)
      : layer_(layer), role_(role), mapping_(mapping), fields_(layer.source->about().fields), taken_(fields_.size()) {
    for (const Field& field : fields_) folded_.push_back(fold_word(field.name));
  }

  Bindings run() {
    for (const Attribute attribute : attributes_of(role_)) bind_from_settings(attribute);
    for (const bool own_name : {true, false}) {
      for (const bool cut : {false, true}) {
        for (const Attribute attribute : attributes_of(role_)) bind_by_name(attribute, own_name, cut);
      }
    }
    bind_by_values(role_ == Role::cables ? Attribute::installation : Attribute::kind);
    return bindings_;
  }

 private:
  static std::size_t slot(Attribute attribute) { return static_cast<std::size_t>(attribute); }

  void bind(Attribute attribute, std::size_t field) {
    bindings_[slot(attribute)].field = field;
    settled_[slot(attribute)] = true;
    taken_[field] = true;
  }

  void bind_from_settings(Attribute attribute) {
    const std::string name(name_of(attribute));
    settled_[slot(attribute)] = true;
    if (layer_.settings.fixed.contains(name)) {
      bindings_[slot(attribute)].fixed = layer_.settings.fixed.at(name);
      return;
    }
    for (const TextMap* fields : {&layer_.settings.fields, &mapping_.fields_of(role_)}) {
      if (!fields->contains(name)) continue;
      if (!fields->at(name).empty()) bind(attribute, require_field(*layer_.source, fields->at(name)));
      return;
    }
    settled_[slot(attribute)] =
        vocabulary_of(attribute).only_if_mapped || (attribute == Attribute::type && mapping_.catalogue.empty());
  }

  [[nodiscard]] bool matches(std::size_t field, const std::string& name, bool cut) const {
    // A shapefile cuts names to ten bytes, or nine where the tenth would split a letter.
    const std::size_t size = fields_[field].name.size();
    if (cut)
      return (size == 10 || size == 9) && name.size() > 9 && folded_[field].size() > 6 &&
             fold_word(name).starts_with(folded_[field]);
    return folded_[field] == fold_word(name);
  }

  void bind_by_name(Attribute attribute, bool own_name, bool cut) {
    if (settled_[slot(attribute)]) return;
    std::vector<std::size_t> found;
    for (const std::string& name : split(own_name ? name_of(attribute) : vocabulary_of(attribute).field_names, ' ')) {
      for (std::size_t field = 0; field < fields_.size(); ++field) {
        const bool is_new = !taken_[field] && std::find(found.begin(), found.end(), field) == found.end();
        if (is_new && matches(field, name, cut) && (own_name || has_values(field))) found.push_back(field);
      }
    }
    // Any id will do. For the rest, the wrong choice would change verdicts.
    if (found.size() > 1 && attribute != Attribute::id) {
      throw InputError(R"({0}: both "{1}" and "{2}" could be the {3}. Choose with {3} = "{1}" under [fields.{4}] in )"
                       "the settings file.",
                       layer_.source->about().name, fields_[found[0]].name, fields_[found[1]].name, name_of(attribute),
                       name_of(role_));
    }
    if (!found.empty()) bind(attribute, found.front());
  }

  const std::vector<Feature>& sample() {
    if (!sample_) sample_ = first_features(*layer_.source, sample_size);
    return *sample_;
  }

  /// False for a field that is known to be empty throughout, as KML's `Name` often is.
  bool has_values(std::size_t field) {
    return sample().size() == sample_size || std::any_of(sample().begin(), sample().end(), [&](const Feature& f) {
             return !text_of(f.values[field]).empty();
           });
  }

  void bind_by_values(Attribute attribute) {
    const Shape shape = role_ == Role::cables ? Shape::line : Shape::point;
    const TextMap& own_words = mapping_.words_of(attribute);
    for (std::size_t field = 0; field < fields_.size() && !settled_[slot(attribute)]; ++field) {
      if (taken_[field] || !lists_word("type typ tipo art nature category categorie categoria kategorie class kind "
                                       "role function layer",
                                       folded_[field])) {
        continue;
      }
      int known = 0;
      int unknown = 0;
      for (const Feature& feature : sample()) {
        if (feature.shape != shape) continue;
        const Reading reading = read_value(attribute, feature.values[field], own_words);
        known += reading.value() ? 1 : 0;
        unknown += reading.is_fault() ? 1 : 0;
      }
      if (known > 0 && known >= unknown) bind(attribute, field);
    }
    if (settled_[slot(attribute)]) return;
    const std::string& name = layer_.source->about().layer;
    const std::string singular = name.ends_with('s') ? name.substr(0, name.size() - 1) : name;
    for (const std::string& word : {name, singular}) {
      if (read_value(attribute, word).value()) bindings_[slot(attribute)].fixed = word;
    }
  }

  static constexpr std::size_t sample_size = 1000;

  const InputLayer& layer_;
  Role role_;
  const Mapping& mapping_;
  const std::vector<Field>& fields_;
  std::vector<std::string> folded_;
  std::vector<bool> taken_;
  std::array<bool, attribute_count> settled_{};
  Bindings bindings_;
  std::optional<std::vector<Feature>> sample_;
};

}  // namespace

Bindings recognise(const InputLayer& layer, Role role, const Mapping& mapping) {
  return Recogniser(layer, role, mapping).run();
}

}  // namespace surgeline::gis
