#include "gis/geopackage/geopackage.h"
#include "gis/io/local_plane.h"
#include "gis/io/overlap.h"
#include "gis/run/shared_options.h"
#include "gis/run/study.h"
#include "gis/sheath/case_file.h"
#include "gis/sheath/power_lines.h"
#include "gis/style/palette.h"
#include "gis/text/words.h"
#include "gis/tools/catalogue.h"

namespace surgeline::gis {
namespace {

/// Metres of cable times points of the source.
constexpr double max_coupling_work = 5e10;

enum InductionLayer : std::size_t { line_ends, voltages, currents };

std::vector<Layer> induction_layers(double limit_v, double limit_a) {
  using enum FieldType;
  const Field status{"status", text, "Verdict"};
  const Field ratio{"limit_ratio", real, "Over the limit"};
  const Field cable{"cable_id", text, "Cable"};
  const auto classes = [](const std::string& limit, bool points) {
    const auto symbol = [points](const ColourClass& each, int level) {
      return points ? marker_symbol("circle", each.colour, 1 + 1.2 * each.width_mm, level)
                    : line_symbol(each.colour, each.width_mm, level, each.limit == 0);
    };
    std::vector<Rule> rules = class_rules("limit_ratio", ratio_classes(limit), symbol);
    rules.push_back({"Not assessed", R"("status" = 'no_data')", symbol({.colour = std::string(no_data_colour)}, 4)});
    return rule_renderer(rules);
  };
  const std::string volts = figure(limit_v) + " V";
  return {{"lines",
           Geometry::point,
           {{"line_id", text, "Line"},
            status,
            ratio,
            {"total_emf_v", real, "Induced e.m.f. (V)"},
            {"pair_emf_v", real, "E.m.f. inside the sheath (V)"},
            {"pair_voltage_v", real, "Pairs to earth at the end (V)"},
            {"sheath_voltage_v", real, "Highest sheath voltage (V)"},
            {"sheath_current_a", real, "Highest sheath current (A)"}},
           classes("the limit", true)},
          {"voltage",
           Geometry::line,
           {cable, status, ratio, {"voltage_v", real, "To earth (V)"}, {"emf_v_km", real, "E.m.f. (V/km)"}},
           classes(volts, false)},
          {"current",
           Geometry::line,
           {cable, status, ratio, {"current_a", real, "In the sheath (A)"}},
           classes(figure(limit_a) + " A", false)}};
}

sheath::Induction induction_of(const Arguments& arguments) {
  sheath::Induction induction;
  induction.frequency_hz = arguments.number("frequency-hz");
  induction.source_height_m = arguments.number("source-height-m");
  induction.cable_height_m = arguments.number("height-m");
  induction.sheath_radius_m = arguments.number("sheath-radius-mm") / 1000;
  induction.leakage_s_km = arguments.number("leakage-s-km");
  if (!arguments.given("case")) return induction;
  const SheathCase read = read_sheath_case(arguments.text("case"), true);
  if (arguments.given("frequency-hz") && std::abs(read.frequency_hz / induction.frequency_hz - 1) > 0.01) {
    throw InputError("--case was measured at {:g} Hz, and --frequency-hz is {:g}. Give a case for that frequency.",
                     read.frequency_hz, induction.frequency_hz);
  }
  induction.frequency_hz = read.frequency_hz;
  induction.armour = read.cable;
  if (arguments.given("leakage-s-km")) induction.armour->leakage_s_km = induction.leakage_s_km;
  return induction;
}

class InductionWriter {
 public:
  InductionWriter(const Arguments& arguments, const Study& study, OutputFile& output)
      : model_(study.model),
        limit_v_(arguments.number("limit-v")),
        limit_a_(arguments.number("limit-a")),
        file_(output, study.crs, induction_layers(limit_v_, limit_a_)) {}

