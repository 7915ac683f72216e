#include "text/value.h"

#include <fmt/format.h>

#include "text/words.h"

namespace surgeline {

std::string text_of(const Value& value) {
  if (const auto* text = std::get_if<std::string>(&value)) return std::string(trim(*text));
  if (const auto* whole = std::get_if<std::int64_t>(&value)) return std::to_string(*whole);
  if (const auto* real = std::get_if<double>(&value)) return fmt::format("{:.15g}", *real);
  return "";
}

}  // namespace surgeline
