#pragma once

#include <cmath>

#include "gis/geopackage/geopackage.h"
#include "report/maps/footprint.h"
#include "text/document.h"

namespace surgeline {

/// An area, with the figures of the lines that end in it.
struct Zone {
  std::string name;
  std::vector<Polyline> rings;  ///< In the footprint's CRS. None for the lines that are outside all polygons.
  std::size_t lines = 0;
  std::size_t exceeding = 0;
  std::size_t no_data = 0;
  double damages_per_year = 0;
  double risk_ratio = NAN;           ///< The worst of those lines and of the cables that cross it.
  bool unassessed_cable = false;     ///< Or a site that reaches no cable.
  std::size_t one_reading_only = 0;  ///< Lines that count as ok, and exceed on the cautious reading.
  double caused = 0;                 ///< Damages a year, by the cables in it.
  double km2 = 0;

  void count(const LineEnd& end);
  /// Of the lines that were assessed.
  [[nodiscard]] std::optional<double> share_exceeding() const;

  /// The worst verdict in it; empty where it has no plant.
  [[nodiscard]] std::optional<Status> status() const;
};

// Each line counts in exactly one zone. Zones come ranked: by lines exceeding, then by risk ratio and damages.

/// `width_m` is across the flats. The footprint is in metres. Hexagons with no plant are left out.
[[nodiscard]] std::vector<Zone> hexagon_zones(const Footprint& footprint, double width_m);

/// Each is drawn as the convex hull of its cables, and causes the damages of its own lines. The footprint is in metres.
[[nodiscard]] std::vector<Zone> exchange_zones(const Footprint& footprint);

/// The footprint is in the polygons' CRS. Where polygons overlap, a line counts in the first.
[[nodiscard]] std::vector<Zone> polygon_zones(const Footprint& footprint, FeatureSource& polygons,
                                              std::optional<std::size_t> name_field);

/// Writes the layer `zones`. With `dotted`, one too small to see is drawn as a dot. Does not commit the output.
void write_zones(const std::vector<Zone>& zones, const Footprint& footprint, bool dotted, OutputFile& output);

[[nodiscard]] TextTable zone_table(const std::vector<Zone>& zones, std::size_t at_most, const std::string& title);

}  // namespace surgeline
