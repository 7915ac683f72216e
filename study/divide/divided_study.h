#pragma once

#include "study/divide/stray_desk.h"
#include "study/study.h"

namespace surgeline {

/// A study whose plant stays on disk, so that its memory follows its largest connected part.
struct DividedStudy {
  StudySpec spec;
  Surroundings surroundings;
  DividedPlant plant;
  RunRecord record;
  Wording wording;
  bool is_part = false;  ///< Its result is to be merged.
};

/// Opens the maps, and reads and divides the plant. `output` is checked against every file that is read, and must
/// outlive the study. Reports progress from 0 to 1.
[[nodiscard]] DividedStudy divide_study(StudySpec spec, const Dividing& dividing, const OutputFile& output,
                                        const Feedback& feedback);

/// Calls `work(study, batch)` with each batch connected, sampled and traced, several at once. The study has only the
/// batch's problems, and no ledger. If the plant has not been surveyed, its strays are settled afterwards.
void for_each_study(DividedStudy& divided, std::string_view stage, const Feedback& feedback,
                    const std::function<void(Study&, std::size_t)>& work);

}  // namespace surgeline
