#include "text/numbers.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/error.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t longest_number = 100;

bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// The digits of "12,345,678", or nothing if `mark` does not group them in threes.
std::optional<std::string> ungroup(std::string text, char mark) {
  const std::size_t first = text.find(mark);
  if (first == std::string::npos) return text;
  if (first == 0 || first > 3 || text[0] == '0' || (text.size() - first) % 4 != 0) return std::nullopt;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (i >= first && (i - first) % 4 == 0 ? text[i] != mark : !is_digit(text[i])) return std::nullopt;
  }
  std::erase(text, mark);
  return text;
}

std::optional<double> to_double(const std::string& text) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
  return value;
}

/// Spaces and apostrophes inside a number may only group thousands: "10 20" is two numbers and not 1020.
bool groups_in_threes(std::string_view text) {
  for (std::size_t i = 1; i + 1 < text.size(); ++i) {
    if ((text[i] != ' ' && text[i] != '\'') || !is_digit(text[i - 1]) || !is_digit(text[i + 1])) continue;
    if (std::min(text.find_first_not_of("0123456789", i + 1), text.size()) != i + 4) return false;
  }
  return true;
}

/// The mantissa with a decimal point and no grouping.
std::optional<std::string> plain_mantissa(const std::string& mantissa) {
  const std::size_t last = mantissa.find_last_of(".,");
  if (last == std::string::npos) return mantissa;
  if (mantissa.find(mantissa[last]) != last) return ungroup(mantissa, mantissa[last]);
  const auto whole = ungroup(mantissa.substr(0, last), mantissa[last] == ',' ? '.' : ',');
  if (!whole) return std::nullopt;
  return *whole + '.' + mantissa.substr(last + 1);
}

}  // namespace

std::optional<TypedNumber> parse_number(std::string_view text) {
  if (text.size() > longest_number || !groups_in_threes(text)) return std::nullopt;
  std::string rest = fold(text);
  const bool in_feet = rest.ends_with('\'');
  std::erase(rest, '\'');
  if (in_feet) rest += "ft";
  const double sign = rest.starts_with('-') ? -1 : 1;
  if (rest.starts_with('-') || rest.starts_with('+')) rest.erase(0, 1);

  const std::string mantissa = rest.substr(0, rest.find_first_not_of("0123456789.,"));
  std::size_t end = mantissa.size();
  if (end + 1 < rest.size() && rest[end] == 'e') {
    const std::size_t digits = end + (rest[end + 1] == '-' || rest[end + 1] == '+' ? 2 : 1);
    if (is_digit(rest[digits])) end = std::min(rest.find_first_not_of("0123456789", digits), rest.size());
  }
  const std::string exponent = rest.substr(mantissa.size(), end - mantissa.size());
  const auto plain = plain_mantissa(mantissa);
  const auto value = plain ? to_double(*plain + exponent) : std::nullopt;
  if (!value) return std::nullopt;

  TypedNumber number{.value = sign * *value, .unit = fold_word(rest.substr(end))};
  if (number.unit.empty()) number.unit = rest.substr(end);  // such as "%", which is not to be dropped
  number.comma = mantissa.find(',') != std::string::npos;
  const auto whole = ungroup(mantissa, number.comma ? ',' : '.');
  if (const auto other = whole && exponent.empty() ? to_double(*whole) : std::nullopt; other && *other != *value) {
    number.as_thousands = sign * *other;
  }
  return number;
}

std::optional<double> parse_plain_number(std::string_view text) {
  const auto number = parse_number(text);
  if (!number || !number->unit.empty()) return std::nullopt;
  return number->value;
}

double checked_number(const std::string& text, const Range& range, const std::string& place) {
  const auto number = parse_number(text);
  if (!number || !number->unit.empty())
    throw InputError("{}: \"{}\" is not a number. Give one such as 0.5 or 2e-4.", place, text);
  if (number->comma && number->as_thousands) {
    throw InputError("{}: {} may mean {:g} or {:g}. Write it with a decimal point and no thousands mark.", place, text,
                     number->value, *number->as_thousands);
  }
  if (number->value < range.min || number->value > range.max ||
      (range.whole && number->value != std::round(number->value))) {
    const bool open_ended = range.max == Range().max;
    throw InputError("{}: {} is out of range. Give a {}number {} {:g}{}.", place, text, range.whole ? "whole " : "",
                     open_ended ? "of at least" : "from", range.min,
                     open_ended ? "" : fmt::format(" to {:g}", range.max));
  }
  return number->value;
}

double round_up(double number) {
  const double decade = std::pow(10.0, std::floor(std::log10(number)));
  return decade * (number <= decade ? 1 : number <= 2 * decade ? 2 : number <= 5 * decade ? 5 : 10);
}

double awg_to_mm(double gauge) { return 0.127 * std::pow(92.0, (36 - gauge) / 39); }

}  // namespace surgeline
