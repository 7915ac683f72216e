#include "text/vocabulary/reading.h"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "text/json.h"
#include "text/marks.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

using State = Reading::State;

/// No conductor is this many millimetres thick, so such a number is a gauge.
bool is_gauge(double number) { return number >= 10 && number <= 30 && number == std::round(number); }

Reading checked(Attribute attribute, double number) {
  const Vocabulary& vocabulary = vocabulary_of(attribute);
  if (std::isnan(number) || (number == 0 && vocabulary.zero_is_missing)) return {};
  const bool fits = number >= vocabulary.min && number <= vocabulary.max &&
                    (attribute != Attribute::pairs || number == std::round(number));
  return {fits ? State::known : State::out_of_range, number};
}

Reading with_unit(Attribute attribute, double number, const std::string& unit, double scale) {
  if (unit.empty() && scale != 1) return checked(attribute, number * scale);
  if (attribute == Attribute::conductor_mm && (unit.empty() ? is_gauge(number) : lists_word("awg ga gauge", unit))) {
    return checked(attribute, awg_to_mm(number));
  }
  if (unit.empty()) return checked(attribute, number);
  for (const Unit& known : vocabulary_of(attribute).units) {
    if (lists_word(known.spellings, unit)) return checked(attribute, number * known.factor);
  }
  return {State::not_a_number};
}

Reading read_number(Attribute attribute, const std::string& text, Habits habits) {
  const std::string folded = fold_word(text);
  if (attribute == Attribute::earth_ohm && lists_word("none no aucune non nein keine nao inf ∞", folded)) return {};
  const auto number = parse_number(folded.starts_with("awg") ? folded.substr(3) + "awg" : text);
  if (!number) return {State::not_a_number};
  const Reading as_decimal = with_unit(attribute, number->value, number->unit, habits.scale);
  if (!number->as_thousands) return as_decimal;

  const Reading as_thousands = with_unit(attribute, *number->as_thousands, number->unit, habits.scale);
  if (as_thousands.state != State::known) return as_decimal;
  if (as_decimal.state != State::known) return as_thousands;
  const auto value = settled(*number, habits.marks);
  if (!value) return {State::ambiguous, number->value};
  return *value == number->value ? as_decimal : as_thousands;
}

Reading find_word(Attribute attribute, const std::string& word) {
  const std::vector<Choice>& choices = vocabulary_of(attribute).choices;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (word == fold_word(choices[i].name) || lists_word(choices[i].synonyms, word)) {
      return {State::known, static_cast<double>(i)};
    }
  }
  return {State::unknown_word};
}

/// Words that go with a medium or a state, and change nothing.
bool is_filler(const std::string& word) {
  return lists_word(
      "cable cables cabo cabos cavo cavi kabel line lines route routes network plant site sites de di en a f c x p pr "
      "pair pairs par pares paire paires coppie core cores count strand strands single multi mode sm mm monomode "
      "monomodo aerial buried underground",
      word);
}

/// A medium or a state among other words, as in "Fibre optique 48" or "abandoned_cables". Any word that is not known
/// may reverse the meaning, as in "to be abandoned", so only copper is believed beside one.
Reading read_phrase(Attribute attribute, const std::string& text, bool plainly) {
  std::set<double> meant;
  bool stray = false;
  bool has_pairs = false;
  for (const std::string& word : words_in(text)) {
    const auto choice = find_word(attribute, word).value();
    has_pairs =
        has_pairs || lists_word("pr prs pair pairs par pares paire paires paar paare coppie da quad quads", word);
    if (choice && !(plainly && lists_word(vocabulary_of(attribute).vague_words, word))) {
      meant.insert(*choice);
    } else {
      stray = stray || !is_filler(word);
    }
  }
  if (attribute == Attribute::medium && meant.contains(0)) return {State::known, 0};
  // "50 pairs + 12 fibres" is a hybrid, but "12 fibre pairs" is not, so neither is left out on its word.
  if (attribute == Attribute::medium && has_pairs) {
    return text.find_first_of("+/&,") != std::string::npos || meant.empty()
               ? Reading{stray ? State::unknown_word : State::known, 0}
               : Reading{State::unknown_word};
  }
  return meant.size() == 1 && !stray ? Reading{State::known, *meant.begin()} : Reading{State::unknown_word};
}

