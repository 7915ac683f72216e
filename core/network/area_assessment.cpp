#include "core/network/area_assessment.h"

#include <fmt/format.h>

#include <boost/container_hash/hash.hpp>
#include <unordered_map>

#include <cmath>
#include "core/network/cause_sharer.h"
#include "core/network/route_cursor.h"
#include "core/network/step.h"

namespace surgeline {
namespace {

class AreaAssessor {
 public:
  AreaAssessor(const Model& model, const Area& area, const Changes& changes)
      : model_(model),
        area_(area),
        reader_(model, area, changes),
        cursor_(model, area),
        causes_(model, area, changes),
        beyond_(area.steps.size()) {}

  AreaAssessment run() && {
    result_.lines.reserve(area_.endings.size());
    for (const Ending& ending : area_.endings) add_line(ending);
    add_cables();
    add_problems();
    return std::move(result_);
  }

 private:
  using Key = std::array<Index, 4>;
  using Catalogue = std::unordered_map<Key, Index, boost::hash<Key>>;

  void add_line(const Ending& ending) {
    const Readings readings = reader_.read(ending);
    const SectionedLine& line = readings.chosen(model_.criteria.sectioning).line;
    const Verdict& verdict = readings.chosen(model_.criteria.sectioning).verdict;
    const Verdict& higher = readings.higher().verdict;
    const Tally tally{.lines = 1,
                      .exceeding = verdict.status == Status::exceeds ? 1U : 0U,
                      .risk_ratio = verdict.risk_ratio,
                      .status = verdict.status,
                      .cautious_risk_ratio = higher.risk_ratio};
    beyond_[ending.step].add(tally);
    cursor_.move_to(ending.step);

    const std::vector<double> caused = damages_by_section(verdict);
    causes_.add(ending.step, line, caused);

    Index section = no_index;
    for (std::size_t i = 0; i < line.nodes.size(); ++i) {
      // A plain node that divides a section belongs to that section alone.
      add_node(line, verdict, i, line.nodes[i].pieces_before > 0 ? section : no_index);
      if (i == line.sections.size()) break;
      section = find_section(line, i, section);
      result_.sections[section].tally.add(tally);
      result_.sections[section].caused_damages_per_year += caused[i];
    }
    result_.lines.push_back(
        {.route = cursor_.slice(cursor_.last_branch_m(), line.length_m()),
         .last_section = section,
         .sections = line.sections.size(),
         .length_m = line.length_m(),
         .end = line.nodes.back().fittings,
         .flash_density = line.flash_density,
         .resistivity_ohm_m = line.resistivity_ohm_m,
         .total_risk = line.total_risk,
         .direct_risk = line.direct_risk,
         .worst_node_m = line.nodes[verdict.worst_node].chainage_m,
         .exposure_km = verdict.exposures[verdict.worst_node].km(),
         .risk = verdict.risks.empty() ? std::nullopt : std::optional(verdict.risks[verdict.worst_node]),
         .risk_ratio = verdict.risk_ratio,
         .status = verdict.status,
         .flags = verdict.flags,
         .reason = verdict.status == Status::ok ? "" : reason_for(line, verdict),
         .standard_risk_ratio = readings.standard.verdict.risk_ratio,
         .cautious_risk_ratio = higher.risk_ratio,
         .cautious_damages_per_year = higher.risks.empty() ? 0 : higher.risks[higher.worst_node].damages_per_year,
         .difference = reader_.difference(ending, readings)});
    LineResult& added = result_.lines.back();
    if (line.direct_is_calculated) added.direct_damages = line.direct_damages();
    if (const k46::Uncertainty& doubt = model_.criteria.uncertainty;
        verdict.risk_ratio && (doubt.flash_factor > 1 || doubt.resistivity_factor > 1))
      added.exceed_probability = exceed_probability(line, added.risk.value_or(NodeRisk()).risk, doubt);
  }

  void add_node(const SectionedLine& line, const Verdict& verdict, std::size_t i, Index owner) {
    const LineNode& node = line.nodes[i];
    std::optional<NodeRisk> risk;
    std::optional<double> ratio;
    Status status = Status::no_data;
    if (!verdict.risks.empty()) {
      risk = verdict.risks[i];
      ratio = ratio_to_tolerable(risk->risk, line);
      status = *ratio <= 1 ? Status::ok : Status::exceeds;
    }
    const auto [entry, added] =
        nodes_.try_emplace({node.step, node.pieces_before, owner, 0}, static_cast<Index>(result_.nodes.size()));
    if (added) result_.nodes.push_back({.place = cursor_.point_at(node.chainage_m)});
    NodeResult& kept = result_.nodes[entry->second];
    if (!added && std::pair(status, ratio) <= std::pair(kept.status, kept.risk_ratio)) return;
    kept = {.place = kept.place,
            .line = static_cast<Index>(result_.lines.size()),
            .chainage_m = node.chainage_m,
            .fittings = node.fittings,
            .earth_ohm = verdict.line.nodes[i].earth_ohm,
            .exposure = verdict.exposures[i],
            .risk = risk,
            .risk_ratio = ratio,
            .status = status,
            .step = node.pieces_before == 0 ? node.step : no_index};
  }

