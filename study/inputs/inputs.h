#pragma once

#include "core/network/model.h"
#include "gis/plant/plant_reader.h"
#include "platform/output_file.h"
#include "study/inputs/spec.h"

namespace surgeline {

/// Opens the maps of a study for sampling along routes in `crs`.
[[nodiscard]] Surroundings open_surroundings(const StudySpec& spec, const Crs& crs);

[[nodiscard]] std::vector<std::string> files_read(const PlantLayers& layers, const Surroundings& surroundings);

/// Throws InputError if the output is one of the files that a study reads.
void protect_inputs(const PlantLayers& layers, const Surroundings& surroundings, const OutputFile& output);

[[nodiscard]] ReadOptions reading_of(const StudySpec& spec);

/// A site in service that no cable reaches was read, but is on no line. These count them by source, and then move them
/// in the ledger.
void count_unattached_sites(const Plant& plant, const Network& network, std::map<std::string, std::size_t>& counts);
void set_aside_unattached(Ledger& ledger, const std::map<std::string, std::size_t>& counts);

/// Adds what GDAL has said of the maps while they were opened and sampled.
void report_map_warnings(const Surroundings& surroundings, Problems& problems);

}  // namespace surgeline
