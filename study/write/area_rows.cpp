#include "study/write/area_rows.h"

namespace surgeline {

namespace {

void add_fittings(Rows& rows, const Fittings& fittings) {
  rows.add_all(fittings.earth_ohm, fittings.spd, fittings.withstand_kv, fittings.loss);
}

void add_line(Rows& rows, const Area& area, const Ending& ending, const LineResult& line,
              const k46::Uncertainty& doubt) {
  const auto when = [](bool known, auto value) { return known ? std::optional(value()) : std::nullopt; };
  const bool assessed = line.risk.has_value();
  const bool doubted = doubt.flash_factor > 1 || doubt.resistivity_factor > 1;
  const double ratio = line.risk_ratio.value_or(0);
  rows.add_all(
      line.route, ending.line_id, ending.start_id, area.exchange_id, name_of(line.status), line.risk_ratio, line.reason,
      line.length_m, line.sections, line.flash_density, line.resistivity_ohm_m,
      when(assessed, [&] { return line.exposure_km; }), when(assessed, [&] { return line.risk->damages_per_year; }),
      when(assessed, [&] { return line.risk->risk; }), line.total_risk - line.direct_risk,
      when(assessed, [&] { return line.worst_node_m; }), line.flags.text(),
      when(doubted && line.risk_ratio, [&] { return k46::exceed_probability(ratio, doubt); }),
      when(assessed && ratio > 0, [&] { return k46::critical_resistivity_ohm_m(*line.resistivity_ohm_m, ratio); }),
      line.total_risk, line.direct_risk, RowLink{line.last_section});
  add_fittings(rows, line.end);
  rows.add_all(line.cautious_risk_ratio, line.standard_risk_ratio);
  const auto& difference = line.difference;
  difference ? rows.add_all(difference->text, difference->from_m, difference->to_m)
             : rows.add_all(std::nullopt, std::nullopt, std::nullopt);
  rows.end_row();
}

void add_node(Rows& rows, const Area& area, const NodeResult& node) {
  rows.add_row(node.place, area.endings[node.line].line_id, area.exchange_id, name_of(node.status), node.risk_ratio,
               node.chainage_m, node.exposure.shielded, node.earth_ohm, node.fittings.spd, node.fittings.withstand_kv,
               node.exposure.downstream.km(), node.exposure.upstream.km(),
               node.risk ? std::optional(node.risk->damages_per_year) : std::nullopt);
}

void add_section(Rows& rows, const Area& area, const SectionResult& result) {
  const LineSection& section = result.section;
  rows.add_all(result.route, area.exchange_id, name_of(result.tally.status), result.tally.risk_ratio,
               result.tally.lines, section.length_m, name_of(section.cable.installation),
               name_of(section.cable.environment), section.cable.shield_ohm_km, section.cable.withstand_kv,
               section.flash_density, section.resistivity_ohm_m, RowLink{result.previous}, result.start_m);
  add_fittings(rows, result.start);
  rows.add_all(result.tally.cautious_risk_ratio, section.source_weight);
  rows.end_row();
}

}  // namespace

void add_problems(Rows& rows, const Problems& problems, std::optional<std::string_view> exchange,
                  const Wording& wording) {
  for (const Problem& problem : problems) {
    rows.add_row(problem.place, problem.code, name_of(problem.severity), problem.feature_id,
                 wording ? wording(problem.message) : problem.message, problem.count, exchange);
  }
}

AreaRows rows_of(const Study& study, Index area, const AreaAssessment& assessed, const Rows& empty) {
  const Area& own = study.model.feed.areas[area];
  AreaRows rows{empty, empty, empty, empty};
  for (std::size_t i = 0; i < assessed.lines.size(); ++i)
    add_line(rows.lines, own, own.endings[i], assessed.lines[i], study.model.criteria.uncertainty);
  for (const NodeResult& node : assessed.nodes) add_node(rows.nodes, own, node);
  for (const SectionResult& section : assessed.sections) add_section(rows.sections, own, section);
  add_problems(rows.problems, assessed.problems, own.exchange_id, study.wording);
  return rows;
}

}  // namespace surgeline
