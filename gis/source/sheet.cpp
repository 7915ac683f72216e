#include "gis/source/sheet.h"

#include <ogrsf_frmts.h>

#include <filesystem>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/io/limits.h"
#include "gis/source/text_file.h"
#include "platform/path.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// RFC 4180, in which a quote means something only at the start of a cell. GDAL's reader takes an inch mark in the
/// middle of one for the start of a quotation, and joins the following rows to it.
///
/// It holds a window on the text. A row that touches the window's end is read again in a wider one.
class TextSheet : public Sheet {
 public:
  TextSheet(const TextFile& file, std::string file_name, char delimiter)
      : file_(file.again()), file_name_(std::move(file_name)), delimiter_(delimiter) {
    if (delimiter == ';') marks = Marks::likely_comma;
  }

  void rewind() override {
    file_ = file_.again();
    window_.clear();
    text_ = {};
    at_ = 0;
    at_last_piece_ = false;
  }

  [[nodiscard]] bool ended_mid_line() const override { return at_ >= text_.size() && !is_break(text_.back()); }
  [[nodiscard]] bool has_stray_quote() const override { return stray_quote_; }

  bool next(Cells& row) override {
    if (text_.empty()) widen_from(0);
    if (at_ >= text_.size()) return false;
    for (std::size_t start = at_;; start = 0) {
      take_row(row);
      if (at_last_piece_ || (at_ < text_.size() && !quote_runs_out_)) break;
      if (text_.size() - start > limits::table_row_bytes) {
        if (at_ < text_.size()) break;  // a quote that is open for so long is a stray one
        throw InputError("{}: a row may have at most {} bytes. Convert it to GeoPackage.", file_name_,
                         grouped(limits::table_row_bytes));
      }
      widen_from(start);
    }
    const auto holds_a_row = [&](const std::string& cell) {
      const std::size_t last = cell.find_last_of("\r\n");
      return last != std::string::npos && row.size() > 2 && cell.find('(') == std::string::npos &&
             std::count(cell.begin() + static_cast<std::ptrdiff_t>(last), cell.end(), delimiter_) >=
                 std::max<std::ptrdiff_t>(3, &cell - row.data());
    };
    stray_quote_ = stray_quote_ || (has_quoted_cell_ && std::any_of(row.begin(), row.end(), holds_a_row));
    return true;
  }

 private:
  static bool is_break(char c) { return c == '\n' || c == '\r'; }
  [[nodiscard]] bool ends_cell(std::size_t at) const {
    return at >= text_.size() || text_[at] == delimiter_ || is_break(text_[at]);
  }

  /// Drops what is before `start`, and goes back there. The rest is doubled, so a long row is read only a few times.
  void widen_from(std::size_t start) {
    window_.erase(0, start);
    const std::size_t wanted = std::min(2 * window_.size(), limits::table_row_bytes);
    while (!at_last_piece_ && window_.size() <= wanted) at_last_piece_ = !file_.read(window_);
    text_ = window_;
    at_ = 0;
  }

  void take_row(Cells& row) {
    row.clear();
    stray_quote_ = quote_runs_out_ = has_quoted_cell_ = false;
    do {
      if (!take_quoted(row.emplace_back())) take_bare(row.back());
    } while (at_++ < text_.size() && text_[at_ - 1] == delimiter_);
    if (at_ < text_.size() && text_.substr(at_ - 1, 2) == "\r\n") ++at_;
  }

  void take_bare(std::string& cell) {
    const std::size_t start = at_;
    while (!ends_cell(at_)) ++at_;
    cell = text_.substr(start, at_ - start);
  }

  bool take_quoted(std::string& cell) {
    const std::size_t open = text_.find_first_not_of(' ', at_);
    if (open == std::string_view::npos || text_[open] != '"') return false;
    std::size_t close = text_.find('"', open + 1);
    while (close != std::string_view::npos && text_.substr(close, 2) == "\"\"") close = text_.find('"', close + 2);
    const std::string_view inside = text_.substr(open + 1, close - open - 1);
    const std::size_t after =
        close == std::string_view::npos ? close : std::min(text_.find_first_not_of(' ', close + 1), text_.size());
    if (close == std::string_view::npos || !ends_cell(after)) {
      quote_runs_out_ = quote_runs_out_ || close == std::string_view::npos;
      stray_quote_ =
          stray_quote_ || close == std::string_view::npos || std::any_of(inside.begin(), inside.end(), is_break);
      return false;
    }
    cell = replace_all(std::string(inside), "\"\"", "\"");
    at_ = after;
    has_quoted_cell_ = true;
    return true;
  }

  TextFile file_;
  std::string file_name_;
  std::string window_;
  std::string_view text_;  ///< The window.
  char delimiter_;
  std::size_t at_ = 0;
  bool at_last_piece_ = false;
  bool stray_quote_ = false;
  bool quote_runs_out_ = false;
  bool has_quoted_cell_ = false;
};

class WorkbookSheet : public Sheet {
 public:
  explicit WorkbookSheet(OGRLayer& layer) {
    name = layer.GetName();
    has_true_numbers = true;
    for (const auto& feature : layer) {
      Cells& row = rows_.emplace_back();
      for (int i = 0; i < feature->GetFieldCount(); ++i) row.emplace_back(feature->GetFieldAsString(i));
    }
  }

  void rewind() override { at_ = 0; }

  bool next(Cells& row) override {
    if (at_ == rows_.size()) return false;
    row = rows_[at_++];
    return true;
  }

 private:
  std::vector<Cells> rows_;
  std::size_t at_ = 0;
};

}  // namespace

std::vector<std::unique_ptr<Sheet>> readings_of_text(const std::string& path, const std::string& encoding) {
  const TextFile file(path, encoding);
  std::vector<std::unique_ptr<Sheet>> readings;
  for (const char delimiter : {',', ';', '\t', '|'}) {
    readings.push_back(std::make_unique<TextSheet>(file, display_name(path), delimiter));
    readings.back()->name = path_of(path).stem().string();
    readings.back()->guessed_encoding = file.guessed_encoding();
  }
  return readings;
}

std::vector<std::unique_ptr<Sheet>> sheets_of_workbook(const std::string& path) {
  const CPLConfigOptionSetter xlsx_headers("OGR_XLSX_HEADERS", "DISABLE", false);
  const CPLConfigOptionSetter xlsx_types("OGR_XLSX_FIELD_TYPES", "STRING", false);
  const CPLConfigOptionSetter ods_headers("OGR_ODS_HEADERS", "DISABLE", false);
  const CPLConfigOptionSetter ods_types("OGR_ODS_FIELD_TYPES", "STRING", false);
  const Dataset dataset = open_dataset(path, GDAL_OF_VECTOR);
  const GdalErrors errors;
  std::vector<std::unique_ptr<Sheet>> sheets;
  for (OGRLayer* layer : dataset->GetLayers()) sheets.push_back(std::make_unique<WorkbookSheet>(*layer));
  if (errors.failed()) {
    throw InputError("{}: the workbook is damaged ({}). Save it again.", display_name(path), errors.message());
  }
  return sheets;
}

}  // namespace surgeline
