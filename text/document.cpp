#include "text/document.h"

#include <fmt/format.h>

#include <algorithm>

#include "text/words.h"

namespace surgeline {
namespace {

std::size_t width_of(std::string_view text) {
  return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; }));
}

/// Users' text must not steer the terminal.
std::string printable(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return text;
}

std::string wrap(const std::string& text, std::size_t indent, std::size_t width) {
  std::string wrapped;
  std::size_t column = indent;
  for (const std::string& word : split(printable(text), ' ')) {
    if (column > indent) {
      const bool fits = column + 1 + width_of(word) <= width;
      wrapped += fits ? " " : '\n' + std::string(indent, ' ');
      column = fits ? column + 1 : indent;
    }
    wrapped += word;
    column += width_of(word);
  }
  return wrapped;
}

std::vector<bool> numeric_columns(const TextTable& table) {
  std::vector<bool> numeric(table.rows.front().size(), !table.header.empty());
  for (const auto& row : table.rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (row[i].find_first_not_of("0123456789.,+-e %–∞") != std::string::npos) numeric[i] = false;
    }
  }
  return numeric;
}

std::string table_text(const TextTable& table, std::size_t width) {
  auto rows = table.rows;
  if (!table.header.empty()) rows.insert(rows.begin(), table.header);
  const std::vector<bool> numeric = numeric_columns(table);
  std::vector<std::size_t> widths(numeric.size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
  }
  std::string text;
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - width_of(row[i]), ' ');
      line += "  ";
      if (numeric[i]) {
        line += padding + row[i];
      } else if (i + 1 < row.size()) {
        line += printable(row[i]) + padding;
      } else {
        line += wrap(row[i], width_of(line), std::max(width, width_of(line) + 30));
      }
    }
    text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
  }
  return text;
}

std::string table_html(const TextTable& table) {
  const std::vector<bool> numeric = numeric_columns(table);
  const auto row_html = [&](const std::vector<std::string>& row, std::string_view tag) {
    std::string html = "<tr>";
    for (std::size_t i = 0; i < row.size(); ++i) {
      html += fmt::format("<{0} align=\"{1}\">{2}</{0}>", tag, numeric[i] ? "right" : "left", escape_markup(row[i]));
    }
    return html + "</tr>\n";
  };
  std::string html = "<table>\n";
  if (!table.header.empty()) html += "<thead>" + row_html(table.header, "th") + "</thead>\n";
  for (const auto& row : table.rows) html += row_html(row, "td");
  return html + "</table>\n";
}

}  // namespace

Document& Document::heading(std::string text) {
  blocks_.emplace_back(Heading{std::move(text)});
  return *this;
}

Document& Document::paragraph(std::string text) {
  blocks_.emplace_back(std::move(text));
  return *this;
}

Document& Document::verbatim(std::string text) {
  blocks_.emplace_back(Verbatim{std::move(text)});
  return *this;
}

Document& Document::table(TextTable table) {
  if (!table.rows.empty()) blocks_.emplace_back(std::move(table));
  return *this;
}

Document& Document::append(const Document& other) {
  blocks_.insert(blocks_.end(), other.blocks_.begin(), other.blocks_.end());
  return *this;
}

void Document::reword(const std::function<std::string(std::string_view)>& change) {
  for (auto& block : blocks_) {
    if (auto* paragraph = std::get_if<std::string>(&block)) *paragraph = change(*paragraph);
    if (auto* heading = std::get_if<Heading>(&block)) heading->text = change(heading->text);
    if (auto* verbatim = std::get_if<Verbatim>(&block)) verbatim->text = change(verbatim->text);
    if (auto* table = std::get_if<TextTable>(&block)) {
      for (auto& row : table->rows) std::transform(row.begin(), row.end(), row.begin(), change);
    }
  }
}

std::string Document::text(std::size_t width) const {
  std::string text;
  bool after_heading = true;
  for (const auto& block : blocks_) {
    if (!after_heading) text += '\n';
    after_heading = std::holds_alternative<Heading>(block);
    if (const auto* table = std::get_if<TextTable>(&block)) {
      text += table_text(*table, width);
    } else if (const auto* verbatim = std::get_if<Verbatim>(&block)) {
      text += printable(verbatim->text) + '\n';
    } else {
      text += wrap(after_heading ? std::get<Heading>(block).text : std::get<std::string>(block), 0, width) + '\n';
    }
  }
  return text;
}

std::string Document::html(int heading_level) const {
  std::string html;
  for (const auto& block : blocks_) {
    if (const auto* table = std::get_if<TextTable>(&block)) {
      html += table_html(*table);
    } else if (const auto* heading = std::get_if<Heading>(&block)) {
      html += fmt::format("<h{0}>{1}</h{0}>\n", heading_level, escape_markup(heading->text));
    } else {
      const auto* verbatim = std::get_if<Verbatim>(&block);
      html += "<p>" + escape_markup(verbatim != nullptr ? verbatim->text : std::get<std::string>(block)) + "</p>\n";
    }
  }
  return html;
}

std::string html_page(const std::string& title, std::string_view style, const std::string& body) {
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
      "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
      "<title>{0}</title><style>{1}</style></head>\n<body><h1>{0}</h1>\n{2}</body></html>\n",
      escape_markup(title), style, body);
}

}  // namespace surgeline
