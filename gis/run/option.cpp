#include "gis/run/option.h"

#include <algorithm>
#include <cmath>

#include "core/error.h"
#include "gis/read/reading.h"
#include "gis/text/numbers.h"
#include "gis/text/words.h"

namespace surgeline::gis {
namespace {

std::string check_number(const Option& option, const std::string& value, const std::string& place) {
  const auto number = parse_number(value);
  if (!number || !number->unit.empty())
    throw InputError("{}: \"{}\" is not a number. Give one such as 0.5 or 2e-4.", place, value);
  if (number->comma && number->as_thousands) {
    throw InputError("{}: {} may mean {:g} or {:g}. Write it with a decimal point and no thousands mark.", place, value,
                     number->value, *number->as_thousands);
  }
  const bool whole = option.type == OptionType::integer;
  if (number->value < option.min || number->value > option.max ||
      (whole && number->value != std::round(number->value))) {
    const bool open_ended = option.max == Option().max;
    throw InputError("{}: {} is out of range. Give a {}number {} {:g}{}.", place, value, whole ? "whole " : "",
                     open_ended ? "of at least" : "from", option.min,
                     open_ended ? "" : fmt::format(" to {:g}", option.max));
  }
  return fmt::format("{}", number->value);
}

}  // namespace

std::string Option::key() const { return replace_all(name, "-", "_"); }

Options operator+(Options first, const Options& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string check_value(const Option& option, const std::string& value, const std::string& place) {
  if (option.type == OptionType::number || option.type == OptionType::integer)
    return check_number(option, value, place);
  if (option.type == OptionType::flag) {
    if (const auto answer = read_value(Attribute::spd, value).value()) return *answer == 1 ? "true" : "false";
    throw InputError("{}: \"{}\" is neither true nor false. Give one of them.", place, value);
  }
  if (option.type != OptionType::choice) return value;
  for (const std::string& choice : option.choices) {
    if (fold_word(choice) == fold_word(value)) return choice;
  }
  throw InputError("{}: \"{}\" is not known. Choose {}.", place, value, list_of(option.choices));
}

const Option* Arguments::find(const std::string& name) const {
  const auto found = std::find_if(options_.begin(), options_.end(), [&](const Option& o) { return o.name == name; });
  return found == options_.end() ? nullptr : &*found;
}

void Arguments::set(const std::string& name, const std::string& value) {
  const Option* option = find(name);
  if (option == nullptr) throw std::invalid_argument("There is no option " + name);
  given_[name] = check_value(*option, value, option->positional ? name : "--" + name);
}

std::string Arguments::text(const std::string& name) const {
  if (const auto found = given_.find(name); found != given_.end()) return found->second;
  const Option* option = find(name);
  return option == nullptr ? "" : option->fallback;
}

std::optional<double> Arguments::maybe_number(const std::string& name) const { return parse_plain_number(text(name)); }

double Arguments::number(const std::string& name) const {
  if (const auto number = maybe_number(name)) return *number;
  throw InputError("--{} is missing. Give it; --help says what it is.", name);
}

Polyline Arguments::points(const std::string& name) const {
  Polyline points;
  for (const std::string& one : split(replace_all(text(name), "|", "\n"), '\n')) {
    const std::vector<std::string> parts = split(one, one.find(';') != std::string::npos ? ';' : ',');
    const auto x = parts.size() == 2 ? parse_plain_number(parts[0]) : std::nullopt;
    const auto y = parts.size() == 2 ? parse_plain_number(parts[1]) : std::nullopt;
    if (!x || !y)
      throw InputError("--{} {}: it is not a point. Give X,Y in the network's CRS, with decimal points.", name, one);
    points.push_back({*x, *y});
  }
  return points;
}

}  // namespace surgeline::gis
