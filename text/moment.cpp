#include "text/moment.h"

#include <array>
#include <chrono>
#include <regex>

#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t longest_moment = 48;

/// From its first three letters in English, French, Spanish or Portuguese; 0 if it is none.
int month_named(const std::string& text) {
  constexpr std::array starts{"jan ene",  "feb fev",     "mar",     "apr avr abr", "may mai", "jun juin",
                              "jul juil", "aug aou ago", "sep set", "oct out",     "nov",     "dec dic dez"};
  const std::string word = fold_word(text);
  for (std::size_t i = 0; i < starts.size(); ++i) {
    if (lists_word(starts.at(i), word.substr(0, 3)) || lists_word(starts.at(i), word.substr(0, 4)))
      return static_cast<int>(i) + 1;
  }
  return 0;
}

std::optional<double> hours_at_midnight(int year, int month, int day) {
  namespace chrono = std::chrono;
  const chrono::year_month_day date{chrono::year(year), chrono::month(static_cast<unsigned>(month)),
                                    chrono::day(static_cast<unsigned>(day))};
  if (!date.ok() || year < 1950 || year > 2200) return std::nullopt;
  return 24.0 * static_cast<double>(chrono::sys_days(date).time_since_epoch().count());
}

std::optional<Moment> with_clock(std::optional<double> midnight, const std::string& rest) {
  static const std::regex clock(
      R"([T ,_]+(\d\d?)[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.? ?m\.?)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d)(?::?(\d\d))?)?)",
      std::regex::icase);
  if (!midnight) return std::nullopt;
  if (rest.empty()) return Moment{*midnight};
  std::smatch parts;
  if (!std::regex_match(rest, parts, clock)) return std::nullopt;
  const auto number = [&](std::size_t i) { return parts[i].matched ? std::stoi(parts[i]) : 0; };
  if (number(1) > (parts[4].matched ? 12 : 24) || number(2) > 59 || number(3) > 60) return std::nullopt;
  const int hour = !parts[4].matched ? number(1) : number(1) % 12 + (fold(parts[4].str()) == "p" ? 12 : 0);
  return Moment{*midnight + hour + number(2) / 60.0 + number(3) / 3600.0, true,
                (parts[5] == "-" ? -1 : 1) * (number(6) + number(7) / 60.0)};
}

}  // namespace

std::optional<Moment> parse_moment(std::string_view text, DateOrder order) {
  static const std::regex year_first(R"((\d{4})[-/.](\d\d?)[-/.](\d\d?)((?:\D.*)?))");
  static const std::regex compact(R"((\d{4})(\d\d)(\d\d)((?:[T ].*)?))");
  static const std::regex year_last(R"((\d\d?)[-/. ]+(\d\d?|[^-/. \d]+)[-/. ]+(\d{4}|\d\d)((?:\D.*)?))");
  const std::string own(trim(text));
  if (own.size() > longest_moment) return std::nullopt;
  std::smatch parts;
  if (std::regex_match(own, parts, year_first) || std::regex_match(own, parts, compact))
    return with_clock(hours_at_midnight(std::stoi(parts[1]), std::stoi(parts[2]), std::stoi(parts[3])), parts[4]);
  if (std::regex_match(own, parts, year_last)) {
    const bool is_word = parts[2].str().find_first_of("0123456789") == std::string::npos;
    int day = std::stoi(parts[1]);
    int month = is_word ? month_named(parts[2]) : std::stoi(parts[2]);
    if (!is_word && order == DateOrder::month_first) std::swap(day, month);
    const int year = std::stoi(parts[3]);
    return with_clock(hours_at_midnight(year >= 100 ? year : year + (year < 70 ? 2000 : 1900), month, day), parts[4]);
  }
  const auto seconds = parse_plain_number(own);
  return seconds > 3e8 && seconds < 4e9 ? std::optional(Moment{*seconds / 3600, true}) : std::nullopt;
}

}  // namespace surgeline
