#include <boost/math/constants/constants.hpp>

#include "gis/io/gdal.h"
#include "report/figure/plot.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"
#include "tools/run/tool.h"
#include "tools/sheath/case_file.h"

namespace surgeline {
namespace {

constexpr std::size_t max_table_rows = 120;

/// From 0 to 360°, as the paper prints them.
double phase_deg(sheath::Complex value) {
  return std::fmod(std::arg(value) / boost::math::double_constants::degree + 360, 360);
}

Json json_of(const sheath::Station& at) {
  return {{"km", std::round(at.km * 1e9) / 1e9},
          {"emf_v_km", std::abs(at.emf_v_km)},
          {"voltage_v", std::abs(at.voltage_v)},
          {"voltage_phase_deg", phase_deg(at.voltage_v)},
          {"current_a", std::abs(at.current_a)},
          {"current_phase_deg", phase_deg(at.current_a)},
          {"resistance_ohm_km", at.surface_ohm_km.real()},
          {"reactance_ohm_km", at.surface_ohm_km.imag()},
          {"nominal_screening_factor", std::abs(at.nominal_screening)},
          {"nominal_screening_phase_deg", phase_deg(at.nominal_screening)},
          {"screening_factor", at.screening ? Json(std::abs(*at.screening)) : Json()},
          {"screening_phase_deg", at.screening ? Json(phase_deg(*at.screening)) : Json()}};
}

Outcome sum_up(const SheathCase& read, const sheath::Solution& solution) {
  TextTable table{.header = {"km", "U (V)", "phase", "I (A)", "phase", "R_k", "X_k", "k_N", "k"}};
  const Axis along{"Distance (km)"};
  std::vector<Panel> panels{{along, {"Sheath voltage (V)"}, {{}}},
                            {along, {"Sheath current (A)"}, {{}}},
                            {along, {"Screening factor"}, {{"k, actual"}, {"k_N, nominal", {}, {orange, 1.4, true}}}}};
  Json profile = Json::array();
  double highest_v = 0;
  double highest_a = 0;
  for (const sheath::Station& at : solution.profile) {
    const double volts = std::abs(at.voltage_v);
    const double amperes = std::abs(at.current_a);
    highest_v = std::max(highest_v, volts);
    highest_a = std::max(highest_a, amperes);
    panels[0].series[0].points.push_back({at.km, volts});
    panels[1].series[0].points.push_back({at.km, amperes});
    panels[2].series[0].points.push_back({at.km, at.screening ? std::abs(*at.screening) : NAN});
    panels[2].series[1].points.push_back({at.km, std::abs(at.nominal_screening)});
    if (profile.size() % (solution.profile.size() / max_table_rows + 1) == 0 || &at == &solution.profile.back()) {
      const auto phase = [](sheath::Complex value) {
        return std::abs(value) < 5e-4 ? "–" : fmt::format("{:.1f}", phase_deg(value));
      };
      table.rows.push_back(
          {fmt::format("{:.2f}", at.km), fmt::format("{:.3f}", volts), phase(at.voltage_v),
           fmt::format("{:.3f}", amperes), phase(at.current_a), fmt::format("{:.3f}", at.surface_ohm_km.real()),
           fmt::format("{:.3f}", at.surface_ohm_km.imag()), fmt::format("{:.4f}", std::abs(at.nominal_screening)),
           at.screening ? fmt::format("{:.4f}", std::abs(*at.screening)) : "–"});
    }
    profile.push_back(json_of(at));
  }

  Outcome outcome{.json = {{"length_km", read.problem.length_km()},
                           {"frequency_hz", read.frequency_hz},
                           {"total_emf_v", std::abs(solution.total_emf_v)},
                           {"pair_emf_v", std::abs(solution.pair_emf_v)},
                           {"pair_emf_phase_deg", phase_deg(solution.pair_emf_v)},
                           {"highest_voltage_v", highest_v},
                           {"highest_current_a", highest_a},
                           {"outside_curve", solution.outside_curve},
                           {"iterations", solution.iterations},
                           {"profile", std::move(profile)}}};
  outcome.document
      .paragraph(fmt::format("Of {} V induced over {} km, {} V is left on the pairs. The sheath reaches {} V to earth, "
                             "and carries up to {} A.",
                             figure(std::abs(solution.total_emf_v), 4), figure(read.problem.length_km()),
                             figure(std::abs(solution.pair_emf_v), 4), figure(highest_v, 4), figure(highest_a, 4)))
      .table(table);
  if (solution.outside_curve) {
    outcome.warnings.emplace_back(
        "Some current lies outside the measured surface impedance, which was held flat there.");
  }
  outcome.figure = plot("Voltage, current and screening along the sheath", panels);
  return outcome;
}

Outcome sheath_of(const Request& request) {
  const std::string path = request.arguments.text("case");
  const SheathCase read = read_sheath_case(path);
  sheath::Solution solution;
  try {
    solution = sheath::solve(read.problem, request.arguments.number("step-km"), request.feedback);
  } catch (const InputError& error) {
    throw InputError("{}: {}", display_name(path), error.what());
  }

  return sum_up(read, solution);
}

}  // namespace

Tool sheath_tool() {
  return {.name = "sheath",
          .title = "Armoured sheath beside a power line",
          .group = "Companion methods",
          .help =
              "Solves the voltage and current along a steel-armoured sheath, whose impedance depends on its current, "
              "under a given e.m.f. and earthing. Gives the screening factors, and the e.m.f. that is left on the "
              "pairs. If the solution does not converge, there is no result.",
          .example = "sheath case.toml --step-km 0.2",
          .options = {{.name = "case",
                       .type = OptionType::file,
                       .help = "Case: the cable, its earths and its exposure",
                       .choices = {"toml"},
                       .required = true,
                       .positional = true},
                      number_option("step-km", "Step of the profile (km)", "0.1", 1e-4, 1e4),
                      figure_option(),
                      overwrite_option()},
          .figures = {"pair_emf_v", "highest_voltage_v", "highest_current_a"},
          .run = sheath_of};
}

}  // namespace surgeline
