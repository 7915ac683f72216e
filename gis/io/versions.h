#pragma once

#include <gdal_priv.h>
#include <ogr_feature.h>
#include <ogr_p.h>

#include <array>
#include <optional>
#include <string>

/// All that depends on GDAL's version. ui/map/versions.h does the same for QGIS, whose headers this layer cannot see.
namespace surgeline {

/// Where to put a workbook together. GDAL 3.6 takes any folder with ".xlsx" in its name for the workbook itself, so it
/// is in memory, under a name of the owner's.
[[nodiscard]] inline std::string workbook_draft(const void* owner) {
  return CPLSPrintf("/vsimem/sheet-%p.xlsx", owner);
}

[[nodiscard]] inline std::optional<std::array<double, 6>> geotransform_of(GDALDataset& dataset) {
  std::array<double, 6> to_world{};
  return GDALGetGeoTransform(&dataset, to_world.data()) == CE_None ? std::optional(to_world) : std::nullopt;
}

/// GDAL 3.11 gives the vector driver's work to MEM.
[[nodiscard]] inline GDALDriver& memory_driver() {
  GDALDriver* own = GetGDALDriverManager()->GetDriverByName("Memory");
  return own != nullptr ? *own : *GetGDALDriverManager()->GetDriverByName("MEM");
}

/// GDAL before 3.7 has no type for signed bytes, and reads them as unsigned.
[[nodiscard]] inline bool has_unconverted_sign(GDALRasterBand& band) {
  if (band.GetRasterDataType() != GDT_Byte) return false;
  const char* type = band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE");
  return type != nullptr && std::string_view(type) == "SIGNEDBYTE";
}

/// A date, or a date and a time, in ISO 8601. GDAL 3.6 has this only in a private header.
[[nodiscard]] inline std::string iso_time_of(const OGRFeature& feature, int field) {
  const std::unique_ptr<char, decltype(&VSIFree)> iso(OGRGetXMLDateTime(feature.GetRawFieldRef(field)), &VSIFree);
  return iso.get();
}

}  // namespace surgeline
