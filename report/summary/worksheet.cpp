#include "report/summary/worksheet.h"

#include <fmt/format.h>

#include "core/k46/factors.h"
#include "report/summary/summary.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// Writes figures to a number of significant digits.
struct Rounding {
  int digits = 0;

  std::string operator()(std::optional<double> number) const { return figure_or_dash(number, digits); }
};

std::optional<double> eta_of(const k46::Section& section) {
  return section.shield_ohm_km ? std::optional(k46::shielding_factor(section)) : std::nullopt;
}

std::string verdict_text(const StoredLine& stored, const Verdict& verdict, Rounding shown) {
  const SectionedLine& line = stored.line;
  if (verdict.risks.empty() || line.tolerable_risk() <= 0) {
    return fmt::format("{}: {}.", name_of(verdict.status), reason_for(line, verdict));
  }
  return fmt::format("{}: the risk is {} at node {}, which is {} times R_Ti (clause 7.2). {}.", name_of(verdict.status),
                     shown(verdict.risks[verdict.worst_node].risk), verdict.worst_node + 1,
                     ratio_text(verdict.risk_ratio), reason_for(line, verdict));
}

std::string readings_text(const StoredLine& stored) {
  const LineRow& row = stored.row;
  if (!row.difference)
    return "The cautious reading, which counts each short stretch as the cable that it is, gives no higher risk.";
  return fmt::format(
      "The risk is {} times R_Ti on the standard's reading, and {} times on the cautious one, which counts {}. Below "
      "is the {}.",
      ratio_text(row.standard_risk_ratio), ratio_text(row.cautious_risk_ratio), row.difference->text,
      stored.criteria.sectioning == Sectioning::cautious
          ? "cautious reading, where L·K_i·C_e is the sum over a section's cables"
          : fmt::format("standard's; {} cautious gives the other's worksheet", Setting::sectioning));
}

TextTable inputs_table(const StoredLine& stored, const Verdict& verdict, Rounding shown) {
  const SectionedLine& line = stored.line;
  TextTable table{.rows = {{"Flash density N_G", shown(line.flash_density) + " per km² a year", "mean along the line"},
                           {"Resistivity ρ", shown(line.resistivity_ohm_m) + " Ω·m", "mean along the line"},
                           {"Tolerable risk R_Ti", shown(line.tolerable_risk()),
                            fmt::format("R_T − R_d = {:g} − {:.{}g} (eq. 3)", line.total_risk, line.direct_risk,
                                        shown.digits + 1)}}};
  if (line.direct_is_calculated) {
    table.rows.insert(
        table.rows.end() - 1,
        {"Direct risk R_d", shown(line.direct_risk),
         fmt::format("{} damages a year × a loss of {:g}, by {} (IEC 62305-2, not K.47)", shown(line.direct_damages()),
                     stored.criteria.direct_loss, name_of(stored.criteria.direct))});
  }
  if (const std::string note = calibration_note(stored.criteria.calibration); !note.empty())
    table.rows.push_back(
        {"Calibration", shown(stored.criteria.calibration), "on every N_Z and direct damage. " + note});
  if (const auto beta = k46::conversion_factor(verdict.line)) {
    table.rows.push_back({"Conversion factor β", shown(beta),
                          fmt::format("2·50 / (Z(q) + 50 + Z(q−1) ∥ R_t) at node q = {} (eqs. C-2, C-3)",
                                      k46::shielded_sections(verdict.line) + 1)});
  }
  if (const k46::Uncertainty& doubt = stored.criteria.uncertainty;
      stored.row.exceed_probability && verdict.risk_ratio) {
    table.rows.push_back(
        {"Probability of exceeding",
         figure(100 *
                exceed_probability(line, verdict.risks.empty() ? 0 : verdict.risks[verdict.worst_node].risk, doubt)) +
             " %",
         fmt::format("log-normal factors {:g} on N_G and {:g} on ρ", doubt.flash_factor, doubt.resistivity_factor)});
  }
  if (!verdict.risks.empty() && verdict.risk_ratio > 0 && line.tolerable_risk() > 0 && !line.direct_is_calculated) {
    table.rows.push_back({"Verdict flips at ρ",
                          shown(k46::critical_resistivity_ohm_m(*line.resistivity_ohm_m, *verdict.risk_ratio)) + " Ω·m",
                          "ρ / (risk / R_Ti)²"});
  }
  return table;
}

