#include "gis/plant/inspection.h"

#include <fmt/format.h>

#include <set>

#include "gis/plant/recognition.h"
#include "gis/source/ogr_source.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_listed = 100;

void count_value(AttributeFinding& finding, const std::string& text, std::size_t count, const TextMap& words,
                 const std::set<std::string>& codes, Habits habits) {
  const Attribute attribute = finding.attribute;
  Reading reading{means_missing(text) ? Reading::State::missing : Reading::State::known};
  if (attribute == Attribute::type) {
    if (reading.value() && !codes.contains(fold(text))) reading.state = Reading::State::unknown_word;
  } else if (finding.hinted) {
    reading = read_hint(attribute, text, words);
  } else if (!vocabulary_of(attribute).is_name()) {
    reading = read_value(attribute, text, words, habits);
  }
  const auto& choices = vocabulary_of(attribute).choices;
  if (reading.state == Reading::State::missing) finding.missing += count;
  if (reading.is_fault() && finding.unreadable.size() < max_listed) finding.unreadable[text] += count;
  if (reading.value() && !choices.empty())
    finding.meanings[std::string(choices[static_cast<std::size_t>(reading.number)].name)] += count;
}

/// The first of a binding's hints that gives the attribute on some feature.
std::optional<std::size_t> telling_hint(Attribute attribute, const Binding& binding,
                                        const std::vector<std::map<std::string, std::size_t>>& seen) {
  const auto tells = [&](const auto& value) { return read_hint(attribute, value.first).value().has_value(); };
  for (const std::size_t field : binding.hints) {
    if (std::any_of(seen[field].begin(), seen[field].end(), tells)) return field;
  }
  return std::nullopt;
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

std::vector<LayerCensus> take_census(const std::string& source, const std::string& encoding) {
  std::vector<LayerCensus> all;
  for (const SourcePtr& layer : open_layers(source, {.encoding = encoding, .plain_tables = true})) {
    const auto& about = layer->about();
    LayerCensus& census = all.emplace_back(
        LayerCensus{.name = about.name, .layer = about.layer, .crs = about.crs ? about.crs->name() : ""});
    layer->rewind();
    for (Feature feature; layer->next(feature); ++census.features) ++census.shapes[feature.shape];
  }
  return all;
}

std::vector<Index> sites_called_exchanges(const Plant& plant, const InputRecords& records) {
  const Choice& exchange = vocabulary_of(Attribute::kind).choices.front();
  const auto is_its_word = [&](const std::string& word) {
    return word == exchange.name || lists_word(exchange.synonyms, word) ||
           lists_word("exch ex pop headend hub olt estacao ctl", word);
  };
  std::vector<Index> found;
  for (Index site = 0; site < plant.sites.size(); ++site) {
    bool called = false;
    for (std::string_view cells = records.cells(site); !cells.empty() && !called;) {
      const Datum datum = Datum::take(cells);
      if (datum.type != Datum::Type::text || datum.bytes.size() > 200) continue;
      const std::vector<std::string> words = words_in(datum.bytes);
      called = is_its_word(fold_word(datum.bytes)) || std::any_of(words.begin(), words.end(), is_its_word);
    }
    if (called && plant.sites[site].kind != SiteKind::exchange) found.push_back(site);
  }
  // A word such as an exchange's name is often on every site that it feeds.
  if (found.size() > 20 && 4 * found.size() > plant.sites.size()) found.clear();
  return found;
}

LayerFinding inspect_layer(const InputLayer& layer, Role role, const Mapping& mapping, std::size_t at_most) {
  const Bindings bindings = recognise(layer, role, mapping);
  const auto& about = layer.source->about();
  LayerFinding finding;
  std::vector<std::map<std::string, std::size_t>> seen(about.fields.size());
  std::vector<bool> used(about.fields.size());
  std::vector<bool> named(about.fields.size());
  std::vector<bool> wanted(about.fields.size());
  for (const Attribute attribute : attributes_of(role)) {
    const Binding& binding = bindings[attribute];
    for (const std::size_t field : binding.hints) wanted[field] = true;
    if (!binding.field) continue;
    used[*binding.field] = wanted[*binding.field] = true;
    named[*binding.field] = vocabulary_of(attribute).is_name() && attribute != Attribute::type;
  }
  layer.source->rewind();
  for (Feature feature; finding.features < at_most && layer.source->next(feature);) {
    if (!about.shape && !may_be(feature.shape, role)) continue;
    ++finding.features;
    for (std::size_t i = 0; i < used.size(); ++i) {
      if (!wanted[i]) continue;
      const std::string text = text_of(feature.values[i]);
      ++seen[i][named[i] && !text.empty() ? "a name" : text];
    }
  }

  std::set<std::string> codes;
  for (const auto& entry : mapping.catalogue) codes.insert(fold(entry.first));
  if (const auto& field = bindings[Attribute::type].field; role == Role::cables && field) {
    for (const auto& [label, code] : about.fields[*field].codes) {
      if (codes.contains(fold(code))) codes.insert(fold(label));
    }
  }
  for (const Attribute attribute : attributes_of(role)) {
    const Binding& binding = bindings[attribute];
    const auto& fixed = binding.fixed;
    const auto field = binding.field ? binding.field : telling_hint(attribute, binding, seen);
    if (!field && !fixed && (vocabulary_of(attribute).only_if_mapped || attribute == Attribute::type)) continue;
    AttributeFinding& own = finding.attributes.emplace_back(
        AttributeFinding{.attribute = attribute, .fixed = fixed, .hinted = field && !binding.field});
    if (field) {
      used[*field] = true;
      own.field = about.fields[*field].name;
      for (const auto& [text, count] : seen[*field])
        count_value(own, text, count, binding.words, codes, binding.habits);
    } else {
      count_value(own, fixed.value_or(""), finding.features, binding.words, codes, {});
    }
  }
  for (std::size_t i = 0; i < used.size(); ++i) {
    if (!used[i] && !about.fields[i].is_key) finding.unused_fields.push_back(about.fields[i].name);
  }
  return finding;
}

}  // namespace surgeline
