#include "gis/io/gdal.h"

#include <filesystem>
#include <mutex>

#include "core/error.h"
#include "text/secrets.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// Where the data in a zip archive is: a geodatabase, the folder of its shapefiles, or its one other map.
std::string inside_archive(const std::string& path) {
  const std::string root = "/vsizip/{" + path + "}";
  const CPLStringList entries(VSIReadDirRecursive(root.c_str()));
  std::vector<std::string> found;
  for (int i = 0; i < entries.size(); ++i) {
    const std::filesystem::path entry = entries[i];
    if (entry.string().starts_with("__MACOSX")) continue;
    const std::string extension = extension_of(entry);
    std::string place;
    if (extension == ".shp" || extension == ".tab" || extension == ".gdbtable") {
      place = entry.has_parent_path() ? root + '/' + entry.parent_path().string() : root;
    } else if (extension == ".gpkg" || extension == ".geojson" || extension == ".kml" || extension == ".dxf") {
      place = root + '/' + entry.string();
    }
    if (!place.empty() && std::find(found.begin(), found.end(), place) == found.end()) found.push_back(place);
  }
  if (found.size() > 1) {
    throw InputError("{}: the archive holds several maps. Name one of them: {}.", display_name(path), list_of(found));
  }
  return found.empty() ? root : found.front();
}

}  // namespace

void start_gdal() {
  static std::once_flag once;
  std::call_once(once, [] {
    if (GDALGetDriverCount() == 0) GDALAllRegister();
  });
}

void limit_gdal_cache() {
  if (CPLGetConfigOption("GDAL_CACHEMAX", nullptr) == nullptr) GDALSetCacheMax64(GIntBig{48} << 20);
}

GdalErrors::GdalErrors() {
  CPLPushErrorHandlerEx(
      [](CPLErr level, CPLErrorNum, const char* text) {
        std::string& first = static_cast<GdalErrors*>(CPLGetErrorHandlerUserData())->first_;
        if (level >= CE_Failure && first.empty()) first = text;
      },
      this);
}

GdalErrors::~GdalErrors() { CPLPopErrorHandler(); }

std::string GdalErrors::message() const {
  if (first_.empty()) return "no reason given";
  return std::string(trim(replace_all(redact(first_), "\n", " ").substr(0, 400)));
}

Dataset open_dataset(const std::string& source, unsigned kinds, const std::vector<std::string>& options) {
  start_gdal();
  const bool is_file = on_disk(source);
  if (!is_file && source.find(':') == std::string::npos && !source.starts_with("/vsi")) {
    throw InputError("{}: there is no such file. Check the path.", redact(source));
  }
  CPLStringList list;
  for (const std::string& option : options) list.AddString(option.c_str());
  const GdalErrors errors;
  const std::string path = is_file && extension_of(source) == ".zip" ? inside_archive(source) : source;
  Dataset dataset(GDALDataset::Open(path.c_str(), kinds | GDAL_OF_READONLY | GDAL_OF_VERBOSE_ERROR, nullptr, list));
  if (dataset && !(is_file && errors.failed())) return dataset;
  if (is_file) {
    throw InputError("{}: it cannot be read as a {} ({}). Check that it is whole and of that kind, or export it again.",
                     display_name(source), kinds == GDAL_OF_RASTER ? "grid" : "map", errors.message());
  }
  // When libpq cannot parse a connection string it quotes a piece, which may be a piece of the password.
  const std::string cause = errors.message();
  const bool quotes_input =
      cause.find("missing \"=\"") != std::string::npos || cause.find("invalid") != std::string::npos;
  if (quotes_input && redact(source) != source) {
    throw InputError(
        "The database connection cannot be parsed. Put a password with spaces in single quotes, and "
        "percent-encode one in a URL.");
  }
  throw InputError("{}: it cannot be opened ({}). Check the address and the credentials.", redact(source), cause);
}

std::vector<std::string> files_of(GDALDataset& dataset) {
  const CPLStringList list(dataset.GetFileList());
  return {list.List(), list.List() + list.size()};
}

}  // namespace surgeline
