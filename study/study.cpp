#include "study/study.h"

#include "gis/plant/additions.h"
#include "gis/topology/clear_places.h"
#include "study/area/plausibility.h"
#include "study/inputs/inputs.h"

namespace surgeline {

Study prepare_study(const StudySpec& spec, const OutputFile* output, const Feedback& feedback, Drawing* as_drawn) {
  // Open. What may throw is assigned afterwards: GCC 12 destroys omitted members twice if a later initialiser throws.
  Study study{.crs = crs_of(spec.layers.cables.front(), spec.fallback_crs), .part = spec.part};
  study.id_field_is_id = id_field_is_id(spec.layers, spec.mapping);
  study.surroundings = open_surroundings(spec, study.crs);
  if (output != nullptr) protect_inputs(spec.layers, study.surroundings, *output);

  // Read. A whole run samples the hazard as it goes.
  const bool whole = spec.part.count == 1;
  const ReadOptions reading{spec.fallback_crs, &study.surroundings, whole, spec.include_planned};
  ReadPlant read = read_plant(spec.layers, study.crs, spec.mapping, reading, study.problems, feedback.part(0, 0.6));
  name_exchanges(spec.exchanges, read);
  place_exchanges(spec.exchange_places, study.crs, read);
  if (as_drawn != nullptr) *as_drawn = static_cast<const Drawing&>(read);

  // Connect, and trace the exchange areas.
  auto [network, feed] =
      connect(read, spec.snapping, drop_layer(study.crs, reading), study.problems, feedback.part(0.6, 1));
  study.model = {std::move(read.plant), std::move(network), std::move(feed), spec.criteria};
  if (spec.finds_inner_places) study.inner_places = clear_places(study.model, read.plane, spec.snapping);
  study.wiring = std::move(read.wiring);
  study.cables = std::move(read.cables);
  study.sites = std::move(read.sites);
  study.ledger = with_unattached_sites(std::move(read.ledger), study.model);

  // Take this run's share of the areas. A part samples the hazard along those alone.
  study.share = share_of(study.model, study.part);
  if (!whole) sample_hazard(study.surroundings, study.share.cables, study.model.plant);
  report_map_warnings(study.surroundings, study.problems);
  return study;
}

AreaAssessment assess_area(const Study& study, Index area) {
  const Area& own = study.model.feed.areas[area];
  AreaAssessment assessed = assess_area(study.model, own);
  check_plausibility(own, assessed);
  return assessed;
}

}  // namespace surgeline
