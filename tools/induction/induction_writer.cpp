#include "tools/induction/induction_writer.h"

#include "gis/style/palette.h"
#include "text/words.h"

namespace surgeline {
namespace {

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

void add_figures(Rows& rows, bool solved, double ratio, std::initializer_list<double> figures) {
  const auto known = [solved](double value) { return solved ? std::optional(value) : std::nullopt; };
  rows.add_all(name_of(!solved ? Status::no_data : ratio <= 1 ? Status::ok : Status::exceeds), known(ratio));
  for (const double each : figures) rows.add(known(each));
  rows.end_row();
}

}  // namespace

InductionWriter::InductionWriter(const Study& study, double limit_v, double limit_a, OutputFile& output)
    : model_(study.model),
      limit_v_(limit_v),
      limit_a_(limit_a),
      file_(output, study.crs, induction_layers(limit_v, limit_a)) {}

void InductionWriter::add(const Area& area, const sheath::InducedArea& induced) {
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
    add_figures(rows[line_ends], line.solved, ratio,
                {line.total_emf_v, line.pair_emf_v, line.pair_voltage_v, line.sheath_voltage_v, line.sheath_current_a});
    line.solved ? void(solved_.push_back({ratio, area.endings[i].line_id, line})) : void(++no_data_);
  }
  for (std::size_t layer = 0; layer < rows.size(); ++layer) file_.insert(layer, rows.at(layer));
}

Outcome InductionWriter::sum_up() {
  file_.finish();
  std::stable_sort(solved_.begin(), solved_.end(), [](const Ranked& a, const Ranked& b) { return a.ratio > b.ratio; });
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

}  // namespace surgeline