Reading read_word(Attribute attribute, const std::string& text) {
  const auto number = parse_plain_number(text);
  const Reading whole =
      find_word(attribute, number && (*number == 0 || *number == 1) ? fmt::format("{}", *number) : fold_word(text));
  const bool in_phrases = attribute == Attribute::medium || attribute == Attribute::state;
  return whole.is_fault() && in_phrases ? read_phrase(attribute, text, false) : whole;
}

Reading read_text(Attribute attribute, std::string text, const TextMap& own_words, Habits habits) {
  const std::string folded = fold(text);
  for (const auto& [theirs, ours] : own_words) {
    if (fold(theirs) == folded) std::tie(text, habits) = std::pair(ours, Habits());
  }
  if (means_missing(text)) return {};
  return vocabulary_of(attribute).is_number() ? read_number(attribute, text, habits) : read_word(attribute, text);
}

/// A JSON list means what all its items mean. Empty if it is no list, or if they differ.
std::optional<Reading> read_list(Attribute attribute, const std::string& text, const TextMap& own_words,
                                 Habits habits) {
  const Json list = text.size() < 1000 ? Json::parse(text, nullptr, false) : Json();
  if (!list.is_array()) return std::nullopt;
  Reading all;
  for (const Json& item : list) {
    const Reading one =
        read_text(attribute, item.is_string() ? item.get<std::string>() : item.dump(), own_words, habits);
    if (one.is_fault() || (one.value() && all.value() && one.value() != all.value())) return std::nullopt;
    if (one.value()) all = one;
  }
  return all;
}

}  // namespace

bool means_missing(std::string_view text) {
  const std::string folded = fold(text);
  return folded.empty() || lists_word(
                               "- -- ? null <null> \\n n/a #n/a na nan n.a. n/d unknown inconnu inconnue "
                               "desconocido desconhecido unbekannt sconosciuto",
                               folded);
}

Reading read_value(Attribute attribute, const Value& value, const TextMap& own_words, Habits habits) {
  const bool is_number = vocabulary_of(attribute).is_number();
  if (is_number && habits.zero_is_null && text_of(value) == "0") return {};
  if (is_number && own_words.empty()) {
    if (const auto* real = std::get_if<double>(&value)) return with_unit(attribute, *real, "", habits.scale);
    if (const auto* whole = std::get_if<std::int64_t>(&value))
      return with_unit(attribute, static_cast<double>(*whole), "", habits.scale);
  }
  const std::string text = text_of(value);
  if (const auto reading = text.starts_with('[') ? read_list(attribute, text, own_words, habits) : std::nullopt)
    return *reading;
  return read_text(attribute, text, own_words, habits);
}

Reading read_hint(Attribute attribute, const std::string& text, const TextMap& own_words) {
  const auto is_it = [&](const auto& entry) { return fold(entry.first) == fold(text); };
  if (std::any_of(own_words.begin(), own_words.end(), is_it)) return read_value(attribute, text, own_words);
  const std::string word = fold_word(text);
  Reading reading = lists_word(vocabulary_of(attribute).vague_words, word) ? Reading() : find_word(attribute, word);
  if (reading.is_fault()) reading = read_phrase(attribute, text, true);
  return reading.is_fault() ? Reading() : reading;
}

std::pair<std::string, std::string> explain_fault(Attribute attribute, const Reading& reading) {
  const Vocabulary& vocabulary = vocabulary_of(attribute);
  const std::string mapped = fmt::format("under [values.{}] in the settings file.", name_of(attribute));
  if (attribute == Attribute::type)
    return {"is not in the catalogue", "Add it under [catalogue] in the settings file."};
  switch (reading.state) {
    case State::unknown_word: return {"is not known", "Map it to " + list_of(vocabulary.choice_names()) + " " + mapped};
    case State::ambiguous:
      return {fmt::format("is ambiguous, and may mean {:g} or {:g}", reading.number, reading.number * 1000),
              "Write it with a decimal point and no thousands mark, or map it " + mapped};
    case State::out_of_range:
      return {fmt::format("is not a {}number from {:g} to {:g}", attribute == Attribute::pairs ? "whole " : "",
                          vocabulary.min, vocabulary.max),
              "Correct it, or map it " + mapped};
    default: return {"is not a number in a known unit", "Correct it, or map it " + mapped};
  }
}

}  // namespace surgeline
