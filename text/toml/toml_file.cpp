#include "text/toml/toml_file.h"

#include <filesystem>
#include <fstream>

#include "core/error.h"
#include "platform/path.h"
#include "text/encoding.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_bytes = std::size_t{4} << 20U;
constexpr std::size_t max_line_bytes = 4096;

/// TOML has none but ASCII outside its strings and comments. toml++ 3.3 has undefined behaviour on meeting any.
void refuse_bare_letters(std::string_view text, const std::string& name) {
  std::string_view closing;  // of the string or the comment that it is in
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (closing.empty() && static_cast<unsigned char>(rest.front()) > 127) {
      throw InputError(
          "{}, line {}: it is not valid TOML (a letter such as é stands outside quotes). Put text in quotes, and write "
          "numbers with a decimal point.",
          name, std::count(text.begin(), text.begin() + at, '\n') + 1);
    }
    if (closing.empty()) {
      for (const std::string_view mark : {R"(""")", "'''", "\"", "'", "#"}) {
        if (!closing.empty() || !rest.starts_with(mark)) continue;
        closing = mark == "#" ? "\n" : mark;
        at += mark.size() - 1;
      }
    } else if (rest.front() == '\\' && closing.front() == '"') {
      // A line may be continued by a backslash, and the parser then asks whether what follows is white space.
      const std::size_t next = rest.find_first_not_of(" \t\n", 1);
      if (next != std::string_view::npos && static_cast<unsigned char>(rest[next]) > 127) closing = {};
      at += closing.empty() ? 0 : 1;
    } else if (rest.starts_with(closing) || (rest.front() == '\n' && closing.size() == 1)) {
      at += (closing.size() == 3 ? std::min(rest.find_first_not_of(closing.front()), rest.size()) : 1) - 1;
      closing = {};
    }
  }
}

}  // namespace

TomlFile::TomlFile(std::string_view bytes, std::string name) : name_(std::move(name)) {
  if (bytes.size() > max_bytes) {
    throw InputError("{}: it is over the limit of {} bytes. Check that it is the right file.", name_,
                     grouped(max_bytes));
  }
  std::string text = replace_all(replace_all(to_utf8(bytes, detect_encoding(bytes)), "\r\n", "\n"), "\r", "\n");
  // Text pasted from a web page has no-break spaces around its equals signs.
  for (const auto& [pasted, plain] : {std::pair("\u00a0=", " ="), {"=\u00a0", "= "}})
    text = replace_all(text, pasted, plain);
  // The parser recurses once for each part of a dotted key.
  for (const std::string& line : split(text, '\n')) {
    if (line.size() <= max_line_bytes) continue;
    throw InputError("{}: a line is over the limit of {} bytes. Break it up.", name_, grouped(max_line_bytes));
  }
  refuse_bare_letters(text, name_);
  try {
    root_ = toml::parse(text);
  } catch (const toml::parse_error& error) {
    const bool is_escape = error.description().find("escape") != std::string_view::npos ||
                           error.description().find("unicode") != std::string_view::npos;
    throw InputError("{}, line {}: it is not valid TOML ({}). {}", name_, error.source().begin.line,
                     error.description(),
                     is_escape ? "Put a path that has backslashes in single quotes."
                               : "Put text in quotes, and write numbers with a decimal point.");
  }
}

std::string TomlFile::load(const std::string& path) {
  std::error_code ignored;
  std::ifstream file(path_of(path), std::ios::binary);
  if (!file || std::filesystem::is_directory(path_of(path), ignored))
    throw InputError("{}: there is no such file. Check the path.", path);
  std::string bytes(max_bytes + 1, '\0');
  file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (file.bad()) throw InputError("{}: reading failed. Check the file and its disk.", path);
  bytes.resize(static_cast<std::size_t>(file.gcount()));
  return bytes;
}

std::string TomlFile::place(const toml::node& node) const {
  return fmt::format("{}, line {}", name_, node.source().begin.line);
}

std::string TomlFile::known_key(std::string_view key, const toml::node& node,
                                const std::vector<std::string>& known) const {
  for (const std::string& name : known) {
    if (fold_word(name) == fold_word(key)) return name;
  }
  throw InputError(R"({}: the key "{}" is not known. Did you mean "{}"?)", place(node), key, nearest_word(key, known));
}

const toml::table& TomlFile::table(const toml::node& node, std::string_view key) const {
  if (const auto* table = node.as_table()) return *table;
  throw InputError("{0}: {1} must be a table. Start it with a line such as [{1}].", place(node), key);
}

std::string TomlFile::scalar(const toml::node& node, std::string_view key) const {
  if (const auto* text = node.as_string()) return text->get();
  if (const auto* whole = node.as_integer()) return std::to_string(whole->get());
  if (const auto* real = node.as_floating_point()) return fmt::format("{}", real->get());
  if (const auto* answer = node.as_boolean()) return answer->get() ? "true" : "false";
  throw InputError("{}: {} must be one value. Give text in quotes, a number, true or false.", place(node), key);
}

std::vector<double> TomlFile::numbers(const toml::node& node, std::string_view key, double min, double max) const {
  std::vector<double> found;
  const auto add = [&](const toml::node& item) {
    found.push_back(checked_number(scalar(item, key), {min, max}, fmt::format("{}, {}", place(item), key)));
  };
  if (!node.is_array()) add(node);
  for (std::size_t i = 0; node.is_array() && i < node.as_array()->size(); ++i) add((*node.as_array())[i]);
  return found;
}

TomlEntries::TomlEntries(const TomlFile& file, const toml::table& table, const std::vector<std::string>& known)
    : file_(file), table_(table) {
  for (const auto& [key, node] : table) {
    if (nodes_.emplace(file.known_key(key, node, known), &node).second) continue;
    throw InputError("{}: {} is given twice, in different spellings. Keep one.", file.place(node), key.str());
  }
}

const toml::node& TomlEntries::node(const std::string& key) const {
  if (has(key)) return *nodes_.at(key);
  throw InputError("{}: {} is missing. Add it.", file_.place(table_), key);
}

double TomlEntries::number(const std::string& key, double min, double max, std::optional<double> fallback) const {
  if (fallback && !has(key)) return *fallback;
  std::ignore = text(key);
  return file_.numbers(node(key), key, min, max).front();
}

const toml::array& TomlEntries::list(const std::string& key) const {
  if (const auto* items = node(key).as_array()) return *items;
  throw InputError("{0}: {1} must be a list. Put it in brackets, or start each entry with [[{1}]].",
                   file_.place(node(key)), key);
}

}  // namespace surgeline
