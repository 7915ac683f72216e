#include "study/inputs/spec.h"

#include <cmath>

#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {

Part parse_part(const std::string& text) {
  const std::vector<std::string> pieces = split(text, '/');
  const auto whole = [&](std::size_t i) {
    const double number = pieces.size() == 2 ? parse_plain_number(pieces[i]).value_or(0) : 0;
    return number >= 1 && number <= 1e6 && number == std::round(number) ? static_cast<unsigned>(number) : 0;
  };
  if (whole(0) == 0 || whole(0) > whole(1))
    throw InputError("{} {}: it is not K/N with K from 1 to N. Give one such as 2/8.", Setting::part, text);
  return {whole(0), whole(1)};
}

}  // namespace surgeline
