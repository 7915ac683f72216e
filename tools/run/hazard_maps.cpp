#include "tools/run/hazard_maps.h"

#include "tools/run/study_spec.h"

namespace surgeline {

HazardRange map_hazard(const Request& request, const HazardMeasure& measure) {
  const auto open = [&](const Crs& crs) {
    return std::array{open_hazard(flash_density_of(request), crs), open_hazard(resistivity_of(request), crs)};
  };
  auto hazards = open(Crs::wgs84());
  if (hazards[0].from_cables || hazards[1].from_cables) {
    throw InputError("{} and {} are both needed. Give a number, a grid or polygons for each.",
                     OptionName("flash-density"), OptionName("resistivity"));
  }
  HazardRange range;
  if (!request.arguments.given("output")) {
    if (hazards[0].sampler || hazards[1].sampler)
      throw InputError("{} is missing. Give a .tif file for the map.", OptionName("output"));
    range.lowest = range.highest = measure.value({*hazards[0].fallback, *hazards[1].fallback});
    return range;
  }

  const auto output = request.output();
  range.frame = finer_frame(hazards);
  hazards = open(range.frame->crs);
  for (const HazardSource& hazard : hazards) output->protect(hazard.files);
  std::tie(range.lowest, range.highest) = write_hazard_map(hazards, *range.frame, measure, *output, request.feedback);
  for (const HazardSource& hazard : hazards) {
    if (!hazard.sampler) continue;
    for (const std::string& warning : hazard.sampler->warnings()) range.warnings.push_back(warning);
  }
  return range;
}

}  // namespace surgeline
