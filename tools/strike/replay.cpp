#include "gis/io/overlap.h"
#include "text/words.h"
#include "tools/strike/runs.h"
#include "tools/strike/surge_record.h"

namespace surgeline {

Outcome replay_storm(const Request& request, const Study& study, const transient::Experiment& experiment,
                     OutputFile* output) {
  const StrokeFile file(request, study.crs);
  if (output != nullptr) output->protect(file.about().files);
  const std::vector<Scene> scenes = scenes_of(study, request.arguments.text("line"));
  const double radius_m = 1000 * request.arguments.number("radius-km");
  const auto is_near = [&](const Scene& scene, const LocatedStroke& stroke) {
    return scene.distance_m(scene.plane.to_metres(stroke.place)) <= radius_m;
  };

  // A first pass finds the size of the run, and any bad row, before time is spent.
  std::vector<double> counts(scenes.size());
  std::size_t strokes = 0;
  std::size_t nearby = 0;
  const std::size_t in_cloud = file.for_each([&](const LocatedStroke& stroke) {
    request.feedback.report("Reading the strokes", 0.1);
    bool counted = false;
    for (std::size_t i = 0; i < scenes.size(); ++i) {
      if (!is_near(scenes[i], stroke)) continue;
      ++counts[i];
      if (!std::exchange(counted, true)) ++nearby;
    }
    ++strokes;
  });
  if (nearby == 0) {
    throw InputError("{}: none of its {} is within {:g} km of the plant. Check its CRS, or raise {}.{}",
                     file.about().name, count_of(strokes, "stroke"), radius_m / 1000, OptionName("radius-km"),
                     in_cloud_text(in_cloud));
  }
  double work = 0;
  double runs = 0;
  for (std::size_t i = 0; i < scenes.size(); ++i) {
    if (counts[i] == 0) continue;
    const transient::Mesh mesh = mesh_of(study.model, scenes[i], experiment);
    work += counts[i] * experiment.work_for(mesh);
    runs += counts[i];
    check_work(work, static_cast<double>(nearby));
  }

  SurgeRecord record(request, study, output);
  std::map<std::size_t, std::string> direct;
  double done = 0;
  for (std::size_t i = 0; i < scenes.size(); ++i) {
    if (counts[i] == 0) continue;
    const Scene& scene = scenes[i];
    const transient::Mesh mesh = mesh_of(study.model, scene, experiment);
    transient::Storm storm(mesh, experiment, on_all_threads, request.feedback);
    file.for_each([&](const LocatedStroke& stroke) {
      if (!is_near(scene, stroke)) return;
      request.feedback.report("Simulating", 0.1 + 0.85 * done++ / runs);
      if (!storm.add({scene.plane.to_metres(stroke.place), stroke.peak_ka}, stroke.number))
        direct[stroke.number] = scene.area->exchange_id;
    });
    record.add_peaks(mesh, storm.finish());
  }
  file.for_each([&](const LocatedStroke& stroke) {
    if (std::none_of(scenes.begin(), scenes.end(), [&](const Scene& scene) { return is_near(scene, stroke); })) return;
    record.add_stroke(stroke, direct.contains(stroke.number) ? direct[stroke.number] : "");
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
