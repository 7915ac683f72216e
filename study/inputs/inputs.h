#pragma once

#include "platform/output_file.h"
#include "study/inputs/spec.h"

namespace surgeline {

/// Opens the maps of a study for sampling along routes in `crs`.
[[nodiscard]] Surroundings open_surroundings(const StudySpec& spec, const Crs& crs);

/// Throws InputError if the output is one of the files that a study reads.
void protect_inputs(const PlantLayers& layers, const Surroundings& surroundings, const OutputFile& output);

/// Whether on every cable layer that has a field named `id`, that field is the id.
[[nodiscard]] bool id_field_is_id(const PlantLayers& layers, const Mapping& mapping);

}  // namespace surgeline
