#pragma once

#include "core/network/area_assessment.h"
#include "core/network/parts.h"
#include "core/protection/inner_places.h"
#include "gis/hazard/surroundings.h"
#include "gis/plant/plant_builder.h"
#include "gis/topology/connect.h"
#include "platform/output_file.h"
#include "study/inputs/spec.h"

namespace surgeline {

/// The row of a result's table `run`.
struct RunRecord {
  std::vector<Field> fields;
  std::vector<Value> values;
};

/// A network, or a batch of one, that has been read, connected, sampled and traced, with all that is needed to write
/// about it.
struct Study {
  Crs crs;
  Model model;
  Wiring wiring;
  InputRecords cables;  ///< Assumed drops come after the input's cables, and have no records.
  InputRecords sites;
  bool id_field_is_id = false;  ///< On every cable layer that has a field named `id`, that field is the id.
  bool multi_part = false;      ///< Some cable of the whole input has several strands.
  Tracing tracing;
  Surroundings surroundings;
  Problems problems;
  Ledger ledger;
  Part part;
  Share share;
  RunRecord record;
  std::vector<InnerPlace> inner_places;  ///< Where new joints may go inside cables, once the edges are divided there.
  Wording wording;                       ///< For the messages that a result stores.
};

/// Runs the pipeline up to the assessment, with the whole plant in memory. `output`, if there is one, is checked
/// against every file that is read. `as_drawn`, if given, gets the plant before it is connected. Reports progress from
/// 0 to 1.
[[nodiscard]] Study prepare_study(const StudySpec& spec, const OutputFile* output, const Feedback& feedback,
                                  Drawing* as_drawn = nullptr);

/// The last steps of that, for a whole plant or for a batch: it takes this run's share of the areas, and samples the
/// hazard along those alone. The study must have its surroundings.
void complete_study(const StudySpec& spec, const PlantFacts& facts, ReadPlant read, Topology topology,
                    const Drawing& passing, Study& study);

/// Assesses one exchange area of `model.feed`, which is the unit of work: it needs no other, and any thread may do it.
[[nodiscard]] AreaAssessment assess_area(const Study& study, Index area);

}  // namespace surgeline