  /// Two lines share a section only if its first node is also the same on both, so that a chain of sections gives back
  /// exactly the line that was assessed.
  Index find_section(const SectionedLine& line, std::size_t i, Index previous) {
    const LineNode& from = line.nodes[i];
    const LineNode& to = line.nodes[i + 1];
    for (Index variant = 0;; ++variant) {
      const auto [entry, added] = sections_.try_emplace({previous, to.step, to.pieces_before, variant},
                                                        static_cast<Index>(result_.sections.size()));
      if (added) {
        result_.sections.push_back({.route = cursor_.slice(from.chainage_m, to.chainage_m),
                                    .previous = previous,
                                    .start_m = from.chainage_m,
                                    .start = from.fittings,
                                    .section = line.sections[i]});
      }
      const SectionResult& known = result_.sections[entry->second];
      if (known.start == from.fittings && known.section.cable == line.sections[i].cable &&
          std::abs(known.section.source_weight - line.sections[i].source_weight) < 1e-9)
        return entry->second;
    }
  }

  void add_cables() {
    const std::vector<double> caused = causes_.by_step();
    result_.cables.reserve(area_.steps.size());
    for (std::size_t i = area_.steps.size(); i-- > 0;) {
      const Step& step = area_.steps[i];
      if (step.parent == no_index) continue;
      beyond_[step.parent].add(beyond_[i]);
      // A line counts where it enters a cable, and not again on the cable's later edges.
      const bool enters = cable_at(model_, step) != cable_at(model_, area_.steps[step.parent]);
      result_.cables.push_back({.cable = cable_at(model_, step),
                                .length_m = model_.network.edges[step.edge].length_m(),
                                .tally = enters ? beyond_[i] : Tally(),
                                .caused_damages_per_year = caused[i],
                                .step = static_cast<Index>(i)});
    }
  }

  void add_problems() {
    constexpr auto reported = std::to_array<std::pair<Flag, Severity>>({{Flag::no_hazard, Severity::error},
                                                                        {Flag::direct_risk, Severity::warning},
                                                                        {Flag::calibrated, Severity::warning},
                                                                        {Flag::assumed_exchange, Severity::warning},
                                                                        {Flag::partial_coverage, Severity::warning},
                                                                        {Flag::shield_out_of_range, Severity::warning},
                                                                        {Flag::shield_gap, Severity::note},
                                                                        {Flag::assumed_spd_earth, Severity::note},
                                                                        {Flag::fallback_hazard, Severity::note}});
    const auto& lines = result_.lines;
    for (const auto& entry : reported) {
      const Flag flag = entry.first;
      const auto flagged = [flag](const LineResult& line) { return line.flags.has(flag); };
      const auto first = std::find_if(lines.begin(), lines.end(), flagged);
      if (first == lines.end()) continue;
      const auto count = static_cast<std::size_t>(std::count_if(first, lines.end(), flagged));
      const std::string& id = area_.endings[static_cast<std::size_t>(first - lines.begin())].line_id;
      const Point start = model_.network.vertices[area_.steps.front().vertex];
      result_.problems.push_back(
          {.code = std::string(name_of(flag)),
           .severity = entry.second,
           .feature_id = id,
           .message = fmt::format("Exchange {}, line {}{}: {}", area_.exchange_id, id,
                                  count > 1 ? fmt::format(" (and {} more like it)", count - 1) : "", meaning_of(flag)),
           .place = flag == Flag::assumed_exchange ? start : first->route.back(),
           .count = count});
    }
  }

  const Model& model_;
  const Area& area_;
  LineReader reader_;
  RouteCursor cursor_;
  CauseSharer causes_;
  std::vector<Tally> beyond_;  ///< For each step, the lines that pass it.
  Catalogue nodes_;
  Catalogue sections_;
  AreaAssessment result_;
};

}  // namespace

void Tally::add(const Tally& other) {
  lines += other.lines;
  exceeding += other.exceeding;
  risk_ratio = std::max(risk_ratio, other.risk_ratio);
  status = std::max(status, other.status);
  cautious_risk_ratio = std::max(cautious_risk_ratio, other.cautious_risk_ratio);
}

AreaAssessment assess_area(const Model& model, const Area& area, const Changes& changes) {
  return AreaAssessor(model, area, changes).run();
}

}  // namespace surgeline
