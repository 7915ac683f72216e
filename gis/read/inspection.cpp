#include "gis/read/inspection.h"

#include <fmt/core.h>

#include <set>

#include "gis/read/recognition.h"
#include "gis/text/words.h"

namespace surgeline::gis {
namespace {

constexpr std::size_t max_listed = 100;

void count_value(AttributeFinding& finding, const std::string& text, std::size_t count, const Mapping& mapping,
                 const std::set<std::string>& codes, Habits habits) {
  const Attribute attribute = finding.attribute;
  Reading reading{means_missing(text) ? Reading::State::missing : Reading::State::known};
  if (attribute == Attribute::type) {
    if (reading.value() && !codes.contains(fold(text))) reading.state = Reading::State::unknown_word;
  } else if (attribute != Attribute::id) {
    reading = read_value(attribute, text, mapping.words_of(attribute), habits);
  }
  const auto& choices = vocabulary_of(attribute).choices;
  if (reading.state == Reading::State::missing) finding.missing += count;
  if (reading.is_fault() && finding.unreadable.size() < max_listed) finding.unreadable[text] += count;
  if (reading.value() && !choices.empty())
    finding.meanings[std::string(choices[static_cast<std::size_t>(reading.number)].name)] += count;
}

std::string counts_text(const std::map<std::string, std::size_t>& counts, std::string_view quote) {
  std::vector<std::string> items;
  for (const auto& [word, count] : counts) {
    if (items.size() < 8) items.push_back(fmt::format("{0}{1}{0} ({2})", quote, word, grouped(count)));
  }
  if (items.size() < counts.size()) items.push_back(fmt::format("{} more", counts.size() - items.size()));
  return list_of(items, "and");
}

}  // namespace

std::string describe(const AttributeFinding& finding) {
  std::string notes = counts_text(finding.meanings, "");
  const auto add = [&notes](const std::string& note) { notes += (notes.empty() ? "" : "; ") + note; };
  if (!finding.unreadable.empty()) add("not understood: " + counts_text(finding.unreadable, "\""));
  if (finding.missing > 0)
    add(fmt::format("{} missing: {}", grouped(finding.missing), vocabulary_of(finding.attribute).if_missing));
  return notes;
}

LayerFinding inspect_layer(const InputLayer& layer, Role role, const Mapping& mapping, std::size_t at_most) {
  const Bindings bindings = recognise(layer, role, mapping);
  const auto& about = layer.source->about();
  LayerFinding finding;
  std::vector<std::map<std::string, std::size_t>> seen(about.fields.size());
  std::vector<bool> used(about.fields.size());
  for (const Binding& binding : bindings) {
    if (binding.field) used[*binding.field] = true;
  }
  const auto id_field = bindings[static_cast<std::size_t>(Attribute::id)].field;
  layer.source->rewind();
  for (Feature feature; finding.features < at_most && layer.source->next(feature);) {
    if (!about.shape && feature.shape != (role == Role::cables ? Shape::line : Shape::point)) continue;
    ++finding.features;
    for (std::size_t i = 0; i < used.size(); ++i) {
      if (!used[i]) continue;
      const std::string text = text_of(feature.values[i]);
      ++seen[i][i == id_field && !text.empty() ? "an id" : text];
    }
  }

  std::set<std::string> codes;
  for (const auto& entry : mapping.catalogue) codes.insert(fold(entry.first));
  for (const Attribute attribute : attributes_of(role)) {
    const auto& [field, fixed] = bindings[static_cast<std::size_t>(attribute)];
    if (!field && !fixed && (vocabulary_of(attribute).only_if_mapped || attribute == Attribute::type)) continue;
    AttributeFinding& own = finding.attributes.emplace_back(AttributeFinding{.attribute = attribute, .fixed = fixed});
    if (field) {
      own.field = about.fields[*field].name;
      for (const auto& [text, count] : seen[*field]) count_value(own, text, count, mapping, codes, about.habits);
    } else {
      count_value(own, fixed.value_or(""), finding.features, mapping, codes, {});
    }
  }
  for (std::size_t i = 0; i < used.size(); ++i) {
    if (!used[i]) finding.unused_fields.push_back(about.fields[i].name);
  }
  return finding;
}

}  // namespace surgeline::gis
