#include "report/figure/plot.h"
#include "report/figure/sketches.h"
#include "report/summary/summary.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"
#include "tools/run/tool.h"
#include "tools/shielding/calculator.h"
#include "tools/shielding/shielding_map.h"

namespace surgeline {
namespace {

void add_conductors(const shielding::Arrangement& conductors, const std::vector<double>& shares, double current_ka,
                    Outcome& outcome) {
  TextTable table{.header = {"Conductor", "Share as solved", fmt::format("kA of {:g}", current_ka)}};
  for (std::size_t i = 0; i < shares.size(); ++i) {
    outcome.json["conductors"].push_back(
        {{"name", conductors[i].name}, {"share", shares[i]}, {"current_ka", shares[i] * current_ka}});
    table.rows.push_back({conductors[i].name, fmt::format("{:.4f}", shares[i] + 1e-12),
                          fmt::format("{:.2f}", shares[i] * current_ka + 1e-9)});
  }
  outcome.document.table(table);
  outcome.figure = cross_section(conductors, shares);
}

/// The factor of a circuit, against the one quantity that the planner can most easily change.
std::string trend(const std::string& kind, Arguments arguments, std::optional<double> factor) {
  const bool earth = kind == "refraction";
  const OptionName option = earth ? OptionName("earth-ohm") : OptionName("length-km");
  const auto given = arguments.maybe_number(option);
  const double reach = std::min(given.value_or(0) > 0 ? 3 * *given : 100, 1e4);
  Series curve;
  for (int i = 0; i <= 60; ++i) {
    arguments.set(option, fmt::format("{}", reach * i / 60));
    curve.points.push_back({reach * i / 60, calculate_shielding(kind, arguments).standard.value_or(NAN)});
  }
  Series point{"this case", {{given.value_or(0), given ? factor.value_or(NAN) : NAN}}, {orange}, true};
  return plot(
      "The factor's trend",
      {{{earth ? "Earth (Ω)" : "Length (km)"}, {earth ? "Refraction factor" : "Shielding factor"}, {curve, point}}});
}

Outcome mean_radius(const Arguments& arguments) {
  Outcome outcome;
  shielding::Arrangement conductors;
  if (arguments.given("conductors")) {
    conductors = read_conductors(arguments.text("conductors"));
  } else if (arguments.given("bar-height-mm")) {
    conductors = {
        {"bar", {}, shielding::rectangle_radius(arguments.number("bar-width-mm"), arguments.number("bar-height-mm"))}};
  } else if (arguments.given("wire-radius-mm")) {
    conductors = shielding::pair_of(arguments.number("cable-radius-mm"), "wire", arguments.number("wire-radius-mm"),
                                    arguments.number("distance-mm"));
  } else {
    conductors = {{"cable", {}, arguments.number("cable-radius-mm")}};
  }
  const double radius_mm = shielding::geometric_mean_radius(conductors);
  outcome.json["gmr_mm"] = radius_mm;
  outcome.document.paragraph(
      fmt::format("The geometric mean radius is {} mm (K.101 Table A.1).", figure(radius_mm, 4)));
  outcome.figure = cross_section(conductors, {});
  return outcome;
}

Outcome shielding_of(const Request& request) {
  const Arguments& arguments = request.arguments;
  const std::string kind = arguments.text("kind");
  if (arguments.given("output") != (kind == "map")) {
    throw InputError("{} goes with the kind map, and only with it. Give both, or neither.", OptionName("output"));
  }
  if (kind == "map") return map_shielding(request);
  if (kind == "gmr") return mean_radius(arguments);
  Outcome outcome;
  if (kind == "solve") {
    if (!arguments.given("conductors"))
      throw InputError("{} is missing. Give a TOML file of [[conductor]] entries.", OptionName("conductors"));
    const shielding::Arrangement conductors = read_conductors(arguments.text("conductors"));
    const std::vector<double> shares = shielding::current_shares(conductors);
    outcome.json["solved_factor"] = shares.front();
    add_conductors(conductors, shares, arguments.number("current-ka"), outcome);
    return outcome;
  }

  const Shielding found = calculate_shielding(kind, arguments);
  outcome.json = {{"shielding_factor", or_null(found.standard)}, {"source", "K.101 " + found.source}};
  if (!found.standard)
    outcome.warnings.push_back("K.101 " + found.source + " is outside its range here, and gives no factor.");
  std::string text = fmt::format("The {} factor is {} by K.101 {}", kind == "refraction" ? "refraction" : "shielding",
                                 figure_or_dash(found.standard, 4), found.source);
  if (found.shares.empty()) {
    if (kind == "refraction") outcome.json["refraction_factor"] = or_null(found.standard);
    outcome.document.paragraph(text + ".");
    outcome.figure = trend(kind, arguments, found.standard);
    return outcome;
  }
  outcome.json["solved_factor"] = found.shares.front();
  outcome.document.paragraph(
      fmt::format("{}, and {:.4f} as solved for equal flux linkage.", text, found.shares.front() + 1e-12));
  add_conductors(found.conductors, found.shares, arguments.number("current-ka"), outcome);
  return outcome;
}

}  // namespace

Tool shielding_tool() {
  return {
      .name = "shielding",
      .title = "Shielding factors (K.101)",
      .group = "Companion methods",
      .help =
          "Gives the share of a lightning current that a cable carries beside a guard wire, on a tower or in a tray, "
          "both by ITU-T K.101's equation and as solved. Other kinds give the refraction at an earth, a cable "
          "shield's factor, a geometric mean radius, and the shares in any arrangement. The kind map reads the "
          "dimensions from the fields of cables and sites.",
      .example = "shielding guard-wire --cable-radius-mm 10 --wire-radius-mm 3 --distance-mm 300",
      .options = Options{{.name = "kind",
                          .type = OptionType::choice,
                          .help = "Kind",
                          .choices = {"guard-wire", "tubular-tower", "three-leg-tower", "four-leg-tower", "ladder-tray",
                                      "refraction", "cable-shield", "gmr", "solve", "map"},
                          .required = true,
                          .positional = true}} +
                 shielding_dimensions() +
                 Options{{.name = "conductors",
                          .type = OptionType::file,
                          .help = "Conductors: a file of them, for solve and gmr",
                          .choices = {"toml"}},
                         number_option("current-ka", "Stroke current to share (kA)", "100", 0, 1000)} +
                 all_advanced(plant_options()) + Options{figure_option()} + output_options("Map", {"gpkg"}, false),
      .layers = {{"towers"}, {"cables"}},
      .figures = {"shielding_factor", "solved_factor", "gmr_mm"},
      .run = shielding_of};
}

}  // namespace surgeline
