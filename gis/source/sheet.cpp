#include "gis/source/sheet.h"

#include <cpl_csv.h>
#include <ogrsf_frmts.h>

#include <filesystem>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/io/limits.h"
#include "text/encoding.h"
#include "text/words.h"

namespace surgeline {
namespace {

class TextSheet : public Sheet {
 public:
  TextSheet(std::shared_ptr<std::string> text, char delimiter)
      : text_(std::move(text)),
        delimiter_(delimiter),
        path_(fmt::format("/vsimem/sheet-{}", static_cast<void*>(this))) {
    file_ = VSIFileFromMemBuffer(path_.c_str(), reinterpret_cast<GByte*>(text_->data()), text_->size(), FALSE);
    decimal_comma = delimiter == ';';
  }
  TextSheet(const TextSheet&) = delete;
  TextSheet& operator=(const TextSheet&) = delete;
  ~TextSheet() override {
    VSIFCloseL(file_);
    VSIUnlink(path_.c_str());
  }

  void rewind() override { VSIRewindL(file_); }

  [[nodiscard]] bool ended_mid_line() const override {
    return VSIFTellL(file_) >= text_->size() && !text_->ends_with('\n') && !text_->ends_with('\r');
  }

  bool next(Cells& row) override {
    if (VSIFTellL(file_) >= text_->size()) return false;
    const CPLStringList cells(CSVReadParseLine2L(file_, delimiter_));
    row.assign(cells.List(), cells.List() + cells.size());
    return true;
  }

 private:
  std::shared_ptr<std::string> text_;
  char delimiter_;
  std::string path_;
  VSILFILE* file_ = nullptr;
};

class WorkbookSheet : public Sheet {
 public:
  explicit WorkbookSheet(OGRLayer& layer) {
    name = layer.GetName();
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

std::string read_bytes(const std::string& path) {
  std::error_code missing;
  const auto size = std::filesystem::file_size(path, missing);
  if (missing) throw InputError("{}: there is no such file. Check the path.", path);
  const GdalErrors errors;
  GByte* bytes = nullptr;
  vsi_l_offset count = 0;
  const std::string source = extension_of(path) == ".gz" ? "/vsigzip/" + path : path;
  const bool read = size <= limits::table_file_bytes &&
                    VSIIngestFile(nullptr, source.c_str(), &bytes, &count, limits::table_file_bytes) != 0;
  const std::unique_ptr<GByte, decltype(&VSIFree)> owner(bytes, &VSIFree);
  if (size > limits::table_file_bytes) {
    throw InputError("{}: a text table may have at most {} bytes. Convert it to GeoPackage.", display_name(path),
                     grouped(limits::table_file_bytes));
  }
  if (!read || errors.failed()) {
    throw InputError("{}: it cannot be read ({}). Copy or export it again.", display_name(path), errors.message());
  }
  return {bytes, bytes + count};
}

}  // namespace

std::vector<std::unique_ptr<Sheet>> readings_of_text(const std::string& path, const std::string& encoding) {
  const std::string bytes = read_bytes(path);
  const std::string detected = detect_encoding(bytes);
  const bool certain = detected.starts_with("UTF");
  const auto text = std::make_shared<std::string>(to_utf8(bytes, certain || encoding.empty() ? detected : encoding));
  while (text->ends_with('\x1A')) text->pop_back();  // DOS's end-of-file mark
  if (text->find('\0') != std::string::npos) {
    throw InputError("{}: it holds binary data, so it is damaged or is not text. Export it again.", display_name(path));
  }
  std::vector<std::unique_ptr<Sheet>> readings;
  for (const char delimiter : {',', ';', '\t', '|'}) {
    readings.push_back(std::make_unique<TextSheet>(text, delimiter));
    readings.back()->name = std::filesystem::path(path).stem();
    if (!certain && encoding.empty()) readings.back()->guessed_encoding = detected;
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
