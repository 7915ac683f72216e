#include "gis/hazard/grid_digest.h"

#include <cpl_vsi.h>

#include <set>

#include "core/digest.h"
#include "gis/io/gdal.h"
#include "text/paths.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// On this machine's own disks, perhaps in an archive.
bool is_local(const std::string& path) {
  for (std::size_t at = path.find("/vsi"); path.starts_with("/vsi") && at != std::string::npos;
       at = path.find("/vsi", at + 1)) {
    if (!lists_word("vsizip vsigzip vsitar", path.substr(at + 1, path.find('/', at + 1) - at - 1))) return false;
  }
  return true;
}

bool add_content(Digest& digest, const std::string& path) {
  const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file(VSIFOpenL(path.c_str(), "rb"), &VSIFCloseL);
  std::string block(std::size_t{1} << 20U, '\0');
  while (const std::size_t size = file ? VSIFReadL(block.data(), 1, block.size(), file.get()) : 0)
    digest.add_quickly(std::string_view(block).substr(0, size));
  return file != nullptr;
}

/// GDAL writes one element to a line. One with nothing but statistics must count as no file at all.
void add_side_file(Digest& digest, const std::string& path) {
  bool in_histograms = false;
  for (const std::string& line : split(read_whole(path, std::size_t{1} << 30U).value_or(""), '\n')) {
    const std::string_view element = trim(line);
    const bool is_frame = element.find('>') + 1 == element.size() && !element.ends_with("/>");
    in_histograms = element == "<Histograms>" || (in_histograms && element != "</Histograms>");
    if (!in_histograms && !is_frame && element.find("key=\"STATISTICS_") == std::string_view::npos) digest.add(element);
  }
}

std::vector<std::string> sources_of_vrt(const std::string& path) {
  const std::array<const char*, 2> only{"VRT", nullptr};
  const Dataset vrt(GDALDataset::Open(path.c_str(), GDAL_OF_RASTER, only.data()));
  return vrt ? files_of(*vrt) : std::vector<std::string>();
}

}  // namespace

std::optional<std::uint64_t> grid_digest(const std::vector<std::string>& files) {
  if (files.empty()) return std::nullopt;
  const GdalErrors quiet;
  Digest digest;
  std::set<std::string> seen;
  for (std::vector<std::string> left = files; !left.empty();) {
    const std::string path = left.back();
    left.pop_back();
    if (!seen.insert(path).second) continue;
    if (!is_local(path)) return std::nullopt;
    if (path.ends_with(".aux.xml")) {
      add_side_file(digest, path);
      continue;
    }
    if (!add_content(digest, path)) return std::nullopt;
    add_content(digest, path + "-wal");  // where SQLite keeps the latest edits of a file that is open
    std::ranges::copy(sources_of_vrt(path), std::back_inserter(left));
    left.push_back(path + ".aux.xml");
  }
  return digest.value();
}

}  // namespace surgeline
