#include "text/secrets.h"

#include <algorithm>
#include <cctype>

namespace surgeline {
namespace {

constexpr std::string_view mask = "***";
constexpr auto none = std::string::npos;

std::size_t find_key(const std::string& text, std::string_view key, std::size_t from) {
  const auto found = std::search(text.begin() + static_cast<std::ptrdiff_t>(from), text.end(), key.begin(), key.end(),
                                 [](unsigned char a, unsigned char b) { return std::tolower(a) == b; });
  return found == text.end() ? none : static_cast<std::size_t>(found - text.begin());
}

/// Where a libpq value ends: at its closing quote, or at white space that is not escaped.
std::size_t value_end(const std::string& text, std::size_t start) {
  const char quote = text[start] == '\'' || text[start] == '"' ? text[start] : '\0';
  for (std::size_t i = start + (quote != 0 ? 1 : 0); i < text.size(); ++i) {
    if (text[i] == '\\') {
      ++i;
    } else if (quote != 0 ? text[i] == quote : std::isspace(static_cast<unsigned char>(text[i])) != 0) {
      return quote != 0 ? i + 1 : i;
    }
  }
  return text.size();
}

}  // namespace

std::string redact(std::string text) {
  for (const std::string_view key : {"password", "pwd"}) {
    for (std::size_t at = find_key(text, key, 0); at != none; at = find_key(text, key, at + 1)) {
      const std::size_t equals = text.find_first_not_of(' ', at + key.size());
      if (equals == none || text[equals] != '=') continue;
      const std::size_t start = text.find_first_not_of(' ', equals + 1);
      if (start != none) text.replace(start, value_end(text, start) - start, mask);
    }
  }
  for (std::size_t at = text.find("://"); at != none; at = text.find("://", at + 3)) {
    const std::size_t colon = text.find_first_of(":/@ ", at + 3);
    // A password may hold spaces, and an @ too: it ends at the last @ of the first word that has one.
    const std::size_t host = text.rfind('@', text.find_first_of(" \n", text.find('@', at)));
    if (colon != none && text[colon] == ':' && host != none && host > colon) {
      text.replace(colon + 1, host - colon - 1, mask);
    }
  }
  return text;
}

}  // namespace surgeline
