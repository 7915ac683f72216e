#include "study/study.h"

#include "gis/plant/drops.h"
#include "gis/topology/clear_places.h"
#include "gis/topology/problem_order.h"
#include "study/area/plausibility.h"
#include "study/inputs/inputs.h"

namespace surgeline {

Study prepare_study(const StudySpec& spec, const OutputFile* output, const Feedback& feedback, Drawing* as_drawn) {
  // Open. What may throw is assigned afterwards: GCC 12 destroys omitted members twice if a later initialiser throws.
  Study study{.crs = crs_of(spec.layers.cables.front(), spec.fallback_crs)};
  study.surroundings = open_surroundings(spec, study.crs);
  if (output != nullptr) protect_inputs(spec.layers, study.surroundings, *output);

  // Read.
  PlantBuilder builder(study.surroundings);
  std::size_t expected = 0;
  for (const InputLayer& layer : spec.layers.cables) expected += layer.source->about().count.value_or(0);
  builder.expect(expected);
  const PlantFacts facts =
      read_plant(spec.layers, study.crs, spec.mapping, reading_of(spec), builder, feedback.part(0, 0.5));
  ReadPlant read = std::move(builder).finish(facts);
  if (as_drawn != nullptr) *as_drawn = static_cast<const Drawing&>(read);

  // Connect, and trace the exchange areas.
  Topology topology =
      connect(read, spec.snapping, drop_layer(study.crs, study.surroundings), read.problems, feedback.part(0.5, 0.9));
  std::map<std::string, std::size_t> unattached;
  count_unattached_sites(read.plant, topology.network, unattached);
  study.ledger = facts.ledger;
  set_aside_unattached(study.ledger, unattached);

  complete_study(spec, facts, std::move(read), std::move(topology), {}, study);
  report_map_warnings(study.surroundings, study.problems);
  sort_problems(study.problems);
  return study;
}

void complete_study(const StudySpec& spec, const PlantFacts& facts, ReadPlant read, Topology topology,
                    const Drawing& passing, Study& study) {
  study.model = {std::move(read.plant), std::move(topology.network), std::move(topology.feed), spec.criteria};
  if (spec.finds_inner_places) study.inner_places = clear_places(study.model, read.plane, passing, spec.snapping);
  study.wiring = std::move(read.wiring);
  study.cables = std::move(read.cables);
  study.sites = std::move(read.sites);
  study.problems = std::move(read.problems);
  study.id_field_is_id = facts.id_field_is_id;
  study.multi_part = facts.multi_part;
  study.part = spec.part;
  study.share = share_of(study.model, study.part);
  sample_hazard(study.surroundings, study.share.cables, study.model.plant);
}

AreaAssessment assess_area(const Study& study, Index area) {
  const Area& own = study.model.feed.areas[area];
  AreaAssessment assessed = assess_area(study.model, own);
  check_plausibility(own, assessed);
  return assessed;
}

}  // namespace surgeline
