#pragma once

#include "core/sheath/induction.h"
#include "tools/run/request.h"

namespace surgeline {

/// The inducing lines of the option `source`, in `crs`. Features that meet end to end and carry the same current are
/// joined into one circuit, so the direction in which they were drawn changes nothing.
[[nodiscard]] std::vector<sheath::Circuit> read_circuits(const Request& request, const Crs& crs,
                                                         const OutputFile& output);

}  // namespace surgeline
