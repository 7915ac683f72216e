#include "core/network/sectioner.h"
#include "core/network/verdict.h"
#include "gis/io/overlap.h"
#include "report/figure/plot.h"
#include "text/words.h"
#include "tools/strike/runs.h"
#include "tools/strike/surge_record.h"

namespace surgeline {
namespace {

constexpr std::array levels_kv{0.3,  0.5,  1.0,  1.5,  2.0,  3.0,  5.0,   7.0,
                               10.0, 15.0, 20.0, 30.0, 50.0, 70.0, 100.0, 200.0};

struct Counts {
  std::array<std::size_t, levels_kv.size()> over{};
  /// Those from the outer fifth of the radius. Where they are many, strokes beyond it would have counted too.
  std::array<std::size_t, levels_kv.size()> from_the_rim{};
};

std::string longest_line(const Model& model) {
  std::pair<double, std::string> longest;
  for (const Area& area : model.feed.areas) {
    std::vector<double> chainage_m;
    for (const Step& step : area.steps) {
      chainage_m.push_back(step.edge == no_index ? 0
                                                 : chainage_m[step.parent] + model.network.edges[step.edge].length_m());
    }
    for (const Ending& ending : area.endings) longest = std::max(longest, {chainage_m[ending.step], ending.line_id});
  }
  return longest.second;
}

/// `k46_at` gives eq. 1 for a voltage in kV.
void compare_with_standard(const Counts& counts, double years, const std::function<double(double)>& k46_at,
                           Outcome& outcome) {
  TextTable table{.header = {"Over kV", "Surges", "A year", "95 % from", "to", "K.46 eq. 1", "Ratio", "K.46 is"}};
  Series simulated{"simulated", {}, {blue, 1.8}, true};
  Series low{"95 % limits", {}, {blue, 0.8, true}};
  Series high{"", {}, low.stroke};
  Series standard{"K.46 eq. 1", {}, {orange, 1.8}};
  outcome.json["exceedance"] = Json::array();
  for (std::size_t i = 0; i < levels_kv.size(); ++i) {
    const double kv = levels_kv.at(i);
    const std::size_t count = counts.over.at(i);
    const double rate = static_cast<double>(count) / years;
    const auto [least, most] = transient::poisson_limits(count);
    const double k46 = k46_at(kv);
    const bool complete = 20 * counts.from_the_rim.at(i) <= count;
    const char* verdict = k46 < least / years  ? "lower"
                          : !complete          ? "not comparable"
                          : k46 > most / years ? "higher"
                                               : "within the limits";
    outcome.json["exceedance"].push_back({{"voltage_v", 1000 * kv},
                                          {"surges", count},
                                          {"per_year", rate},
                                          {"low_per_year", least / years},
                                          {"high_per_year", most / years},
                                          {"k46_per_year", k46},
                                          {"complete", complete},
                                          {"k46_is", verdict}});
    table.rows.push_back({figure(kv), grouped(count), figure(rate), figure(least / years), figure(most / years),
                          figure(k46), figure(rate / k46, 2),
                          verdict + std::string(complete ? "" : "; the radius cuts the count short")});
    for (const auto& [series, value] :
         {std::pair(&simulated, rate), {&low, least / years}, {&high, most / years}, {&standard, k46}}) {
      series->points.push_back({kv, value});
    }
  }
  outcome.document.table(table);
  outcome.figure = plot(
      "Surges a year against voltage",
      {{{"Voltage at the line's end (kV)", true}, {"Surges a year above it", true}, {simulated, low, high, standard}}});
}

}  // namespace

Outcome simulate_years(const Request& request, const Study& study, const transient::Experiment& experiment,
                       OutputFile* output) {
  const Arguments& arguments = request.arguments;
  const Model& model = study.model;
  const std::string line_id = arguments.given("line") ? arguments.text("line") : longest_line(model);
  const Scene scene = scenes_of(study, line_id).front();
  const Changes none;
  const SectionedLine line = Sectioner(model, *scene.area, none).line(scene.area->endings[scene.only]);
  if (!line.flash_density || !line.resistivity_ohm_m) {
    throw InputError("Line {}: {} needs {} along it, for the strokes and for K.46's eq. 1. Give it, or a fallback.",
                     line_id, OptionName("years"), line.flash_density ? Setting::resistivity : Setting::flash_density);
  }
  const transient::Mesh mesh = mesh_of(model, scene, experiment);
  const double radius_m = 1000 * arguments.number("radius-km");
  const auto& [low, high] = scene.metres;
  const transient::Climate climate{{{low.x - radius_m, low.y - radius_m}, {high.x + radius_m, high.y + radius_m}},
                                   *line.flash_density,
                                   arguments.number("years"),
                                   arguments.number("median-ka"),
                                   arguments.number("sigma"),
                                   static_cast<std::uint64_t>(arguments.number("seed"))};
  check_work(climate.expected_strokes() * experiment.work_for(mesh), climate.expected_strokes());

  Counts counts;
  const Index end = mesh.terminals.back().node;
  transient::Storm storm(mesh, experiment, on_all_threads, request.feedback,
                         [&](const transient::Stroke& stroke, const std::vector<float>& peak_v) {
                           for (std::size_t i = 0; i < levels_kv.size() && peak_v[end] > 1000 * levels_kv.at(i); ++i) {
                             ++counts.over.at(i);
                             if (scene.distance_m(stroke.metres) > 0.8 * radius_m) ++counts.from_the_rim.at(i);
                           }
                         });
  SurgeRecord record(request, study, output);
  std::size_t strokes = 0;
  double drawn = 0;
  transient::draw_strokes(climate, [&](const transient::Stroke& stroke) {
    request.feedback.report("Simulating", 0.1 + 0.85 * std::min(1.0, ++drawn / climate.expected_strokes()));
    if (scene.distance_m(stroke.metres) > radius_m || storm.add(stroke, ++strokes)) return;
    record.add_stroke({strokes, scene.plane.from_metres(stroke.metres), stroke.peak_ka}, scene.area->exchange_id);
  });
  record.add_peaks(mesh, storm.finish());

  Outcome outcome =
      record.finish(fmt::format("Line {} taken alone, {:.0f} m long: {} in {:g} years, within {:g} km.", line_id,
                                line.length_m(), count_of(strokes, "stroke"), climate.years, radius_m / 1000));
  Criteria criteria;
  criteria.spd_earth_ohm = experiment.wiring.spd_earth_ohm;
  const k46::Arrival arriving = assess_line(line, criteria).exposures.back().downstream;
  const double exposure_km =
      experiment.wiring.pair_voltage ? arriving.km() : arriving.to_earth_km * arriving.protection;
  outcome.json.update(
      {{"line_id", line_id}, {"years", climate.years}, {"strokes", strokes}, {"k46_exposure_km", exposure_km}});
  outcome.document.heading("Surges a year at the line's end");
  compare_with_standard(
      counts, climate.years,
      [&](double kv) {
        return k46::damages_per_year({*line.flash_density, *line.resistivity_ohm_m}, exposure_km, kv);
      },
      outcome);
  if (experiment.wiring.load_ohm)
    outcome.warnings.emplace_back(
        fmt::format("K.46 takes a line's ends to be open, and {} loads them, so the two differ for that reason too.",
                    OptionName("load-ohm")));
  return outcome;
}

}  // namespace surgeline
