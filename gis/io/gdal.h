#pragma once

#include <gdal_priv.h>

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

 private:
  std::string first_;
};

/// Opens a file, folder, zip archive or database read-only. `kinds` is GDAL_OF_VECTOR, GDAL_OF_RASTER or both.
/// Throws InputError if it cannot.
[[nodiscard]] Dataset open_dataset(const std::string& source, unsigned kinds,
                                   const std::vector<std::string>& options = {});

/// The files that a dataset reads.
[[nodiscard]] std::vector<std::string> files_of(GDALDataset& dataset);

}  // namespace surgeline
