#include "tools/run/rereading.h"

#include <tbb/task_arena.h>
#include "gis/io/gdal.h"
#include "study/inputs/inputs.h"
#include "study/write/result_writer.h"
#include "tools/run/study_spec.h"
#include "tools/run/tool.h"

namespace surgeline {
namespace {

tbb::task_arena arena_for(const Request& request) {
  const auto threads = request.arguments.maybe_number("threads");
  return {threads ? std::min(static_cast<int>(*threads), tbb::this_task_arena::max_concurrency())
                  : tbb::task_arena::automatic};
}

bool gives_the_lines(const Study& study, const ResultFile& result, const Feedback& feedback) {
  const auto same = [](std::optional<double> a, std::optional<double> b) {
    return a == b || (a && b && std::abs(*a - *b) <= 1e-9 * *a);
  };
  std::map<std::string, LineRow> stored;
  for (const LineRow& row : result.lines()) stored[row.line_id] = row;
  for (Index area = 0; area < study.model.feed.areas.size(); ++area) {
    feedback.throw_if_cancelled();
    const std::vector<LineResult> lines = assess_area(study, area).lines;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const auto found = stored.extract(study.model.feed.areas[area].endings[i].line_id);
      if (!found || found.mapped().status != lines[i].status || !same(found.mapped().risk_ratio, lines[i].risk_ratio) ||
          (result.has_two_readings() && !same(found.mapped().cautious_risk_ratio, lines[i].cautious_risk_ratio)))
        return false;
    }
  }
  return stored.empty() && result.database().count("cables") == study.cables.size();
}

}  // namespace

std::shared_ptr<ReadInputs> read_inputs(Request request) {
  start_gdal();
  const GdalErrors quiet;
  request.keeps_study = true;
  complete(request);
  return arena_for(request).execute([&] {
    auto inputs = std::make_shared<ReadInputs>(ReadInputs{study_of(request, nullptr, request.feedback)});
    inputs->digests = digests_of(inputs->study);
    return inputs;
  });
}

bool gives_result(const ReadInputs& inputs, const ResultFile& result, const Feedback& feedback) {
  const std::string stored = result.setting("part").empty() ? result.setting("fingerprint") : "";
  return stored.empty() ? gives_the_lines(inputs.study, result, feedback)
                        : stored == text_of(inputs.study.record.values.back());
}

RowMap write_from(const ReadInputs& inputs, const RowMap* earlier, Request request) {
  const GdalErrors quiet;
  complete(request);
  const auto output = request.output();
  protect_inputs(open_plant(request), inputs.study.surroundings, *output);
  RowMap map = arena_for(request).execute(
      [&] { return renew_result(inputs.study, inputs.digests, earlier, *output, request.feedback); });
  request.feedback.report("Saving", 1);
  output->commit();
  return map;
}

std::shared_ptr<const Study> for_trials(ReadInputs&& inputs) {
  divide_edges(inputs.study.inner_places, inputs.study.model);
  return std::make_shared<const Study>(std::move(inputs.study));
}

}  // namespace surgeline
