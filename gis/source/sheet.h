#pragma once

#include <memory>
#include <string>
#include <vector>

#include "text/value.h"

namespace surgeline {

using Cells = std::vector<std::string>;

/// Rows of UTF-8 text, from a delimited file or a worksheet.
class Sheet {
 public:
  virtual ~Sheet() = default;
  virtual void rewind() = 0;
  virtual bool next(Cells& row) = 0;
  /// Whether the row just read was the last and had no line break after it, so that it may be cut short.
  [[nodiscard]] virtual bool ended_mid_line() const { return false; }
  /// Whether the row just read has a quote that opens a cell and swallows the rows after it.
  [[nodiscard]] virtual bool has_stray_quote() const { return false; }

  std::string name;
  std::string guessed_encoding;
  Marks marks = Marks::usual;
  bool has_true_numbers = false;  ///< Some cells are numbers, given as text with a decimal point.
};

/// Delimited text as each of the delimiters in use would read it: comma, semicolon, tab and bar. Each reads the
/// file afresh when it is rewound, and holds little more than a row of it.
[[nodiscard]] std::vector<std::unique_ptr<Sheet>> readings_of_text(const std::string& path,
                                                                   const std::string& encoding);

[[nodiscard]] std::vector<std::unique_ptr<Sheet>> sheets_of_workbook(const std::string& path);

}  // namespace surgeline
