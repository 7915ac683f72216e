#pragma once

#include "study/divide/divided_study.h"
#include "tools/run/request.h"

/// Where a request's options become the plain values of a study.
namespace surgeline {

/// The request's layers from QGIS, or else those that its options and settings name. `choices` is as for `find_layers`.
[[nodiscard]] PlantLayers open_plant(const Request& request, std::vector<std::string>* choices = nullptr);

/// The request's mapping, with the options that name fields of the cables.
[[nodiscard]] Mapping mapping_of(const Request& request);

[[nodiscard]] HazardSpec flash_density_of(const Request& request);
[[nodiscard]] HazardSpec resistivity_of(const Request& request);

/// A hazard is left out if the tool has no option for it, or if that is optional and not given.
[[nodiscard]] StudySpec spec_of(const Request& request, PlantLayers layers);

/// Prepares the study that a request asks for, with the record of its run. Reports progress from 0 to 1.
[[nodiscard]] Study study_of(const Request& request, const OutputFile* output, const Feedback& feedback);

/// The same with the plant on disk beside the output, which must outlive it. The network may be a part of a split one.
[[nodiscard]] DividedStudy divided_study_of(const Request& request, Dividing dividing, const OutputFile& output,
                                            const Feedback& feedback);

}  // namespace surgeline
