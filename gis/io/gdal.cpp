#include "gis/io/gdal.h"

#include <filesystem>
#include <mutex>

#include <ogr_srs_api.h>
#include "core/error.h"
#include "platform/path.h"
#include "platform/system.h"
#include "text/encoding.h"
#include "text/secrets.h"
#include "text/words.h"

namespace surgeline {
namespace {

std::string on_one_line(const std::string& text) {
  std::string line(trim(replace_all(redact(text), "\n", " ").substr(0, 400)));
  return is_utf8(line) ? line : to_utf8(line, "ISO-8859-1");
}

/// QGIS points the environment at its own data and plugins, which are of other versions.
void use_own_data(const std::filesystem::path& folder) {
  std::error_code ignored;
  if (!std::filesystem::exists(folder / "proj.db", ignored)) {
    throw InputError("{}: it is missing. Unpack the whole ZIP, and keep the folder proj beside the program.",
                     (folder / "proj.db").string());
  }
  OSRSetPROJSearchPaths(CPLStringList().AddString(folder.string().c_str()).List());
  CPLSetConfigOption("GDAL_DRIVER_PATH", "disable");
}

/// Throws InputError if a source is of a usual format that this build of GDAL has no driver for.
void check_driver(const std::string& source) {
  const std::string extension = extension_of(source);
  const auto starts = [&](std::string_view prefix) { return fold(source.substr(0, prefix.size())) == prefix; };
  const auto [driver, format] = lists_word(".nc .nc4 .cdf", extension) || starts("netcdf:")
                                    ? std::pair("netCDF", "NetCDF")
                                : lists_word(".h5 .hdf5 .he5", extension) || starts("hdf5:") ? std::pair("HDF5", "HDF5")
                                : lists_word(".hdf .hdf4", extension)                        ? std::pair("HDF4", "HDF4")
                                : lists_word(".grb .grb2 .grib .grib2", extension)           ? std::pair("GRIB", "GRIB")
                                : starts("pg:") || starts("postgresql:") ? std::pair("PostgreSQL", "PostGIS")
                                : extension == ".xls"                    ? std::pair("XLS", "XLS")
                                : extension == ".gpx"                    ? std::pair("GPX", "GPX")
                                : extension == ".dgn"                    ? std::pair("DGN", "DGN")
                                                                         : std::pair("GTiff", "GeoTIFF");
  if (GDALGetDriverByName(driver) != nullptr) return;
  throw InputError(
      "{}: this build of Surgeline cannot read {}. Use it as a layer in QGIS, or export it as GeoPackage or GeoTIFF.",
      display_name(source), format);
}

}  // namespace

std::string inside_archive(const std::string& source) {
  // A Windows shell completes a folder's name with a backslash, which GDAL does not expect.
  if (source.ends_with('\\') && !path_of(source).has_filename()) return path_of(source).parent_path().string();
  if (!on_disk(source) || extension_of(source) != ".zip") return source;
  const std::string root = "/vsizip/{" + source + "}";
  const CPLStringList entries(VSIReadDirRecursive(root.c_str()));
  std::vector<std::string> found;
  for (int i = 0; i < entries.size(); ++i) {
    const std::filesystem::path entry = path_of(entries[i]);
    if (entry.string().starts_with("__MACOSX")) continue;
    const std::string extension = extension_of(entry.string());
    std::string place;
    if (lists_word(".shp .tab .mif .gdbtable", extension)) {
      place = entry.has_parent_path() ? root + '/' + entry.parent_path().string() : root;
    } else if (lists_word(".gpkg .geojson .kml .kmz .dxf", extension)) {
      place = root + '/' + entry.string();
    }
    if (!place.empty() && std::find(found.begin(), found.end(), place) == found.end()) found.push_back(place);
  }
  if (found.size() > 1) {
    throw InputError("{}: the archive holds several maps. Name one of them: {}.", display_name(source), list_of(found));
  }
  return found.empty() ? root : found.front();
}

std::optional<std::string> read_whole(const std::string& path, std::size_t max_bytes) {
  const GdalErrors errors;
  GByte* bytes = nullptr;
  vsi_l_offset count = 0;
  const bool read = VSIIngestFile(nullptr, path.c_str(), &bytes, &count, static_cast<GIntBig>(max_bytes)) != 0;
  const std::unique_ptr<GByte, decltype(&VSIFree)> owner(bytes, &VSIFree);
  if (!read || errors.failed()) return std::nullopt;
  return std::string(bytes, bytes + count);
}

void start_gdal() {
  static std::once_flag once;
  std::call_once(once, [] {
    if (const auto folder = own_proj_data()) use_own_data(*folder);
    if (GDALGetDriverCount() == 0) GDALAllRegister();
  });
}

void limit_gdal_cache() {
  if (CPLGetConfigOption("GDAL_CACHEMAX", nullptr) == nullptr) GDALSetCacheMax64(GIntBig{48} << 20);
}

GdalErrors::GdalErrors() {
  CPLPushErrorHandlerEx(
      [](CPLErr level, CPLErrorNum, const char* text) {
        GdalErrors& own = *static_cast<GdalErrors*>(CPLGetErrorHandlerUserData());
        if (level >= CE_Failure && own.first_.empty()) own.first_ = text;
        if (level == CE_Warning && own.warnings_.size() < 100) own.warnings_.push_back(on_one_line(text));
      },
      this);
}

GdalErrors::~GdalErrors() { CPLPopErrorHandler(); }

std::string GdalErrors::message() const {
  if (first_.empty()) return "no reason given";
  return on_one_line(first_);
}

Dataset open_dataset(const std::string& source, unsigned kinds, const std::vector<std::string>& options,
                     std::vector<std::string>* warnings) {
  start_gdal();
  const bool is_file = on_disk(source);
  // A colon in second place follows a drive's letter.
  if (!is_file && source.find(':', 2) == std::string::npos && !source.starts_with("/vsi")) {
    throw InputError("{}: there is no such file. Check the path.", redact(source));
  }
  check_driver(source);
  CPLStringList list;
  for (const std::string& option : options) list.AddString(option.c_str());
  const GdalErrors errors;
  const std::string path = inside_archive(source);
  Dataset dataset(GDALDataset::Open(path.c_str(), kinds | GDAL_OF_READONLY | GDAL_OF_VERBOSE_ERROR, nullptr, list));
  if (warnings != nullptr) warnings->insert(warnings->end(), errors.warnings().begin(), errors.warnings().end());
  if (dataset && !(is_file && errors.failed())) return dataset;
  if (is_file && errors.message().find("missing codec") != std::string::npos) {
    throw InputError("{}: this build of Surgeline cannot unpack it ({}). Export it again with DEFLATE compression.",
                     display_name(source), errors.message());
  }
  if (is_file) {
    throw InputError("{}: it cannot be read as a {} ({}). Check that it is whole and of that kind, or export it again.",
                     display_name(source), kinds == GDAL_OF_RASTER ? "grid" : "map", errors.message());
  }
  // When libpq cannot parse a connection string it quotes a piece, which may be a piece of the password.
  const std::string cause = errors.message();
  // Its releases word that in many ways, so only what comes from a server or the network is passed on.
  const bool quotes_input = cause.find("connection to server") == std::string::npos &&
                            cause.find("could not translate host") == std::string::npos;
  const bool is_database = fold(source).starts_with("pg:") || fold(source).starts_with("postgres");
  if (is_database && quotes_input && redact(source) != source) {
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
