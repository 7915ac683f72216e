#include "tools/option/option.h"

#include <algorithm>
#include <cmath>

#include "core/error.h"
#include "text/numbers.h"
#include "text/vocabulary/reading.h"
#include "text/words.h"

namespace surgeline {

std::string Option::key() const { return replace_all(name, "-", "_"); }

Options operator+(Options first, const Options& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string check_value(const Option& option, const std::string& value, const std::string& place) {
  if (option.type == OptionType::number || option.type == OptionType::integer)
    return fmt::format("{}",
                       checked_number(value, {option.min, option.max, option.type == OptionType::integer}, place));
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

const Option* Arguments::find(OptionName name) const {
  const auto found =
      std::find_if(options_.begin(), options_.end(), [&](const Option& o) { return o.name == name.view(); });
  return found == options_.end() ? nullptr : &*found;
}

void Arguments::set(OptionName name, const std::string& value) {
  const Option* option = find(name);
  if (option == nullptr) throw std::invalid_argument("There is no option " + name.str());
  given_[name.str()] = check_value(*option, value, option->positional ? name.str() : fmt::format("{}", name));
}

std::string Arguments::text(OptionName name) const {
  if (const auto found = given_.find(name.view()); found != given_.end()) return found->second;
  const Option* option = find(name);
  return option == nullptr ? "" : option->fallback;
}

std::optional<double> Arguments::maybe_number(OptionName name) const { return parse_plain_number(text(name)); }

double Arguments::number(OptionName name) const {
  if (const auto number = maybe_number(name)) return *number;
  throw InputError("{} is missing. Give it; {} says what it is.", name, OptionName("help"));
}

Polyline Arguments::points(OptionName name) const {
  Polyline points;
  for (const std::string& one : split(replace_all(text(name), "|", "\n"), '\n')) {
    const std::vector<std::string> parts = split(one, one.find(';') != std::string::npos ? ';' : ',');
    const auto x = parts.size() == 2 ? parse_plain_number(parts[0]) : std::nullopt;
    const auto y = parts.size() == 2 ? parse_plain_number(parts[1]) : std::nullopt;
    if (!x || !y)
      throw InputError("{} {}: it is not a point. Give X,Y in the network's CRS, with decimal points.", name, one);
    points.push_back({*x, *y});
  }
  return points;
}

}  // namespace surgeline