  void add(const Area& area, const sheath::InducedArea& induced) {
    std::array rows{file_.rows(), file_.rows(), file_.rows()};
    for (const sheath::Piece& piece : induced.pieces) {
      const std::string& id = model_.plant.cables[piece.cable].id;
      rows[voltages].add_all(piece.route, id);
      add_figures(rows[voltages], piece.solved, piece.voltage_v / limit_v_, {piece.voltage_v, piece.emf_v_km});
      if (!model_.plant.cables[piece.cable].kind.shield_ohm_km) continue;
      rows[currents].add_all(piece.route, id);
      add_figures(rows[currents], piece.solved, piece.current_a / limit_a_, {piece.current_a});
    }
    for (std::size_t i = 0; i < induced.lines.size(); ++i) {
      const sheath::InducedLine& line = induced.lines[i];
      const double ratio = std::max(std::max({line.pair_emf_v, line.pair_voltage_v, line.sheath_voltage_v}) / limit_v_,
                                    line.sheath_current_a / limit_a_);
      rows[line_ends].add_all(line.end, area.endings[i].line_id);
      add_figures(
          rows[line_ends], line.solved, ratio,
          {line.total_emf_v, line.pair_emf_v, line.pair_voltage_v, line.sheath_voltage_v, line.sheath_current_a});
      line.solved ? void(solved_.push_back({ratio, area.endings[i].line_id, line})) : void(++no_data_);
    }
    for (std::size_t layer = 0; layer < rows.size(); ++layer) file_.insert(layer, rows.at(layer));
  }

  Outcome finish() {
    file_.finish();
    std::stable_sort(solved_.begin(), solved_.end(),
                     [](const Ranked& a, const Ranked& b) { return a.ratio > b.ratio; });
    const auto exceeding = static_cast<std::size_t>(
        std::count_if(solved_.begin(), solved_.end(), [](auto& each) { return each.ratio > 1; }));
    Outcome outcome{.json = {{"lines", solved_.size() + no_data_},
                             {"exceeding", exceeding},
                             {"no_data", no_data_},
                             {"worst", Json::array()}}};
    TextTable table{.header = {"Line", "Induced V", "Inside sheath V", "Pairs to earth V", "Sheath V", "Sheath A"}};
    for (const auto& [ratio, id, line] : std::span(solved_).first(std::min<std::size_t>(solved_.size(), 10))) {
      std::vector<std::string>& row = table.rows.emplace_back(1, id);
      for (const double each :
           {line.total_emf_v, line.pair_emf_v, line.pair_voltage_v, line.sheath_voltage_v, line.sheath_current_a}) {
        row.push_back(fmt::format("{:.1f}", each));
      }
      outcome.json["worst"].push_back({{"line_id", id},
                                       {"total_emf_v", line.total_emf_v},
                                       {"pair_emf_v", line.pair_emf_v},
                                       {"pair_voltage_v", line.pair_voltage_v},
                                       {"sheath_voltage_v", line.sheath_voltage_v},
                                       {"sheath_current_a", line.sheath_current_a}});
    }
    outcome.document
        .paragraph(fmt::format("Over {:g} V or {:g} A: {} of {}.", limit_v_, limit_a_, grouped(exceeding),
                               count_of(solved_.size() + no_data_, "line")))
        .table(table);
    if (no_data_ > 0)
      outcome.warnings.push_back(count_of(no_data_, "line") +
                                 " could not be assessed, for lack of soil data or for a value that cannot be read.");
    if (std::any_of(solved_.begin(), solved_.end(), [](auto& each) { return each.line.outside_curve; })) {
      outcome.warnings.emplace_back(
          "Some current lies outside the measured surface impedance, which was held flat there.");
    }
    return outcome;
  }

 private:
  struct Ranked {
    double ratio = 0;
    std::string id;
    sheath::InducedLine line;
  };

  static void add_figures(Rows& rows, bool solved, double ratio, std::initializer_list<double> figures) {
    const auto known = [solved](double value) { return solved ? std::optional(value) : std::nullopt; };
    rows.add_all(name_of(!solved ? Status::no_data : ratio <= 1 ? Status::ok : Status::exceeds), known(ratio));
    for (const double each : figures) rows.add(known(each));
    rows.end_row();
  }

