#pragma once

#include "core/error.h"
#include "core/network/parts.h"
#include "gis/hazard/surroundings.h"
#include "gis/plant/mapping.h"
#include "gis/topology/drawing.h"

namespace surgeline {

/// All that decides a study.
struct StudySpec {
  PlantLayers layers;
  Mapping mapping;
  std::string fallback_crs;            ///< For layers that have none.
  std::vector<std::string> exchanges;  ///< Ids of sites, or names of nodes.
  Polyline exchange_places;            ///< In the cables' CRS.
  bool include_planned = false;
  Snapping snapping;
  std::optional<HazardSpec> flash_density;  ///< Empty where the work needs none.
  std::optional<HazardSpec> resistivity;
  MapChoice environment;
  Criteria criteria;
  Part part;
  bool finds_inner_places = false;  ///< For work that may add joints.
};

/// From "K/N". Throws InputError if it is not that.
[[nodiscard]] Part parse_part(const std::string& text);

}  // namespace surgeline
