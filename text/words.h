#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace surgeline {

[[nodiscard]] std::string_view trim(std::string_view text);

/// The trimmed pieces between separators. Empty pieces are left out.
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);

[[nodiscard]] std::string replace_all(std::string text, std::string_view old_text, std::string_view new_text);

/// UTF-8 text without case, accents or white space. Punctuation stays, since it tells type codes apart.
[[nodiscard]] std::string fold(std::string_view text);

/// `fold`, without punctuation: "Earth (Ohm)" and "earth_ohm" are the same word.
[[nodiscard]] std::string fold_word(std::string_view text);

/// Whether a list separated by spaces holds the word.
[[nodiscard]] bool lists_word(std::string_view list, std::string_view word);

/// The runs of letters in a text, folded: "Fibre-Optique 48FO" gives fibre, optique and fo.
[[nodiscard]] std::vector<std::string> words_in(std::string_view text);

/// Whether text fits a pattern in which `*` stands for any text and `?` for one byte.
[[nodiscard]] bool fits_pattern(std::string_view text, std::string_view pattern);

/// Text as one argument that can be pasted into a shell.
[[nodiscard]] std::string shell_quoted(std::string_view text);

/// A table's or a column's name, safe in SQL.
[[nodiscard]] std::string quote_name(const std::string& name);

/// The known word that takes the fewest edits to reach; empty if none is known.
[[nodiscard]] std::string nearest_word(std::string_view word, const std::vector<std::string>& known);

/// "a, b or c".
[[nodiscard]] std::string list_of(const std::vector<std::string>& items, std::string_view last_word = "or");

/// "1 line" or "2,400 lines".
[[nodiscard]] std::string count_of(std::size_t count, std::string_view noun);

/// "12,345".
[[nodiscard]] std::string grouped(std::size_t count);

/// A number for people, to `digits` significant digits, with an exponent only where it is very large or small.
[[nodiscard]] std::string figure(double number, int digits = 3);

/// Text that is safe between XML or HTML tags and inside quoted attributes.
[[nodiscard]] std::string escape_markup(std::string_view text);

}  // namespace surgeline