  const Model& model_;
  double limit_v_;
  double limit_a_;
  GeoPackage file_;
  std::vector<Ranked> solved_;
  std::size_t no_data_ = 0;
};

Outcome induction(const Request& request) {
  const sheath::Induction settings = induction_of(request.arguments);
  const auto output = request.output();
  const Study study = prepare_study(request, open_plant(request), output.get(), request.feedback.part(0, 0.2));
  const Model& model = study.model;
  const std::vector<sheath::Circuit> circuits = read_circuits(request, study.crs, *output);
  double work = 0;
  for (const Edge& edge : model.network.edges) work += edge.length_m();
  double points = 0;
  for (const sheath::Circuit& circuit : circuits) points += static_cast<double>(circuit.route.size());
  if (work * points > max_coupling_work) {
    throw InputError(
        "{} km of cable beside a source of {:.0f} points is over the limit of {:g} metres times points. Clip or "
        "simplify the source.",
        figure(work / 1000), points, max_coupling_work);
  }

  InductionWriter writer(request.arguments, study, *output);
  const LocalPlane any_plane(study.crs, circuits.front().route.front());
  double done = 0;
  for (const Area& area : model.feed.areas) {
    request.feedback.report("Solving", 0.2 + 0.75 * done++ / static_cast<double>(model.feed.areas.size()));
    const LocalPlane plane = any_plane.around(model.network.vertices[area.steps.front().vertex]);
    const auto to_metres = [&](Point point) { return plane.to_metres(point); };
    std::vector<sheath::Circuit> near = circuits;
    for (sheath::Circuit& circuit : near)
      std::transform(circuit.route.begin(), circuit.route.end(), circuit.route.begin(), to_metres);
    writer.add(area, sheath::induce(model, area, near, to_metres, settings, request.feedback, on_all_threads));
  }
  Outcome outcome = writer.finish();
  output->commit();
  warn_of_errors(study, outcome);
  return outcome;
}

}  // namespace

Tool induction_tool() {
  return {
      .name = "induction",
      .title = "Induction from a power line or railway",
      .group = "Companion methods",
      .help =
          "Derives the e.m.f. along each line from the two geometries, the inducing current and the soil, solves the "
          "line's sheath, and maps its voltage and current against your limits. A case file gives buried "
          "shielded cables a steel armour; without one, the shield is linear.",
      .example = "induction network.gpkg --source railway.gpkg --current-a 400 --resistivity 100 -o induction.gpkg",
      .options =
          plant_options() + resistivity_options() +
          Options{
              {.name = "source", .type = OptionType::layer, .help = "Power lines or railway", .required = true},
              number_option("current-a", "Inducing current (A): the part that returns through the earth", "", 0, 1e6),
              {.name = "source-field", .help = "Or its field: current_a if not given"},
              number_option("frequency-hz", "Frequency (Hz): such as 16.7, 50 or 60", "50", 10, 1000),
              number_option("limit-v", "Voltage limit (V)", "60", 1e-3, 1e6),
              number_option("limit-a", "Sheath current limit (A)", "50", 1e-3, 1e6),
              {.name = "case",
               .type = OptionType::file,
               .help = "Armour of buried cables: a case file of sheath",
               .choices = {"toml"}},
              advanced(number_option("leakage-s-km", "Leakage of a buried shield (S/km): 0 under a plastic jacket", "0",
                                     0, 1000)),
              advanced(number_option("source-height-m", "Height of the source (m)", "10", 0, 200)),
              advanced(number_option("height-m", "Height of aerial cables (m)", "5", 0, 100)),
              advanced(number_option("sheath-radius-mm", "Radius of the sheaths (mm)", "15", 1, 200))} +
          output_options("Map", {"gpkg"}),
      .layers = {{"lines"}, {"voltage"}, {"current", false}},
      .figures = {"lines", "exceeding"},
      .run = induction};
}

}  // namespace surgeline::gis
