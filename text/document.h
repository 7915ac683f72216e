#pragma once

#include <functional>
#include <string>
#include <variant>
#include <vector>

namespace surgeline {

struct TextTable {
  std::vector<std::string> header;  ///< May be empty, for a list of names and values.
  std::vector<std::vector<std::string>> rows;
};

/// What a command tells its user, in a form that a terminal, a QGIS panel and a report can all show.
class Document {
 public:
  Document& heading(std::string text);
  Document& paragraph(std::string text);
  /// A paragraph that is never wrapped, since a part of it is to be pasted.
  Document& verbatim(std::string text);
  /// A table with no rows is left out.
  Document& table(TextTable table);
  Document& append(const Document& other);

  /// Passes every text in it through `change`.
  void reword(const std::function<std::string(std::string_view)>& change);

  /// Paragraphs and each table's last column are wrapped to `width` where that leaves them room.
  [[nodiscard]] std::string text(std::size_t width = 110) const;
  /// A fragment of HTML, with all text escaped. Headings are of the given level.
  [[nodiscard]] std::string html(int heading_level = 3) const;

 private:
  struct Heading {
    std::string text;
  };
  struct Verbatim {
    std::string text;
  };
  std::vector<std::variant<Heading, std::string, TextTable, Verbatim>> blocks_;
};

/// A whole page that loads nothing and runs no script. `title` is text, and heads `body`, which is HTML.
[[nodiscard]] std::string html_page(const std::string& title, std::string_view style, const std::string& body);

}  // namespace surgeline
