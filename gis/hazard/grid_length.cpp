#include "gis/hazard/grid_length.h"

#include "core/error.h"
#include "text/words.h"

namespace surgeline {
namespace {

using File = std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)>;

/// Walks the header of the NetCDF classic formats, versions 1, 2 and 5. The library does not tell where data lie.
class ClassicHeader {
 public:
  explicit ClassicHeader(VSILFILE& file) : file_(file) {}

  /// A lower bound on the file's length; 0 if it is of another format.
  std::uint64_t length() {
    if (take(3) != 0x434446) return 0;  // "CDF"
    const std::uint64_t version = take(1);
    count_bytes_ = version == 5 ? 8 : 4;
    const std::uint64_t records = take(count_bytes_);
    std::vector<std::uint64_t> sizes;
    for (std::uint64_t left = list(); left > 0 && whole_; --left) {
      skip(take(count_bytes_));
      sizes.push_back(take(count_bytes_));
    }
    skip_attributes();
    std::uint64_t end = 0;
    std::uint64_t first_record = std::numeric_limits<std::uint64_t>::max();
    std::uint64_t record_bytes = 0;
    for (std::uint64_t left = list(); left > 0 && whole_; --left) {
      skip(take(count_bytes_));
      std::uint64_t values = 1;
      bool by_record = false;
      for (std::uint64_t axes = take(count_bytes_); axes > 0 && whole_; --axes) {
        const std::uint64_t axis = take(count_bytes_);
        const std::uint64_t size = axis < sizes.size() ? sizes[axis] : 1;
        by_record = by_record || size == 0;
        values *= std::max<std::uint64_t>(size, 1);
      }
      skip_attributes();
      const std::uint64_t bytes = values * bytes_of(take(4));
      take(count_bytes_);
      const std::uint64_t begin = take(version == 1 ? 4 : 8);
      by_record
          ? void(std::tie(first_record, record_bytes) = std::pair(std::min(first_record, begin), record_bytes + bytes))
          : void(end = std::max(end, begin + bytes));
    }
    const bool streaming = records == 0xFFFFFFFF;
    return record_bytes > 0 && !streaming ? std::max(end, first_record + records * record_bytes) : end;
  }

 private:
  static std::uint64_t bytes_of(std::uint64_t type) {
    constexpr std::array<std::uint64_t, 12> sizes{0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
    return type < sizes.size() ? sizes.at(type) : 0;
  }

  /// A big-endian number.
  std::uint64_t take(std::size_t bytes) {
    std::array<unsigned char, 8> read{};
    whole_ = whole_ && VSIFReadL(read.data(), 1, bytes, &file_) == bytes;
    std::uint64_t number = 0;
    for (std::size_t i = 0; i < bytes; ++i) number = number << 8U | read.at(i);
    return number;
  }

  void skip(std::uint64_t bytes) {
    whole_ = whole_ && VSIFSeekL(&file_, VSIFTellL(&file_) + (bytes + 3) / 4 * 4, SEEK_SET) == 0;
  }

  /// Passes a list's tag, and returns its length.
  std::uint64_t list() {
    take(4);
    return take(count_bytes_);
  }

  void skip_attributes() {
    for (std::uint64_t left = list(); left > 0 && whole_; --left) {
      skip(take(count_bytes_));
      const std::uint64_t each = bytes_of(take(4));
      skip(each * take(count_bytes_));
    }
  }

  VSILFILE& file_;
  std::size_t count_bytes_ = 4;
  bool whole_ = true;
};

std::uint64_t envi_length(GDALDataset& dataset) {
  const char* packed = dataset.GetMetadataItem("file_compression", "ENVI");
  if (packed != nullptr && *packed != '0') return 0;
  const char* offset = dataset.GetMetadataItem("header_offset", "ENVI");
  const std::int64_t cells =
      std::int64_t{dataset.GetRasterXSize()} * dataset.GetRasterYSize() * dataset.GetRasterCount();
  return static_cast<std::uint64_t>((offset != nullptr ? CPLAtoGIntBig(offset) : 0) +
                                    cells * GDALGetDataTypeSizeBytes(dataset.GetRasterBand(1)->GetRasterDataType()));
}

}  // namespace

void check_grid_length(GDALDataset& dataset, const std::string& name) {
  const std::string_view driver = dataset.GetDriverName();
  const std::vector<std::string> files = files_of(dataset);
  const File file(
      files.empty() || (driver != "netCDF" && driver != "ENVI") ? nullptr : VSIFOpenL(files.front().c_str(), "rb"),
      &VSIFCloseL);
  if (!file) return;
  const std::uint64_t stated = driver == "ENVI" ? envi_length(dataset) : ClassicHeader(*file).length();
  if (VSIFSeekL(file.get(), 0, SEEK_END) == 0 && VSIFTellL(file.get()) < stated) {
    throw InputError("{}: it has {} bytes, and its header says {}. The grid is cut short; copy or download it again.",
                     name, grouped(VSIFTellL(file.get())), grouped(stated));
  }
}

}  // namespace surgeline
