#pragma once

#include "core/network/plant.h"
#include "gis/hazard/grid.h"
#include "gis/hazard/units.h"
#include "gis/source/feature_source.h"
#include "text/vocabulary/reading.h"

namespace surgeline {

/// Where a quantity comes from, as the user gave it.
struct MapChoice {
  std::string source;  ///< A number, a grid or a layer of polygons. Empty if it is a field of the cables, or absent.
  SourcePtr polygons;  ///< Stands in for `source`, for a layer that QGIS holds.
  std::string field;
  GridChoice grid;
};

struct HazardSpec {
  MapChoice map;
  GivenUnit unit;
  TextMap classes;                 ///< The values of a class grid's numbers or labels, or of the words of polygons.
  std::optional<double> fallback;  ///< Fills the map's holes.
};

struct HazardSource {
  std::shared_ptr<const Sampler> sampler;  ///< For a grid or polygons.
  std::shared_ptr<const Grid> grid;
  bool from_cables = false;
  Conversion conversion;
  std::string stated_unit;         ///< The grid's own, where it is not the usual one and the user gave none.
  std::optional<double> fallback;  ///< The uniform value, or the one that fills holes.
  std::vector<std::string> files;

  /// With holes filled by the fallback, or else NaN.
  [[nodiscard]] std::vector<double> values_at(const Polyline& points) const;
};

/// The maps that are sampled along the cables.
struct Surroundings {
  HazardSource flash_density;
  HazardSource resistivity;
  std::shared_ptr<const Sampler> environment;  ///< Gives C_e. May be null.
  std::vector<std::string> files;
};

/// Opens a hazard for sampling along routes in `crs`. Throws InputError if it cannot be used.
[[nodiscard]] HazardSource open_hazard(const HazardSpec& spec, const Crs& crs);

/// Opens polygons or a classified grid as the environment. `own_words` maps their classes to ours.
void open_environment(const MapChoice& choice, const TextMap& own_words, const Crs& crs, Surroundings& surroundings);

/// Samples the map of environments, if there is one, along every cable.
void sample_environment(const Surroundings& surroundings, Plant& plant);

/// Samples both hazard maps along the wanted cables only; the other cables get no data.
void sample_hazard(const Surroundings& surroundings, const std::vector<bool>& wanted, Plant& plant);

}  // namespace surgeline
