#include "core/network/readings.h"

#include <fmt/format.h>

#include <utility>

namespace surgeline {
namespace {

/// A sum over cables differs from a product in its last digits.
constexpr double same_risk = 1 + 1e-9;

/// With its environment or withstand voltage, where nothing else tells it from another.
std::string describe_beside(const CableKind& kind, const CableKind& other) {
  if (kind.environment != other.environment) return fmt::format("{} {}", name_of(kind.environment), describe(kind));
  if (describe(kind) != describe(other)) return describe(kind);
  return kind.shield_ohm_km != other.shield_ohm_km ? fmt::format("{:.3g} Ω/km {}", *kind.shield_ohm_km, describe(kind))
                                                   : fmt::format("{:g} kV {}", kind.withstand_kv, describe(kind));
}

}  // namespace

LineReader::LineReader(const Model& model, const Area& area, const Changes& changes)
    : model_(model), area_(area), sectioner_(model, area, changes), with_rivals_(model, area, changes) {
  with_rivals_.take_rivals();
}

void LineReader::forget_from(Index step) {
  sectioner_.forget_from(step);
  with_rivals_.forget_from(step);
}

Readings LineReader::read(const Ending& ending) {
  Readings readings{.standard = {sectioner_.line(ending)}};
  Verdict& standard = readings.standard.verdict;
  standard = assess_line(readings.standard.line, model_.criteria);
  const auto consider = [&](SectionedLine line, bool by_rival) {
    Verdict verdict = assess_line(line, model_.criteria);
    const Verdict& best = readings.higher().verdict;
    if (verdict.status <= best.status && !(verdict.risk_ratio > best.risk_ratio.value_or(0) * same_risk)) return;
    readings.second = {std::move(line), std::move(verdict)};
    readings.by_rival = by_rival;
  };
  if (sectioner_.merges_cables(ending)) consider(sectioner_.cautious_line(ending), false);
  if (standard.flags.has(Flag::ambiguous_route) && !model_.feed.rivals.empty()) {
    consider(with_rivals_.line(ending), true);
    consider(with_rivals_.cautious_line(ending), true);
  }
  if (readings.second && standard.status == Status::ok && readings.second->verdict.status == Status::exceeds) {
    standard.flags.set(Flag::one_reading_only);
    readings.second->verdict.flags.set(Flag::one_reading_only);
  }
  return readings;
}

std::optional<HiddenStretch> LineReader::difference(const Ending& ending, const Readings& readings) {
  if (!readings.second) return std::nullopt;
  if (readings.by_rival) return rival_difference(ending);
  const auto& [line, verdict] = *readings.second;
  const std::vector<double> shares = k46::section_shares(verdict.line, verdict.exposures, verdict.worst_node);
  std::optional<Stretch> main;
  std::pair<bool, double> most{false, -1};
  std::size_t section = 0;
  for (const Stretch& stretch : sectioner_.merged_stretches(ending)) {
    while (section + 1 < shares.size() && line.nodes[section + 1].chainage_m <= stretch.from_m) ++section;
    const double part = (stretch.to_m - stretch.from_m) / line.sections[section].length_m;
    const bool shield_differs = stretch.cable.shield_ohm_km.has_value() != stretch.counted_as.shield_ohm_km.has_value();
    const std::pair weight(shield_differs || source_factor(stretch.cable) > source_factor(stretch.counted_as),
                           (shares[section] + 1e-6) * part);
    if (weight > most) std::tie(main, most) = std::tie(stretch, weight);
  }
  if (!main) return std::nullopt;
  return HiddenStretch{main->from_m, main->to_m,
                       fmt::format("{:.0f} m of {} cable, {:.0f} m from the start, which the standard counts as {}",
                                   main->to_m - main->from_m, describe_beside(main->cable, main->counted_as),
                                   main->from_m, describe_beside(main->counted_as, main->cable))};
}

HiddenStretch LineReader::rival_difference(const Ending& ending) const {
  HiddenStretch found;
  double chainage_m = 0;
  Index cable = no_index;
  for (const Index step : steps_to(area_, ending.step)) {
    const Index edge = area_.steps[step].edge;
    if (edge == no_index) continue;
    const double from_m = std::exchange(chainage_m, chainage_m + model_.network.edges[edge].length_m());
    const auto rival = model_.feed.rivals.find(edge);
    if (rival == model_.feed.rivals.end() || rival->second.cable == no_index) continue;
    if (cable == no_index) std::tie(cable, found.from_m) = std::tie(rival->second.cable, from_m);
    found.to_m = chainage_m;
  }
  if (cable != no_index) {
    found.text = fmt::format("the {} cable {}, on which it may run from {:.0f} m",
                             describe(model_.plant.cables[cable].kind), model_.plant.cables[cable].id, found.from_m);
  }
  return found;
}

}  // namespace surgeline
