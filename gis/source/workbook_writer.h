#pragma once

#include "gis/source/spreadsheet.h"

namespace surgeline {

/// Writes the output's draft as XLSX (ECMA-376), a row at a time. GDAL's writer would hold about 1 kB for each row.
void write_workbook(const Spreadsheet& sheet, const OutputFile& output);

}  // namespace surgeline
