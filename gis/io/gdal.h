#pragma once

#include <gdal_priv.h>

#include <optional>
#include <string>
#include <vector>

#include "text/paths.h"

namespace surgeline {

using Dataset = GDALDatasetUniquePtr;

/// Registers GDAL's drivers, once.
void start_gdal();

/// For a process of our own. GDAL's default is 5 % of memory, which a large grid would fill.
void limit_gdal_cache();

/// While it lives, keeps the errors that GDAL raises on this thread, instead of printing them.
class GdalErrors {
 public:
  GdalErrors();
  ~GdalErrors();
  GdalErrors(const GdalErrors&) = delete;
  GdalErrors& operator=(const GdalErrors&) = delete;

  [[nodiscard]] bool failed() const { return !first_.empty(); }
  /// The first error, on one line and without passwords.
  [[nodiscard]] std::string message() const;
  /// The warnings so far, each as `message` gives it.
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  std::string first_;
  std::vector<std::string> warnings_;
};

/// Opens a file, folder, zip archive or database read-only. `kinds` is GDAL_OF_VECTOR, GDAL_OF_RASTER or both.
/// Throws InputError if it cannot. What GDAL warns of is added to `warnings`.
[[nodiscard]] Dataset open_dataset(const std::string& source, unsigned kinds,
                                   const std::vector<std::string>& options = {},
                                   std::vector<std::string>* warnings = nullptr);

/// Where the data in a zip archive is: a geodatabase, the folder of its shapefiles, or its one other map. Any other
/// source is returned as it is.
[[nodiscard]] std::string inside_archive(const std::string& source);

/// The bytes of a file, which may be in an archive. Empty if it is missing, damaged or too large.
[[nodiscard]] std::optional<std::string> read_whole(const std::string& path, std::size_t max_bytes);

/// The files that a dataset reads.
[[nodiscard]] std::vector<std::string> files_of(GDALDataset& dataset);

}  // namespace surgeline