TextTable sections_table(const StoredLine& stored, const Verdict& verdict, Rounding shown) {
  const bool weighted = stored.criteria.hazard == HazardMode::section;
  const auto shares = k46::section_shares(verdict.line, verdict.exposures, verdict.worst_node);
  TextTable table{.header = {"Section", "Cable", "L km", "K_i", "C_e", "Z Ω", "R_S Ω/km", "η", "L·K_i·C_e", "Share"}};
  if (weighted) table.header.insert(table.header.end() - 2, {"N_G", "ρ", "Weight"});
  if (stored.line.direct_is_calculated) table.header.emplace_back("Direct /year");
  for (std::size_t j = 0; j < shares.size(); ++j) {
    const k46::Section& section = verdict.line.sections[j];
    const LineSection& mapped = stored.line.sections[j];
    auto& row = table.rows.emplace_back(std::vector{
        std::to_string(j + 1), fmt::format("{}, {}", describe(mapped.cable), name_of(section.environment)),
        shown(section.length_km), shown(k46::installation_factor(section.installation)),
        shown(k46::environment_factor(section.environment)), shown(k46::surge_impedance_ohm(section.installation)),
        shown(section.shield_ohm_km), shown(eta_of(section)), shown(k46::source_km(section)),
        verdict.risks.empty() ? "–" : fmt::format("{:.0f} %", 100 * shares[j])});
    if (weighted) {
      row.insert(row.end() - 2, {shown(mapped.flash_density), shown(mapped.resistivity_ohm_m),
                                 shown(section.hazard_weight / mapped.source_weight)});
    }
    if (stored.line.direct_is_calculated) row.push_back(shown(mapped.direct_damages));
  }
  return table;
}

TextTable exposure_table(const StoredLine& stored, const Verdict& verdict, Rounding shown) {
  TextTable table{
      .header = {"Node", "At m", "Shielded", "R_t Ω", "SPD", "δ_d", "δ_u", "X_d km", "P_d", "X_u km", "P_u"}};
  for (std::size_t i = 0; i < verdict.exposures.size(); ++i) {
    const auto& [shielded, down, up] = verdict.exposures[i];
    const k46::Node& node = verdict.line.nodes[i];
    table.rows.push_back({std::to_string(i + 1),
                          fmt::format("{:.{}f}", stored.line.nodes[i].chainage_m, shown.digits > 3 ? 1 : 0),
                          shielded ? "yes" : "no", shown(node.earth_ohm), node.spd ? "yes" : "no",
                          shown(down.refraction), shown(up.refraction), shown(down.unprotected_km),
                          shown(down.protection), shown(up.unprotected_km), shown(up.protection)});
  }
  return table;
}

TextTable risk_table(const StoredLine& stored, const Verdict& verdict, Rounding shown) {
  TextTable table{.header = {"Node", "X km", "U_W kV", "N_Z /year", "L_i", "R'_Z", "R'_Z/R_Ti", ""}};
  for (std::size_t i = 0; i < verdict.risks.size(); ++i) {
    const Fittings& fittings = stored.line.nodes[i].fittings;
    const double ratio = ratio_to_tolerable(verdict.risks[i].risk, stored.line);
    table.rows.push_back(
        {std::to_string(i + 1), shown(verdict.exposures[i].km()), shown(fittings.withstand_kv),
         shown(verdict.risks[i].damages_per_year), shown(fittings.loss.value_or(stored.criteria.loss)),
         shown(verdict.risks[i].risk), ratio_text(ratio),
         list_of(split(fmt::format("{} {}", i == verdict.worst_node ? "worst" : "", ratio > 1 ? "exceeds" : ""), ' '),
                 "and")});
  }
  return table;
}

Json arrival_json(const k46::Arrival& arrival) {
  return {{"refraction", or_null(arrival.refraction)},
          {"unprotected_km", arrival.unprotected_km},
          {"protection", arrival.protection},
          {"exposure_km", arrival.km()}};
}

}  // namespace

Document worksheet(const StoredLine& stored, int digits) {
  const Verdict verdict = assess_line(stored.line, stored.criteria);
  Document sheet;
  sheet
      .heading(fmt::format("Line {}, from {}: {:.{}f} m in {}, under ITU-T K.46 (05/2012)", stored.row.line_id,
                           stored.row.start_id, stored.line.length_m(), digits > 3 ? 1 : 0,
                           count_of(stored.line.sections.size(), "section")))
      .paragraph(verdict_text(stored, verdict, {digits}));
  if (const SectionedLine& line = stored.line; line.direct_risk > 0 && !verdict.risks.empty()) {
    const double induced = verdict.risks[verdict.worst_node].risk;
    sheet.paragraph(fmt::format("Of R_T = {:g}, direct strikes take {} % and induced surges {} %.", line.total_risk,
                                figure(100 * line.direct_risk / line.total_risk),
                                figure(100 * induced / line.total_risk)));
  }
  if (stored.row.cautious_risk_ratio) sheet.paragraph(readings_text(stored));
  sheet.table(inputs_table(stored, verdict, {digits}))
      .heading("Sections")
      .table(sections_table(stored, verdict, {digits}))
      .paragraph(
          "Section j runs from node j to node j + 1. K_i and Z: Table A.2. C_e: Table A.1. R_S: Appendix I, or as "
          "given. η = R_S·L / Z (eq. C-1). Share: of the worst node's exposure." +
          std::string(stored.criteria.hazard == HazardMode::section
                          ? " Weight, which L·K_i·C_e includes: the section's N_G·√ρ over the line's."
                          : ""))
      .heading("Exposure of each node")
      .table(exposure_table(stored, verdict, {digits}))
      .paragraph(
          "d is downstream, away from the start; u is upstream. δ: eqs. B-1 to B-8, where the earth R_t counts at "
          "an unshielded node only through an SPD. X: eqs. 4 and 5 at an unshielded node, eqs. 6 and 7 at a "
          "shielded one. P: P_SPD (clause 8.3, eqs. 8 to 13).");
  if (!verdict.risks.empty()) {
    sheet.heading("Risk of each node")
        .table(risk_table(stored, verdict, {digits}))
        .paragraph(
            "X is the higher of X_d·P_d and X_u·P_u (clause 8). U_W: the lowest of the node's cables (clause 6.1) "
            "and equipment. N_Z = 0.216·N_G·√ρ·X·U_W^−1.8 (eq. 1). R'_Z = N_Z·L_i (eq. 2).");
  }
  TextTable flags;
  verdict.flags.for_each([&](Flag flag) {
    flags.rows.push_back({std::string(name_of(flag)), std::string(meaning_of(flag))});
  });
  if (!flags.rows.empty()) sheet.heading("Flags").table(flags);
  return sheet;
}

