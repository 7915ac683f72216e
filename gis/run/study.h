#pragma once

#include "core/network/parts.h"
#include "gis/hazard/surroundings.h"
#include "gis/read/plant_reader.h"
#include "gis/run/request.h"

namespace surgeline::gis {

/// The row of a result's table `run`.
struct RunRecord {
  std::vector<Field> fields;
  std::vector<Value> values;
};

/// A network that has been read, connected, sampled and traced, with all that is needed to write about it.
struct Study {
  Crs crs;
  Model model;
  Wiring wiring;
  InputRecords cables;  ///< Assumed drops come after the input's cables, and have no records.
  InputRecords sites;
  bool id_field_is_id = false;  ///< On every cable layer that has a field named `id`, that field is the id.
  Surroundings surroundings;
  Problems problems;
  Part part;
  Share share;
  RunRecord record;
};

/// The request's layers from QGIS, or else those that its options and settings name. `choices` is as for `find_layers`.
[[nodiscard]] PlantLayers open_plant(const Request& request, std::vector<std::string>* choices = nullptr);

/// The request's mapping, with the options that name fields of the cables.
[[nodiscard]] Mapping mapping_of(const Request& request);

/// The flash density or the resistivity of a request, for sampling along routes in `crs`.
[[nodiscard]] HazardSource open_flash_density(const Request& request, const Crs& crs);
[[nodiscard]] HazardSource open_resistivity(const Request& request, const Crs& crs);

/// The request's snapping distances.
[[nodiscard]] Snapping snapping_of(const Arguments& arguments);

/// Runs the pipeline up to the assessment. A hazard is left out if the tool has no option for it. `output`, if there is
/// one, is checked against every file that is read. `as_drawn`, if given, gets the plant before it is connected.
/// Reports progress from 0 to 1.
[[nodiscard]] Study prepare_study(const Request& request, const PlantLayers& layers, const OutputFile* output,
                                  const Feedback& feedback, Drawing* as_drawn = nullptr);

/// From "K/N". Throws InputError if it is not that.
[[nodiscard]] Part parse_part(const std::string& text);

/// Whether a field of the table `run` holds paths.
[[nodiscard]] bool names_a_source(const std::string& field);

}  // namespace surgeline::gis
