#include "gis/source/spreadsheet.h"

#include <ogrsf_frmts.h>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/source/workbook_writer.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_sheet_rows = 1'048'575;

/// CSV has no types, so text that a spreadsheet would run as a formula gets an apostrophe before it.
std::string inert(const std::string& text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  return first != std::string::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos ? "'" + text
                                                                                                            : text;
}

void write_csv(const Spreadsheet& sheet, const OutputFile& output) {
  const GdalErrors errors;
  Dataset file(GetGDALDriverManager()->GetDriverByName("CSV")->Create(output.draft().string().c_str(), 0, 0, 0,
                                                                      GDT_Unknown, nullptr));
  CPLStringList options;
  options.AddString("WRITE_BOM=YES");  // without it, Excel takes UTF-8 for the local code page
  OGRLayer* layer = file ? file->CreateLayer(sheet.title.c_str(), nullptr, wkbNone, options.List()) : nullptr;
  if (layer == nullptr) output.fail(errors.message());
  for (const Field& column : sheet.columns) {
    OGRFieldDefn field(column.name.c_str(), column.type == FieldType::text   ? OFTString
                                            : column.type == FieldType::real ? OFTReal
                                                                             : OFTInteger64);
    if (layer->CreateField(&field) != OGRERR_NONE) output.fail(errors.message());
  }
  for (std::vector<Value> row; sheet.next(row); row.clear()) {
    OGRFeature feature(layer->GetLayerDefn());
    for (int i = 0; i < std::ssize(row); ++i) {
      const Value& value = row[static_cast<std::size_t>(i)];
      if (const auto* text = std::get_if<std::string>(&value)) feature.SetField(i, inert(*text).c_str());
      if (const auto* whole = std::get_if<std::int64_t>(&value)) feature.SetField(i, GIntBig{*whole});
      if (const auto* real = std::get_if<double>(&value); real != nullptr && std::isfinite(*real))
        feature.SetField(i, *real);
    }
    if (layer->CreateFeature(&feature) != OGRERR_NONE) output.fail(errors.message());
  }
  file.reset();
  if (errors.failed()) output.fail(errors.message());
}

}  // namespace

void write_spreadsheet(const Spreadsheet& sheet, OutputFile& output) {
  const bool csv = extension_of(output.target()) == ".csv";
  if (!csv && sheet.rows > max_sheet_rows) {
    throw InputError("{}: {} {} are more than a worksheet holds. Write them as CSV.", output.target(),
                     grouped(sheet.rows), sheet.title);
  }
  csv ? write_csv(sheet, output) : write_workbook(sheet, output);
  output.commit();
}

}  // namespace surgeline
