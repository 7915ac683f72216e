#include "gis/source/workbook_writer.h"

#include <cpl_conv.h>

#include <cmath>

#include "gis/io/gdal.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::string_view office_schemas = "http://schemas.openxmlformats.org";
constexpr std::string_view office_type = "application/vnd.openxmlformats-";

/// A new ZIP file of XML parts.
class PartsArchive {
 public:
  explicit PartsArchive(const OutputFile& output)
      : output_(output), zip_(CPLCreateZip(output.draft().string().c_str(), nullptr), &CPLCloseZip) {
    check(zip_ ? CE_None : CE_Failure);
  }

  void open_part(const char* name) {
    check(CPLCreateFileInZip(zip_.get(), name, nullptr));
    write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
  }
  void write(std::string_view xml) { check(CPLWriteFileInZip(zip_.get(), xml.data(), static_cast<int>(xml.size()))); }
  void close_part() { check(CPLCloseFileInZip(zip_.get())); }

  void add_part(const char* name, std::string_view xml) {
    open_part(name);
    write(xml);
    close_part();
  }

  void finish() { check(CPLCloseZip(zip_.release())); }

 private:
  void check(CPLErr outcome) const {
    if (outcome != CE_None || errors_.failed())
      output_.fail(errors_.failed() ? errors_.message() : "a write to it failed");
  }

  const OutputFile& output_;
  GdalErrors errors_;
  CPLConfigOptionSetter no_zip64_{"CPL_CREATE_ZIP64", "NO", false};  // spreadsheet programs may refuse it
  std::unique_ptr<void, decltype(&CPLCloseZip)> zip_;
};

std::string relationship_to(std::string_view kind, std::string_view target) {
  return fmt::format(R"(<Relationships xmlns="{0}/package/2006/relationships"><Relationship Id="rId1" )"
                     R"(Type="{0}/officeDocument/2006/relationships/{1}" Target="{2}"/></Relationships>)",
                     office_schemas, kind, target);
}

void add_fixed_parts(const std::string& title, PartsArchive& archive) {
  archive.add_part("[Content_Types].xml",
                   fmt::format(R"(<Types xmlns="{0}/package/2006/content-types">)"
                               R"(<Default Extension="rels" ContentType="{1}package.relationships+xml"/>)"
                               R"(<Default Extension="xml" ContentType="application/xml"/>)"
                               R"(<Override PartName="/xl/workbook.xml" )"
                               R"(ContentType="{1}officedocument.spreadsheetml.sheet.main+xml"/>)"
                               R"(<Override PartName="/xl/worksheets/sheet1.xml" )"
                               R"(ContentType="{1}officedocument.spreadsheetml.worksheet+xml"/></Types>)",
                               office_schemas, office_type));
  archive.add_part("_rels/.rels", relationship_to("officeDocument", "xl/workbook.xml"));
  archive.add_part("xl/workbook.xml", fmt::format(R"(<workbook xmlns="{0}/spreadsheetml/2006/main" )"
                                                  R"(xmlns:r="{0}/officeDocument/2006/relationships"><sheets>)"
                                                  R"(<sheet name="{1}" sheetId="1" r:id="rId1"/></sheets></workbook>)",
                                                  office_schemas, escape_markup(title)));
  archive.add_part("xl/_rels/workbook.xml.rels", relationship_to("worksheet", "worksheets/sheet1.xml"));
}

/// A to Z, then AA and so on.
std::string column_letters(std::size_t column) {
  return (column < 26 ? "" : column_letters(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

/// Unlike a page, a cell keeps its tabs and carriage returns.
void append_cell_text(std::string_view text, std::string& xml) {
  for (std::size_t at = 0; at < text.size();) {
    const auto stop = static_cast<std::size_t>(
        std::find_if(text.begin() + at, text.end(), [](char c) { return c == '\t' || c == '\r'; }) - text.begin());
    xml += escape_markup(text.substr(at, stop - at));
    if (stop < text.size()) xml += text[stop] == '\t' ? "&#9;" : "&#13;";
    at = stop + 1;
  }
}

void append_sheet_row(const std::vector<Value>& row, std::size_t number, std::string& xml) {
  const auto out = std::back_inserter(xml);
  fmt::format_to(out, R"(<row r="{}">)", number);
  for (std::size_t i = 0; i < row.size(); ++i) {
    const auto add_number = [&](auto value) {
      fmt::format_to(out, R"(<c r="{}{}"><v>{}</v></c>)", column_letters(i), number, value);
    };
    if (const auto* whole = std::get_if<std::int64_t>(&row[i])) add_number(*whole);
    if (const auto* real = std::get_if<double>(&row[i]); real != nullptr && std::isfinite(*real)) add_number(*real);
    if (const auto* text = std::get_if<std::string>(&row[i])) {
      fmt::format_to(out, R"(<c r="{}{}" t="inlineStr"><is><t{}>)", column_letters(i), number,
                     trim(*text).size() < text->size() ? R"( xml:space="preserve")" : "");
      append_cell_text(*text, xml);
      xml += "</t></is></c>";
    }
  }
  xml += "</row>\n";
}

}  // namespace

void write_workbook(const Spreadsheet& sheet, const OutputFile& output) {
  constexpr std::size_t bytes_at_once = std::size_t{1} << 16U;
  PartsArchive archive(output);
  add_fixed_parts(sheet.title, archive);
  archive.open_part("xl/worksheets/sheet1.xml");
  std::string xml = fmt::format(R"(<worksheet xmlns="{}/spreadsheetml/2006/main"><cols>)"
                                R"(<col min="1" max="{}" width="15" customWidth="1"/></cols><sheetData>)",
                                office_schemas, sheet.columns.size());
  std::vector<Value> row;
  row.reserve(sheet.columns.size());
  for (const Field& column : sheet.columns) row.emplace_back(column.name);
  std::size_t number = 0;
  do {
    append_sheet_row(row, ++number, xml);
    row.clear();
    if (xml.size() < bytes_at_once) continue;
    archive.write(xml);
    xml.clear();
  } while (sheet.next(row));
  archive.write(xml + "</sheetData></worksheet>");
  archive.close_part();
  archive.finish();
}

}  // namespace surgeline
