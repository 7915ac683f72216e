#pragma once

#include <string>
#include <string_view>

namespace surgeline {

[[nodiscard]] bool is_utf8(std::string_view bytes);

/// The encoding of text, by its byte-order mark, else by its being valid UTF-8, else by uchardet's guess.
[[nodiscard]] std::string detect_encoding(std::string_view bytes);

/// The text as UTF-8, without a byte-order mark. Throws InputError for an encoding that is not known.
[[nodiscard]] std::string to_utf8(std::string_view bytes, const std::string& encoding);

}  // namespace surgeline
