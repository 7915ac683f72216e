#include "report/figure/plot.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/loop/link_map.h"
#include "tools/option/shared_options.h"
#include "tools/run/study_spec.h"
#include "tools/run/tool.h"

namespace surgeline {
namespace {

Json json_of(const loop::Effects& effects, const Arguments& arguments) {
  return {{"mutual_inductance_uh", effects.mutual_inductance_uh},
          {"induced_voltage_v", effects.induced_voltage_v},
          {"gpr_voltage_v", effects.gpr_voltage_v},
          {"total_voltage_v", effects.total_voltage_v()},
          {"loop_current_a", effects.loop_current_a},
          {"induced_i2t_a2s", effects.induced_i2t_a2s},
          {"gpr_i2t_a2s", effects.gpr_i2t_a2s},
          {"i2t_a2s", effects.total_i2t_a2s},
          {"isolation", effects.total_voltage_v() > 1000 * arguments.number("isolation-kv") ? "breaks" : "holds"},
          {"fuse", effects.total_i2t_a2s > arguments.number("fuse-a2s") ? "blows" : "holds"}};
}

std::string against_angle(const std::function<loop::Effects(double)>& at, const Arguments& arguments) {
  const auto limit = [](const char* name, double value) {
    return Series{name, {{0, value}, {90, value}}, {orange, 1.2, true}};
  };
  Panel volts{{"Angle θ (°)"},
              {"Voltage (kV)"},
              {{"sum"},
               {"induced", {}, {green, 1.2}},
               {"ground rise", {}, {grey, 1.2}},
               limit("isolation", arguments.number("isolation-kv"))}};
  Panel heat{{"Angle θ (°)"}, {"I²t (A²s)", true}, {{"in the loop"}, limit("fuse", arguments.number("fuse-a2s"))}};
  for (int degrees = 0; degrees <= 90; degrees += 2) {
    const double angle = degrees;
    const loop::Effects effects = at(angle);
    volts.series[0].points.push_back({angle, effects.total_voltage_v() / 1000});
    volts.series[1].points.push_back({angle, effects.induced_voltage_v / 1000});
    volts.series[2].points.push_back({angle, effects.gpr_voltage_v / 1000});
    heat.series[0].points.push_back({angle, effects.total_i2t_a2s});
  }
  return plot("Voltage and I²t against the link's angle", {volts, heat});
}

Outcome calculate(const Request& request) {
  const Arguments& arguments = request.arguments;
  if (arguments.given("output"))
    throw InputError("{} is for a map. Give the network too, or remove it.", OptionName("output"));
  const double distance_m = arguments.number("distance-m");
  const loop::Stroke stroke = stroke_of(arguments);
  loop::Link link = link_of(arguments, arguments.number("width-m"));
  if (request.has("resistivity")) {
    const HazardSource soil = open_hazard(resistivity_of(request), Crs::wgs84());
    if (soil.sampler)
      throw InputError("{} must be a number here, since the link has no place. Give one, or give a network.",
                       OptionName("resistivity"));
    link.resistivity_ohm_m = soil.fallback;
  }
  const auto at = [&](double angle_deg) {
    return loop::effects_of(stroke, link, loop::distances_at(distance_m, link.width_m, angle_deg));
  };

  Outcome outcome;
  outcome.json = json_of(at(arguments.number("angle-deg")), arguments);
  outcome.json["inductance_uh"] = link.inductance_uh;
  outcome.json["peak_ka"] = stroke.coefficient_ka * stroke.peak_factor();
  outcome.json["coefficient_ka"] = stroke.coefficient_ka;
  TextTable table{.header = {""},
                  .rows = {{"M (µH)"},
                           {"Induced (V)"},
                           {"Ground rise (V)"},
                           {"Sum (V)"},
                           {"Loop current (A)"},
                           {"I²t (A²s)"},
                           {"Isolation"},
                           {"Fuse"}}};
  for (const auto& [name, angle_deg] :
       {std::pair("given", arguments.number("angle-deg")), {"worst", 0}, {"mid", 45}, {"best", 90}}) {
    const Json found = json_of(at(angle_deg), arguments);
    outcome.json["cases"][name] = found;
    table.header.push_back(fmt::format("{}, {:g}°", name, angle_deg));
    auto row = table.rows.begin();
    for (const char* key : {"mutual_inductance_uh", "induced_voltage_v", "gpr_voltage_v", "total_voltage_v",
                            "loop_current_a", "i2t_a2s", "isolation", "fuse"}) {
      (row++)->push_back(found[key].is_number() ? figure(found[key].get<double>(), 4) : found[key].get<std::string>());
    }
  }
  outcome.document.paragraph(
      fmt::format("The link sees {} V, so isolation of {} kV {}. It carries {} A²s, so a fuse of {} A²s {}.",
                  table.rows[3][1], arguments.text("isolation-kv"), table.rows[6][1], table.rows[5][1],
                  arguments.text("fuse-a2s"), table.rows[7][1]));
  outcome.document.table(table);
  if (!link.resistivity_ohm_m)
    outcome.document.paragraph(
        "With no resistivity given, the ends are taken not to be earthed, and see no ground potential rise.");
  outcome.figure = against_angle(at, arguments);
  return outcome;
}

Outcome loop_of(const Request& request) {
  const bool mapped = request.arguments.given("network") || !request.plant.cables.empty() ||
                      !request.settings.mapping.layers_of(Role::cables).empty();
  if (mapped && (request.arguments.given("distance-m") || request.arguments.given("width-m"))) {
    throw InputError("{} and {} are for one link, and a network gives its own. Remove one or the other.",
                     OptionName("distance-m"), OptionName("width-m"));
  }
  return mapped ? map_links(request) : calculate(request);
}

}  // namespace

Tool loop_tool() {
  return {
      .name = "loop",
      .title = "Nearby strike on a short link",
      .group = "Companion methods",
      .help =
          "Gives the induced voltage, ground potential rise, current and I²t that a nearby strike causes on a link "
          "between buildings, at the worst, middle and best angles, with verdicts on its isolation and fuse. Given "
          "a network, it maps the zone around each short link where a strike does damage, and the events a year.",
      .example = "loop --distance-m 100 --width-m 1.5 --height-m 2 --angle-deg 0 --steepness-ka-us 26",
      .options =
          Options{
              number_option("distance-m", "Distance S (m): from the strike to the link's near end", "", 0, 1e6),
              number_option("width-m", "Width W (m): between the link's ends", "", 0.01, 1e5),
              number_option("height-m", "Height h of the loop (m)", "3", 0.01, 1e3),
              number_option("angle-deg", "Angle θ (°): 0 for a link that points away from the strike", "0", 0, 180),
              number_option("steepness-ka-us", "Steepness of the stroke (kA/µs)", "40", 0, 1e4),
              number_option("peak-ka", "Current of the stroke (kA)", "30", 0, 1000),
              number_option("isolation-kv", "Isolation voltage (kV)", "1.5", 0.01, 1000),
              number_option("fuse-a2s", "Fuse rating (A²s)", "15", 1e-3, 1e9),
              number_option("longest-m", "Longest line to map (m)", "200", 1, 5000),
              advanced({.name = "current-is",
                        .type = OptionType::choice,
                        .help = "That current is: the wave's true peak, or the coefficient of its two exponentials",
                        .fallback = "peak",
                        .choices = {"peak", "coefficient"}}),
              advanced(number_option("tail-per-s", "Exponent a of the wave (1/s)", "10000", 1, 1e9)),
              advanced(number_option("front-per-s", "Exponent b of the wave (1/s)", "810000", 1, 1e10)),
              advanced(number_option("inductance-uh", "Inductance of the loop (µH): from its size if not given", "",
                                     1e-3, 1e9)),
              advanced(number_option("wire-radius-mm", "Radius of the link's cable (mm)", "2.5", 0.01, 1000)),
              advanced(number_option("resistance-ohm", "Resistance of the loop (Ω)", "0", 0, 1e6)),
              advanced(number_option(
                  "g-term", "G_TERM: the share of the stroke's current that passes through the earths", "0", 0, 1))} +
          all_advanced(plant_options() + resistivity_options() + flash_options()) + Options{figure_option()} +
          output_options("Map", {"gpkg"}, false),
      .layers = {{"links"}, {"zones"}},
      .figures = {"induced_voltage_v", "total_voltage_v", "loop_current_a", "i2t_a2s"},
      .run = loop_of};
}

}  // namespace surgeline
