#pragma once

#include <gdal_priv.h>
#include <ogr_feature.h>

#include <fmt/format.h>
#include <array>
#include <optional>
#include <string>
#include <vector>

/// All that depends on GDAL's version. ui/map/versions.h does the same for QGIS, whose headers this layer cannot see.
namespace surgeline {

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

/// One shape from single rings, of which those inside others become holes.
[[nodiscard]] inline std::unique_ptr<OGRGeometry> nested(std::vector<std::unique_ptr<OGRGeometry>> rings) {
#if GDAL_VERSION_NUM >= GDAL_COMPUTE_VERSION(3, 13, 0)
  return OGRGeometryFactory::organizePolygons(rings);
#else
  std::vector<OGRGeometry*> owned;
  owned.reserve(rings.size());
  for (auto& ring : rings) owned.push_back(ring.release());
  return std::unique_ptr<OGRGeometry>(
      OGRGeometryFactory::organizePolygons(owned.data(), static_cast<int>(owned.size()), nullptr));
#endif
}

/// A date and a time in ISO 8601, with its zone if it has one. GDAL has this in public only from 3.7.
[[nodiscard]] inline std::string iso_time_of(const OGRFeature& feature, int field) {
  const auto& time = feature.GetRawFieldRef(field)->Date;
  const int offset_min = (time.TZFlag - 100) * 15;
  return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:06.3f}{}", time.Year, time.Month, time.Day, time.Hour,
                     time.Minute, time.Second,
                     time.TZFlag < 2 ? ""
                                     : fmt::format("{}{:02}:{:02}", offset_min < 0 ? '-' : '+',
                                                   std::abs(offset_min) / 60, std::abs(offset_min) % 60));
}

}  // namespace surgeline
