#include <set>

#include "report/figure/plot.h"
#include "text/words.h"
#include "tools/strike/runs.h"
#include "tools/strike/surge_record.h"

namespace surgeline {
namespace {

using namespace transient;

/// A stroke this far away is a mistake in its coordinates.
constexpr double absurd_m = 500'000;
/// The starts and ends whose waveforms are kept, the most stressed first.
constexpr std::size_t max_waveforms = 200;

/// The waveform to plot: the probe's, or else the most stressed place's.
struct Plotted {
  double merit = -INFINITY;
  std::string title;
  Polyline points;
};

void simulate(const Request& request, const Model& model, const Scene& scene, const Mesh& mesh,
              const Experiment& experiment, const transient::Stroke& stroke, SurgeRecord& record, Plotted& plotted) {
  const Simulator simulator(mesh, experiment);
  Damage damage{.peak_v = simulator.run(stroke, {}, request.feedback).peak_v};
  damage.worst_stroke.assign(mesh.nodes.size(), 1);
  const auto stress = [&](Index node) { return damage.peak_v[node] / (1000 * mesh.nodes[node].withstand_kv); };
  for (Index node = 0; node < mesh.nodes.size(); ++node) damage.strokes_over.push_back(stress(node) > 1 ? 1 : 0);
  record.add_peaks(mesh, damage);

  std::vector<Terminal> probes = mesh.terminals;
  std::stable_sort(probes.begin(), probes.end(),
                   [&](const Terminal& a, const Terminal& b) { return stress(a.node) > stress(b.node); });
  std::set<std::string> named;
  std::erase_if(probes, [&](const Terminal& probe) { return !named.insert(probe.id).second; });
  probes.resize(std::min(probes.size(), max_waveforms));
  Plotted own{stress(probes.front().node), probes.front().id};
  if (request.arguments.given("probe")) {
    const Point at = scene.plane.to_metres(point_of(request.arguments, "probe"));
    const auto [cell, away_m] = nearest_cell(mesh, at);
    if (cell == no_index)
      throw InputError("{} is not on the earth. Give X,Y in the network's CRS.", OptionName("probe"));
    const MeshNode& node = mesh.nodes[cell];
    const bool at_start = nearest_on_segment(mesh.nodes[node.parent].metres, node.metres, at).first < 0.5;
    probes.insert(probes.begin(), {"probe", at_start ? node.parent : cell});
    own = {-away_m, "the probe, on cable " + model.plant.cables[node.cable].id};
  }
  std::vector<Index> nodes(probes.size());
  std::transform(probes.begin(), probes.end(), nodes.begin(), [](const Terminal& probe) { return probe.node; });
  const Surge surge = simulator.run(stroke, nodes, request.feedback);
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const Polyline waveform = thinned_waveform(surge.waveforms_v[i], surge.start_us, simulator.step_us());
    if (i == 0) own.points = waveform;
    if (i > 0 || !request.arguments.given("probe")) record.add_waveform(probes[i].id, waveform);
  }
  if (own.merit > plotted.merit) plotted = std::move(own);
}

}  // namespace

Outcome strike_once(const Request& request, const Study& study, const Experiment& experiment, OutputFile* output) {
  const Arguments& arguments = request.arguments;
  const LocatedStroke located{1, point_of(arguments, "at"), arguments.number("peak-ka")};
  std::vector<Scene> scenes = scenes_of(study, arguments.text("line"));
  const auto away_m = [&](const Scene& scene) { return scene.distance_m(scene.plane.to_metres(located.place)); };
  double nearest_m = INFINITY;
  for (const Scene& scene : scenes) nearest_m = std::min(nearest_m, away_m(scene));
  if (nearest_m > absurd_m) {
    throw InputError("{} {} is over {:g} km from the plant. Give easting or longitude first, in the network's CRS, {}.",
                     OptionName("at"), arguments.text("at"), absurd_m / 1000, study.crs.name());
  }
  const double radius_m = std::max(nearest_m, 1000 * arguments.number("radius-km"));
  const std::size_t left_out = std::erase_if(scenes, [&](const Scene& scene) { return away_m(scene) > radius_m; });

  SurgeRecord record(request, study, output);
  Plotted plotted;
  std::string hit;
  double done = 0;
  for (const Scene& scene : scenes) {
    request.feedback.report("Simulating", 0.3 + 0.6 * done++ / static_cast<double>(scenes.size()));
    const Mesh mesh = mesh_of(study.model, scene, experiment);
    const transient::Stroke stroke{scene.plane.to_metres(located.place), located.peak_ka};
    if (is_direct(mesh, experiment.wiring, stroke.metres, stroke.peak_ka)) {
      hit = scene.area->exchange_id;
    } else {
      simulate(request, study.model, scene, mesh, experiment, stroke, record, plotted);
    }
  }
  record.add_stroke(located, hit);
  const bool probed = arguments.given("probe") && !plotted.points.empty();
  if (probed) record.add_waveform("probe", plotted.points);

  std::string lead = hit.empty()
                         ? fmt::format("A stroke of {:g} kA over {} ground.", located.peak_ka,
                                       experiment.permittivity ? "lossy" : "perfect")
                         : fmt::format("This is a direct strike on the plant of {}, which is outside the model.", hit);
  if (left_out > 0)
    lead += fmt::format(" Left out, as farther than {} km: {}.", figure(radius_m / 1000),
                        count_of(left_out, "exchange area"));
  Outcome outcome = record.finish(lead);
  outcome.json["areas_left_out"] = left_out;
  outcome.json["step_m"] = experiment.wiring.step_m;
  outcome.json["step_us"] = experiment.step_us();
  if (plotted.points.empty()) return outcome;
  for (const Point sample : probed ? plotted.points : Polyline())
    outcome.json["probe"].push_back({{"time_us", sample.x}, {"voltage_v", sample.y}});
  for (Point& sample : plotted.points) sample.y /= 1000;
  outcome.figure =
      plot("Voltage against time",
           {{{"Time from the stroke's start (µs)"}, {"Voltage (kV)"}, {{"at " + plotted.title, plotted.points}}}});
  return outcome;
}

}  // namespace surgeline
