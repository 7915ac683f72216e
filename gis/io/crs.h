#pragma once

#include <geodesic.h>

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "core/network/point.h"

class OGRSpatialReference;

namespace surgeline {

/// A coordinate reference system that is tied to the earth. Coordinates are always easting or longitude first.
class Crs {
 public:
  /// From an EPSG code, WKT or a PROJ string. Throws InputError if it is not understood.
  [[nodiscard]] static Crs parse(const std::string& definition);
  /// Empty for no CRS, a local one, or a format's placeholder for "undefined".
  [[nodiscard]] static std::optional<Crs> of(const OGRSpatialReference* reference);
  [[nodiscard]] static Crs wgs84() { return parse("EPSG:4326"); }

  /// Longitude and latitude in degrees on this CRS's own datum.
  [[nodiscard]] Crs geographic() const;
  /// For a CRS of angles, the size of a full turn in its unit; otherwise empty.
  [[nodiscard]] std::optional<double> full_turn() const;
  [[nodiscard]] geod_geodesic ellipsoid() const;
  [[nodiscard]] std::string name() const;
  [[nodiscard]] std::string wkt() const;
  /// Not const, as GDAL's own functions want it; it must not be changed.
  [[nodiscard]] OGRSpatialReference* ogr() const { return reference_.get(); }

 private:
  explicit Crs(const OGRSpatialReference& reference);
  std::shared_ptr<OGRSpatialReference> reference_;
};

/// Converts points from one CRS to another. It may be used from many threads at once.
class Transform {
 public:
  /// Throws InputError if PROJ knows no way between them.
  Transform(const Crs& from, const Crs& to);

  /// A point that cannot be converted becomes infinite. Returns whether all were converted.
  bool apply(std::span<Point> points) const;
  [[nodiscard]] Point operator()(Point point) const {
    apply({&point, 1});
    return point;
  }

 private:
  struct PerThread;
  std::shared_ptr<PerThread> per_thread_;  ///< Empty if the two are the same.
};

/// The geodesic distance between two points of longitude and latitude in degrees.
[[nodiscard]] double distance_m(const geod_geodesic& ellipsoid, Point a, Point b);

}  // namespace surgeline
