#pragma once

#include "study/study.h"

namespace surgeline {

/// A digest of the plant and the maps of a study, by which the parts of one run know each other.
[[nodiscard]] std::string fingerprint(const Study& study);

}  // namespace surgeline
