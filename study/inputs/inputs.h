#pragma once

#include "core/network/model.h"
#include "gis/plant/ledger.h"
#include "platform/output_file.h"
#include "study/inputs/spec.h"

namespace surgeline {

/// Opens the maps of a study for sampling along routes in `crs`.
[[nodiscard]] Surroundings open_surroundings(const StudySpec& spec, const Crs& crs);

/// Throws InputError if the output is one of the files that a study reads.
void protect_inputs(const PlantLayers& layers, const Surroundings& surroundings, const OutputFile& output);

/// A site in service that no cable reaches was read, but is on no line.
[[nodiscard]] Ledger with_unattached_sites(Ledger ledger, const Model& model);

/// Adds what GDAL has said of the maps while they were opened and sampled.
void report_map_warnings(const Surroundings& surroundings, Problems& problems);

/// Whether on every cable layer that has a field named `id`, that field is the id.
[[nodiscard]] bool id_field_is_id(const PlantLayers& layers, const Mapping& mapping);

}  // namespace surgeline
