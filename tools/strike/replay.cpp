#include "gis/io/overlap.h"
#include "text/words.h"
#include "tools/strike/near_strokes.h"
#include "tools/strike/runs.h"
#include "tools/strike/scene_finder.h"
#include "tools/strike/surge_record.h"

namespace surgeline {
namespace {

/// The size of a storm's run.
struct StormCensus {
  std::size_t strokes = 0;
  std::size_t in_cloud = 0;
  std::size_t nearby = 0;
  std::size_t runs = 0;  ///< A stroke is run once for each scene that it is near.
  double work = 0;
  std::vector<std::optional<double>> work_of_a_stroke;  ///< For each scene that has any.
};

/// The one pass over the file. It finds any bad row before time is spent, and keeps no more than a run may simulate.
StormCensus sort_strokes(const StrokeFile& file, const Study& study, const std::vector<Scene>& scenes, double radius_m,
                         const transient::Experiment& experiment, NearStrokes& kept, const Feedback& feedback) {
  const SceneFinder finder(scenes, study.crs, radius_m);
  const auto rows = static_cast<double>(file.about().count.value_or(0));
  StormCensus census;
  census.work_of_a_stroke.resize(scenes.size());
  census.in_cloud = file.for_each([&](const LocatedStroke& stroke) {
    if (census.strokes++ % 256 == 0)
      feedback.report("Reading the strokes", rows > 0 ? std::min(1.0, static_cast<double>(census.strokes) / rows) : 0);
    const std::size_t runs_before = census.runs;
    finder.for_each_near(stroke.place, [&](Index scene, Point metres) {
      std::optional<double>& work = census.work_of_a_stroke[scene];
      if (!work) {
        feedback.throw_if_cancelled();
        work = experiment.work_for(mesh_of(study.model, scenes[scene], experiment));
      }
      census.work += *work;
      ++census.runs;
      if (census.work <= max_work) kept.add(scene, {metres, stroke.peak_ka}, stroke.number);
    });
    if (census.runs == runs_before) return;
    ++census.nearby;
    if (census.work <= max_work) kept.add(stroke);
  });
  kept.finish();
  return census;
}

}  // namespace

Outcome replay_storm(const Request& request, const Study& study, const transient::Experiment& experiment,
                     OutputFile* output) {
  const StrokeFile file(request, study.crs);
  if (output != nullptr) output->protect(file.about().files);
  const std::vector<Scene> scenes = scenes_of(study, request.arguments.text("line"));
  const double radius_m = 1000 * request.arguments.number("radius-km");

  NearStrokes kept(output);
  const auto [strokes, in_cloud, nearby, runs, work, work_of_a_stroke] =
      sort_strokes(file, study, scenes, radius_m, experiment, kept, request.feedback.part(0.1, 0.2));
  if (nearby == 0) {
    throw InputError("{}: none of its {} is within {:g} km of the plant. Check its CRS, or raise {}.{}",
                     file.about().name, count_of(strokes, "stroke"), radius_m / 1000, OptionName("radius-km"),
                     in_cloud_text(in_cloud));
  }
  check_work(work, static_cast<double>(nearby));

  SurgeRecord record(request, study, output);
  std::vector<std::pair<std::size_t, Index>> direct;  // a stroke's number, and the scene that it hits
  const double share_of_a_run = 0.75 / static_cast<double>(runs);
  double done = 0;
  for (Index i = 0; i < scenes.size(); ++i) {
    if (!work_of_a_stroke[i]) continue;
    const transient::Mesh mesh = mesh_of(study.model, scenes[i], experiment);
    transient::Storm storm(mesh, experiment, on_all_threads, request.feedback);
    kept.for_each(i, [&](const transient::Stroke& stroke, std::size_t number) {
      request.feedback.report("Simulating", 0.2 + share_of_a_run * done++);
      if (!storm.add(stroke, number)) direct.emplace_back(number, i);
    });
    record.add_peaks(mesh, storm.finish());
  }
  std::sort(direct.begin(), direct.end());
  kept.for_each([&](const LocatedStroke& stroke) {
    request.feedback.throw_if_cancelled();
    const auto after = std::upper_bound(direct.begin(), direct.end(), std::pair(stroke.number, no_index));
    const bool hits = after != direct.begin() && std::prev(after)->first == stroke.number;
    record.add_stroke(stroke, hits ? scenes[std::prev(after)->second].area->exchange_id : "");
  });

  Outcome outcome = record.finish(fmt::format("{} of {} fell within {:g} km of the plant.", grouped(nearby),
                                              count_of(strokes, "stroke"), radius_m / 1000) +
                                  in_cloud_text(in_cloud));
  outcome.warn(file.doubts());
  outcome.json["in_cloud"] = in_cloud;
  outcome.json["strokes"] = strokes;
  outcome.json["strokes_near"] = nearby;
  return outcome;
}

}  // namespace surgeline
