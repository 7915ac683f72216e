#pragma once

#include "tools/run/tool.h"
#include "tools/strike/scene.h"

/// The three ways of running `strike`. The output may be null.
namespace surgeline {

/// One stroke, with its waveforms.
[[nodiscard]] Outcome strike_once(const Request& request, const Study& study, const transient::Experiment& experiment,
                                  OutputFile* output);

/// The strokes of a lightning-location export.
[[nodiscard]] Outcome replay_storm(const Request& request, const Study& study, const transient::Experiment& experiment,
                                   OutputFile* output);

/// Random strokes around one line, beside K.46's estimate for it.
[[nodiscard]] Outcome simulate_years(const Request& request, const Study& study,
                                     const transient::Experiment& experiment, OutputFile* output);

}  // namespace surgeline
