#pragma once

#include <functional>

#include "gis/source/feature_source.h"
#include "platform/output_file.h"

namespace surgeline {

struct Spreadsheet {
  std::string title;  ///< Names the sheet, and its rows in a message.
  std::vector<Field> columns;
  std::size_t rows = 0;
  std::function<bool(std::vector<Value>&)> next;  ///< Fills a row, or returns false at the end.
};

/// Writes CSV or XLSX by the output's extension, and commits it. Text never becomes a formula.
void write_spreadsheet(const Spreadsheet& sheet, OutputFile& output);

}  // namespace surgeline