Json worksheet_json(const StoredLine& stored) {
  const SectionedLine& line = stored.line;
  const Verdict verdict = assess_line(line, stored.criteria);
  const auto shares = k46::section_shares(verdict.line, verdict.exposures, verdict.worst_node);
  const auto figure_of = [&](std::size_t node, double NodeRisk::*which) {
    return verdict.risks.empty() ? Json() : Json(verdict.risks[node].*which);
  };
  Json sections = Json::array();
  for (std::size_t j = 0; j < line.sections.size(); ++j) {
    const k46::Section& section = verdict.line.sections[j];
    sections.push_back(
        {{"length_m", line.sections[j].length_m},
         {"installation", name_of(section.installation)},
         {"environment", name_of(section.environment)},
         {"shield_ohm_km", or_null(section.shield_ohm_km)},
         {"withstand_kv", line.sections[j].cable.withstand_kv},
         {"installation_factor", k46::installation_factor(section.installation)},
         {"environment_factor", k46::environment_factor(section.environment)},
         {"surge_impedance_ohm", k46::surge_impedance_ohm(section.installation)},
         {"shielding_factor", or_null(eta_of(section))},
         {"flash_density", or_null(line.sections[j].flash_density)},
         {"resistivity_ohm_m", or_null(line.sections[j].resistivity_ohm_m)},
         {"hazard_weight", section.hazard_weight / line.sections[j].source_weight},
         {"source_weight", line.sections[j].source_weight},
         {"share", shares[j]},
         {"direct_damages_per_year", line.direct_is_calculated ? Json(line.sections[j].direct_damages) : Json()}});
  }
  const auto& stretch = stored.row.difference;
  Json nodes = Json::array();
  for (std::size_t i = 0; i < line.nodes.size(); ++i) {
    const k46::Exposure& exposure = verdict.exposures[i];
    const Fittings& fittings = line.nodes[i].fittings;
    nodes.push_back({{"chainage_m", line.nodes[i].chainage_m},
                     {"shielded", exposure.shielded},
                     {"earth_ohm", or_null(verdict.line.nodes[i].earth_ohm)},
                     {"spd", fittings.spd},
                     {"withstand_kv", fittings.withstand_kv},
                     {"loss", fittings.loss.value_or(stored.criteria.loss)},
                     {"downstream", arrival_json(exposure.downstream)},
                     {"upstream", arrival_json(exposure.upstream)},
                     {"exposure_km", exposure.km()},
                     {"damages_per_year", figure_of(i, &NodeRisk::damages_per_year)},
                     {"risk", figure_of(i, &NodeRisk::risk)}});
  }
  return {{"line_id", stored.row.line_id},
          {"start_id", stored.row.start_id},
          {"status", name_of(verdict.status)},
          {"reason", reason_for(line, verdict)},
          {"length_m", line.length_m()},
          {"flash_density", or_null(line.flash_density)},
          {"resistivity_ohm_m", or_null(line.resistivity_ohm_m)},
          {"damages_per_year", figure_of(verdict.worst_node, &NodeRisk::damages_per_year)},
          {"risk", figure_of(verdict.worst_node, &NodeRisk::risk)},
          {"tolerable_risk", line.tolerable_risk()},
          {"total_tolerable_risk", line.total_risk},
          {"direct_risk", line.direct_risk},
          {"calibration", stored.criteria.calibration},
          {"risk_ratio", or_null(verdict.risk_ratio)},
          {"standard_risk_ratio", or_null(stored.row.standard_risk_ratio)},
          {"cautious_risk_ratio", or_null(stored.row.cautious_risk_ratio)},
          {"cautious_stretch",
           !stretch ? Json() : Json{{"from_m", stretch->from_m}, {"to_m", stretch->to_m}, {"text", stretch->text}}},
          {"worst_node_m", line.nodes[verdict.worst_node].chainage_m},
          {"conversion_factor", or_null(k46::conversion_factor(verdict.line))},
          {"flags", split(verdict.flags.text(), ',')},
          {"sections", sections},
          {"nodes", nodes}};
}

}  // namespace surgeline
