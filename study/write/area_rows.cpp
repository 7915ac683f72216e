#include "study/write/area_rows.h"

#include <numeric>

#include "study/write/area_overview.h"

namespace surgeline {

namespace {

void add_fittings(Rows& rows, const Fittings& fittings) {
  rows.add_all(fittings.earth_ohm, fittings.spd, fittings.withstand_kv, fittings.loss);
}

void add_line(Rows& rows, const Area& area, const Ending& ending, const LineResult& line, Index rank,
              bool with_direct) {
  const auto when = [](bool known, auto value) { return known ? std::optional(value()) : std::nullopt; };
  const bool assessed = line.risk.has_value();
  const double ratio = line.risk_ratio.value_or(0);
  rows.add_all(line.route, ending.line_id, ending.start_id, area.exchange_id, name_of(line.status), line.risk_ratio,
               line.reason, line.length_m, line.sections, line.flash_density, line.resistivity_ohm_m,
               when(assessed, [&] { return line.exposure_km; }),
               when(assessed, [&] { return line.risk->damages_per_year; }),
               when(assessed, [&] { return line.risk->risk; }), line.total_risk - line.direct_risk,
               when(assessed, [&] { return line.worst_node_m; }), line.flags.text(), line.exceed_probability,
               when(assessed && ratio > 0 && !line.direct_damages,
                    [&] { return k46::critical_resistivity_ohm_m(*line.resistivity_ohm_m, ratio); }),
               line.total_risk, when(!with_direct || line.status != Status::no_data, [&] { return line.direct_risk; }),
               RowLink{line.last_section});
  add_fittings(rows, line.end);
  rows.add_all(line.cautious_risk_ratio, line.standard_risk_ratio);
  const auto& difference = line.difference;
  difference ? rows.add_all(difference->text, difference->from_m, difference->to_m)
             : rows.add_all(std::nullopt, std::nullopt, std::nullopt);
  rows.add_row(when(line.risk_ratio.has_value(), [&] { return rank; }), line.direct_damages);
}

/// From 1, for the highest risk.
std::vector<Index> ranks_of(const std::vector<LineResult>& lines) {
  std::vector<Index> order(lines.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return lines[a].risk_ratio > lines[b].risk_ratio; });
  std::vector<Index> ranks(lines.size());
  for (Index i = 0; i < order.size(); ++i) ranks[order[i]] = i + 1;
  return ranks;
}

/// Of the sites at a node, one that starts lines comes first. Another line's subscriber is no part of it.
std::optional<std::string_view> site_id_of(const Model& model, const Area& area, const NodeResult& node) {
  if (node.step == no_index) return std::nullopt;
  const Ending& ending = area.endings[node.line];
  if (node.step == ending.start) return ending.start_id;
  if (node.step == ending.step && ending.site != no_index) return model.plant.sites[ending.site].id;
  for (const Index site : model.network.sites_at[area.steps[node.step].vertex]) {
    if (model.plant.sites[site].kind != SiteKind::subscriber) return model.plant.sites[site].id;
  }
  return std::nullopt;
}

void add_node(Rows& rows, const Model& model, const Area& area, const NodeResult& node) {
  rows.add_row(node.place, area.endings[node.line].line_id, area.exchange_id, name_of(node.status), node.risk_ratio,
               node.chainage_m, node.exposure.shielded, node.earth_ohm, node.fittings.spd, node.fittings.withstand_kv,
               node.exposure.downstream.km(), node.exposure.upstream.km(),
               node.risk ? std::optional(node.risk->damages_per_year) : std::nullopt, site_id_of(model, area, node));
}

void add_section(Rows& rows, const Area& area, const SectionResult& result, bool with_direct) {
  const LineSection& section = result.section;
  rows.add_all(result.route, area.exchange_id, name_of(result.tally.status), result.tally.risk_ratio,
               result.tally.lines, section.length_m, name_of(section.cable.installation),
               name_of(section.cable.environment), section.cable.shield_ohm_km, section.cable.withstand_kv,
               section.flash_density, section.resistivity_ohm_m, RowLink{result.previous}, result.start_m);
  add_fittings(rows, result.start);
  rows.add_all(result.tally.cautious_risk_ratio, section.source_weight);
  result.tally.risk_ratio
      ? rows.add_all(result.caused_damages_per_year, per_km(result.caused_damages_per_year, section.length_m))
      : rows.add_all(std::nullopt, std::nullopt);
  rows.add_row(with_direct && result.tally.risk_ratio ? std::optional(section.direct_damages) : std::nullopt);
}

}  // namespace

std::optional<double> per_km(double amount, double length_m) {
  return length_m > 0 ? std::optional(1000 * amount / length_m) : std::nullopt;
}

void add_problems(Rows& rows, const Problems& problems, std::optional<std::string_view> exchange,
                  const Wording& wording) {
  for (const Problem& problem : problems) {
    rows.add_row(problem.place, problem.code, name_of(problem.severity), problem.feature_id,
                 wording ? wording(problem.message) : problem.message, problem.count, exchange);
  }
}

AreaRows rows_of(const Study& study, Index area, const AreaAssessment& assessed, const Rows& empty,
                 std::optional<double> full_turn) {
  const Area& own = study.model.feed.areas[area];
  AreaRows rows{empty, empty, empty, empty, empty, empty};
  const bool with_direct = study.model.criteria.direct != direct::Method::none;
  const std::vector<Index> ranks = ranks_of(assessed.lines);
  for (std::size_t i = 0; i < assessed.lines.size(); ++i)
    add_line(rows.lines, own, own.endings[i], assessed.lines[i], ranks[i], with_direct);
  for (const NodeResult& node : assessed.nodes) add_node(rows.nodes, study.model, own, node);
  for (const SectionResult& section : assessed.sections) add_section(rows.sections, own, section, with_direct);
  add_problems(rows.problems, assessed.problems, own.exchange_id, study.wording);
  add_causes(rows.causes, study.model, own, assessed);
  add_area(rows.outline, study.model, own, assessed, full_turn);
  return rows;
}

}  // namespace surgeline
