#pragma once

#include <map>
#include <string>

#include "text/value.h"
#include "text/vocabulary/vocabulary.h"

namespace surgeline {

using TextMap = std::map<std::string, std::string>;

/// What a value turned out to mean.
struct Reading {
  enum class State : std::uint8_t { missing, known, unknown_word, not_a_number, ambiguous, out_of_range };
  State state = State::missing;
  double number = 0;  ///< In the attribute's unit, or the position of a word among its choices.

  [[nodiscard]] bool is_fault() const { return state != State::missing && state != State::known; }
  [[nodiscard]] std::optional<double> value() const {
    return state == State::known ? std::optional(number) : std::nullopt;
  }
  template <class Enum>
  [[nodiscard]] std::optional<Enum> choice() const {
    return state == State::known ? std::optional(static_cast<Enum>(static_cast<int>(number))) : std::nullopt;
  }
};

/// Reads a word or a number as people write it. `own_words` maps the planner's words to ours, and comes first.
[[nodiscard]] Reading read_value(Attribute attribute, const Value& value, const TextMap& own_words = {},
                                 Habits habits = {});

/// For text that may be about anything, such as a layer's name or a field called `type`: known if it plainly gives the
/// attribute's value, and otherwise missing.
[[nodiscard]] Reading read_hint(Attribute attribute, const std::string& text, const TextMap& own_words = {});

/// Whether text such as "n/a" or "NULL" stands for an empty cell.
[[nodiscard]] bool means_missing(std::string_view text);

/// The cause of a fault, to follow the value in a message, and a sentence with its remedy.
[[nodiscard]] std::pair<std::string, std::string> explain_fault(Attribute attribute, const Reading& reading);

}  // namespace surgeline
