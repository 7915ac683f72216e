#include "study/divide/divided_study.h"

#include "study/divide/survey.h"
#include "study/inputs/inputs.h"

namespace surgeline {

DividedStudy divide_study(StudySpec spec, const Dividing& dividing, const OutputFile& output,
                          const Feedback& feedback) {
  const Crs crs = crs_of(spec.layers.cables.front(), spec.fallback_crs);
  Surroundings surroundings = open_surroundings(spec, crs);
  protect_inputs(spec.layers, surroundings, output);
  DividedPlant plant = divide_plant(spec, crs, dividing, output, feedback.part(0, 0.8));
  if (plant.may_clash || plant.is_wired || spec.finds_inner_places)
    survey(plant, spec.snapping, output, feedback.part(0.8, 1));
  return {std::move(spec), std::move(surroundings), std::move(plant)};
}

void for_each_study(DividedStudy& divided, std::string_view stage, const Feedback& feedback,
                    const std::function<void(Study&, std::size_t)>& work) {
  const StudySpec& spec = divided.spec;
  const BatchLoader loader(divided.plant, divided.surroundings, spec.snapping);
  std::optional<StrayDesk> desk;
  if (!divided.plant.totals) desk.emplace(divided.plant, spec.snapping);
  for_each_batch(divided.plant.batches, stage, feedback, [&](std::size_t number) {
    ConnectedBatch batch = loader.load(number, feedback);
    if (desk) desk->note(number, batch);
    Study study{.crs = divided.plant.crs};
    study.surroundings = divided.surroundings;
    study.wording = divided.wording;
    study.tracing = std::move(batch.tracing);
    complete_study(spec, divided.plant.facts, std::move(batch.read), std::move(batch.topology), batch.passing, study);
    work(study, number);
  });
  if (desk) desk->settle(feedback.part(1, 1));
}

}  // namespace surgeline
