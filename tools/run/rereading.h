#pragma once

#include "study/result/result_file.h"
#include "study/write/renewal.h"
#include "tools/run/request.h"

/// `assess` in two halves, for a front end that stays open: it can read the inputs as soon as they change, and later
/// assess only what has changed. Each function throws InputError or Cancelled.
namespace surgeline {

/// The inputs of `assess`, read and traced.
struct ReadInputs {
  Study study;
  RowDigests digests;
};

/// Writes nothing.
[[nodiscard]] std::shared_ptr<ReadInputs> read_inputs(Request request);

/// Whether they are those of a result: by its fingerprint or, where it has none, by giving every one of its lines.
[[nodiscard]] bool gives_result(const ReadInputs& inputs, const ResultFile& result, const Feedback& feedback);

/// Writes the request's output from its inputs. Rows that still hold are taken from the `earlier` result, if any.
[[nodiscard]] RowMap write_from(const ReadInputs& inputs, const RowMap* earlier, Request request);

/// The study, ready for changes to be tried on it.
[[nodiscard]] std::shared_ptr<const Study> for_trials(ReadInputs&& inputs);

}  // namespace surgeline
