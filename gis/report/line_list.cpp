#include "gis/report/line_list.h"

#include <ogrsf_frmts.h>

#include "gis/io/gdal.h"
#include "gis/text/words.h"

namespace surgeline::gis {
namespace {

constexpr std::int64_t max_sheet_rows = 1'048'575;

struct Column {
  const char* name;
  OGRFieldType type;
};
constexpr auto columns = std::to_array<Column>({{"line_id", OFTString},
                                                {"start_id", OFTString},
                                                {"exchange_id", OFTString},
                                                {"status", OFTString},
                                                {"risk_ratio", OFTReal},
                                                {"damages_per_year", OFTReal},
                                                {"length_m", OFTReal},
                                                {"worst_node_m", OFTReal},
                                                {"flash_density", OFTReal},
                                                {"resistivity_ohm_m", OFTReal},
                                                {"reason", OFTString},
                                                {"flags", OFTString}});

/// CSV has no types, so text that a spreadsheet would run as a formula gets an apostrophe before it.
std::string inert(const std::string& text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  return first != std::string::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos ? "'" + text
                                                                                                            : text;
}

}  // namespace

std::size_t write_flagged_lines(const ResultFile& result, OutputFile& output, const Feedback& feedback) {
  const bool csv = extension_of(output.target()) == ".csv";
  const std::string flagged = " FROM lines WHERE status <> 'ok'";
  Statement counted = result.database().prepare("SELECT count(*)" + flagged);
  const std::int64_t count = counted.next() ? counted.integer(0) : 0;
  if (!csv && count > max_sheet_rows) {
    throw InputError("{}: its {} flagged lines are more than a worksheet holds. Write them as CSV.", result.name(),
                     grouped(static_cast<std::size_t>(count)));
  }

  const GdalErrors errors;
  // GDAL takes any folder with ".xlsx" in its name for the workbook itself, so that is put together in memory.
  const std::string draft =
      csv ? output.draft().string() : fmt::format("/vsimem/lines-{}.xlsx", static_cast<void*>(&output));
  Dataset file(GetGDALDriverManager()
                   ->GetDriverByName(csv ? "CSV" : "XLSX")
                   ->Create(draft.c_str(), 0, 0, 0, GDT_Unknown, nullptr));
  CPLStringList options;
  if (csv) options.AddString("WRITE_BOM=YES");  // without it, Excel takes UTF-8 for the local code page
  OGRLayer* layer = file ? file->CreateLayer("flagged lines", nullptr, wkbNone, options.List()) : nullptr;
  if (layer == nullptr) output.fail(errors.message());
  std::string names;
  for (const Column& column : columns) {
    OGRFieldDefn field(column.name, column.type);
    layer->CreateField(&field);
    names += (names.empty() ? "" : ", ") + std::string(column.name);
  }
  for (Statement row =
           result.database().prepare(fmt::format("SELECT {}{} ORDER BY risk_ratio DESC, fid", names, flagged));
       row.next();) {
    feedback.throw_if_cancelled();
    OGRFeature feature(layer->GetLayerDefn());
    for (int i = 0; i < row.columns(); ++i) {
      if (columns.at(static_cast<std::size_t>(i)).type == OFTString) {
        feature.SetField(i, (csv ? inert(row.text(i)) : row.text(i)).c_str());
      } else if (const auto number = row.maybe_real(i); number && std::isfinite(*number)) {
        feature.SetField(i, *number);
      }
    }
    if (layer->CreateFeature(&feature) != OGRERR_NONE) output.fail(errors.message());
  }
  file.reset();
  vsi_l_offset size = 0;
  const std::unique_ptr<GByte, decltype(&VSIFree)> bytes(
      csv ? nullptr : VSIGetMemFileBuffer(draft.c_str(), &size, TRUE), &VSIFree);
  if (errors.failed()) output.fail(errors.message());
  csv ? output.commit() : output.commit({reinterpret_cast<const char*>(bytes.get()), size});
  return static_cast<std::size_t>(count);
}

}  // namespace surgeline::gis
