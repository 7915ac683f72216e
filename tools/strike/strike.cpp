#include "tools/catalogue.h"
#include "tools/option/shared_options.h"
#include "tools/run/study_spec.h"
#include "tools/run/tool.h"
#include "tools/run/verdicts.h"
#include "tools/strike/runs.h"

namespace surgeline {
namespace {

Outcome strike(const Request& request) {
  const Arguments& arguments = request.arguments;
  if (int{arguments.given("at")} + int{request.has("strokes")} + int{arguments.given("years")} != 1) {
    throw InputError("The strokes are needed once. Give one of {}, {} and {}.", OptionName("at"), OptionName("strokes"),
                     OptionName("years"));
  }
  const transient::Experiment experiment = experiment_of(request);
  const auto output = arguments.given("output") ? request.output() : nullptr;
  const Study study = study_of(request, output.get(), request.feedback.part(0, 0.1));
  const auto run = arguments.given("at") ? strike_once : arguments.given("years") ? simulate_years : replay_storm;
  Outcome outcome = run(request, study, experiment, output.get());
  warn_of_errors(study, outcome);
  return outcome;
}

Options stroke_options() {
  return {{.name = "at", .type = OptionType::point, .help = "One stroke at: X,Y in the network's CRS"},
          number_option("peak-ka", "Peak current of one stroke (kA)", "30", -1000, 1000),
          {.name = "probe", .type = OptionType::point, .help = "Waveform at: X,Y near a cable"},
          {.name = "strokes",
           .type = OptionType::layer,
           .help = "Or a storm: strokes with their position, time and peak current"},
          {.name = "strokes-field", .help = "Peak current field: found by its name if not given"},
          advanced({.name = "strokes-unit",
                    .type = OptionType::choice,
                    .help = "Unit of that field",
                    .fallback = "ka",
                    .choices = {"ka", "a"}}),
          number_option("years", "Or years of random strokes: around one line", "", 1e-3, 1e7),
          {.name = "seed", .type = OptionType::integer, .help = "Seed", .fallback = "1", .min = 0, .max = 2e9},
          advanced(number_option("median-ka", "Median of the random currents (kA)", "30", 0.1, 300)),
          advanced(number_option("sigma", "Standard deviation of their logarithm", "0.55", 0, 2)),
          {.name = "line", .help = "Take this line alone: its line_id; the longest, for random strokes, if not given"},
          advanced(number_option("radius-km", "Farthest stroke that counts (km)", "10", 0.1, 200))};
}

Options model_options() {
  return {
      choice_option<transient::Waveform>("waveform", "Waveform of the current"),
      number_option("front-us", "Time to its peak (µs)", "5", 0.05, 1000),
      number_option("end-us", "Time to zero, of a triangle (µs)", "80", 0.1, 1e4),
      advanced(number_option("half-us", "Time to half, of the others (µs)", "75", 0.1, 1e4)),
      advanced(number_option("speed-m-us", "Speed of the return stroke (m/µs)", "100", 10, 299)),
      advanced(number_option("channel-km", "Height of the channel (km)", "4", 0.05, 20)),
      advanced(
          {.name = "heidler",
           .help = "Two Heidler terms: for each, its current, τ1 and τ2 in µs; their sum is scaled to the peak current",
           .fallback = "10.7,0.25,2.5;6.5,2.1,230"}),
      advanced(number_option("decay-km",
                             "Height over which the current falls by a factor of e (km): it does not fall if not given",
                             "", 0.05, 1000)),
      number_option("height-m", "Height of the wire (m)", "5", 0.5, 50),
      advanced(number_option("diameter-mm", "Diameter of the wire (mm)", "10", 0.1, 1000)),
      advanced(number_option("load-ohm", "Load to earth at each start and end (Ω): open if not given", "", 0, 1e12)),
      advanced(number_option("clamp-v", "Voltage at which an SPD clamps (V)", "500", 0, 1e6)),
      advanced(number_option("spd-earth-ohm", "Earth assumed for an SPD that has none (Ω)", "20", 0, 1e6)),
      advanced(number_option("wire-ohm-km", "Resistance of the wire (Ω/km)", "0", 0, 1e4)),
      advanced({.name = "ground-loss", .type = OptionType::flag, .help = "Loss in the ground return"}),
      advanced(number_option(
          "neighbour-m", "Distance to an earthed neighbour (m): such as a messenger or a neutral; none if not given",
          "", 0.005, 100)),
      advanced(number_option("neighbour-earth-ohm", "Each earth of that neighbour (Ω)", "30", 0, 1e6)),
      advanced(number_option("neighbour-span-m", "Distance between its earths (m)", "300", 1, 1e6)),
      advanced({.name = "pair-voltage",
                .type = OptionType::flag,
                .help = "Voltage between pairs and shield: on shielded cable, in place of the shield's to earth"}),
      {.name = "perfect-ground", .type = OptionType::flag, .help = "Perfect ground: instead of the resistivity"},
      advanced(number_option("permittivity", "Relative permittivity of lossy ground", "10", 1, 81)),
      advanced({.name = "terms",
                .help = "Field terms: any of static, induction and radiation, separated by commas; all if not given"}),
      advanced({.name = "fields", .help = "Field components: vertical or horizontal; both if not given"}),
      advanced(number_option("step-m", "Length of a cell (m): 10, or less for a front under 3.3 µs, if not given", "",
                             0.1, 500)),
      advanced(
          number_option("duration-us", "Time simulated (µs): until the surge has passed if not given", "", 0.1, 1e5))};
}

}  // namespace

Tool strike_tool() {
  return {
      .name = "strike",
      .title = "Simulate lightning strokes",
      .group = "Companion methods",
      .help =
          "Simulates the surge that a nearby stroke induces on the mapped overhead plant, with its bends, branches, "
          "earths and SPDs, and maps the peak voltage against the withstand. It can replay a storm from a "
          "lightning-location export, or draw years of random strokes and set the outcome beside K.46's estimate.",
      .example = "strike network.gpkg --at 500900,7200500 --peak-ka 30 --resistivity 400 -o surge.gpkg",
      .options = plant_options() + stroke_options() + model_options() +
                 all_advanced(resistivity_options() + flash_options()) + Options{figure_option()} +
                 output_options("Map", {"gpkg"}, false),
      .layers = {{"strokes"}, {"places"}, {"peaks"}, {"waveforms", false}},
      .figures = {"places_over_withstand", "direct_strike_count"},
      .run = strike};
}

}  // namespace surgeline
