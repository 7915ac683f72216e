#include "text/marks.h"

#include "text/words.h"

namespace surgeline {

void MarkCensus::add(std::size_t column, std::string_view text) {
  if (columns_.size() <= column) columns_.resize(column + 1);
  Column& own = columns_[column];
  text = trim(text);
  const std::size_t last = text.find_last_of(".,");
  const bool starts_as_number = text.find_first_of("0123456789+-.,") == 0;
  own.has_words = own.has_words || (!text.empty() && !starts_as_number);
  if (last == std::string_view::npos || !starts_as_number) return;
  // A mark that is there twice groups thousands, which shows that the other one is the decimal mark.
  const bool comma = (text[last] == ',') == (text.find(text[last]) == last);
  bool& seen = comma ? own.comma : own.point;
  if (seen) return;
  const auto number = parse_number(text);
  own.has_words = own.has_words || !number;
  seen = number && !number->as_thousands;
}

Marks MarkCensus::marks_of(std::size_t column, Marks otherwise) const {
  Column found = column < columns_.size() ? columns_[column] : Column();
  if (!found.point && !found.comma) {
    for (const Column& other : columns_) {
      if (!other.has_words) found = {found.point || other.point, found.comma || other.comma};
    }
  }
  if (found.point == found.comma) return found.point ? Marks::mixed : otherwise;
  // One stray point does not outweigh semicolons, since coordinates are often pasted in from elsewhere.
  const bool own = column < columns_.size() && columns_[column].point;
  if (found.point && otherwise == Marks::likely_comma && !own) return Marks::mixed;
  return found.point ? Marks::decimal_point : Marks::decimal_comma;
}

std::optional<double> settled(const TypedNumber& number, Marks marks) {
  if (!number.as_thousands) return number.value;
  if (marks == (number.comma ? Marks::decimal_point : Marks::decimal_comma)) return number.as_thousands;
  if (marks == Marks::mixed || marks == (number.comma ? Marks::usual : Marks::likely_comma)) return std::nullopt;
  return number.value;
}

std::optional<TypedNumber> number_in(const Value& value, Marks marks) {
  std::optional<TypedNumber> number = parse_number(text_of(value));
  if (!number || !std::holds_alternative<std::string>(value)) return number;
  const auto meant = settled(*number, marks);
  if (!meant) return std::nullopt;
  number->value = *meant;
  return number;
}

}  // namespace surgeline
