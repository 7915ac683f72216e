#include "core/network/verdict.h"

#include <fmt/format.h>

#include <cmath>

#include "core/k46/factors.h"

namespace surgeline {
namespace {

/// A section with no data of its own takes the line's mean.
double hazard_weight(const SectionedLine& line, const LineSection& section) {
  if (!line.flash_density || !line.resistivity_ohm_m || *line.flash_density == 0) return 1;
  return section.flash_density.value_or(*line.flash_density) / *line.flash_density *
         std::sqrt(section.resistivity_ohm_m.value_or(*line.resistivity_ohm_m) / *line.resistivity_ohm_m);
}

k46::Line standard_line(const SectionedLine& line, const Criteria& criteria, Flags& flags) {
  k46::Line standard;
  standard.sections.reserve(line.sections.size());
  standard.nodes.reserve(line.nodes.size());
  for (const LineSection& section : line.sections) {
    const k46::Section& added = standard.sections.emplace_back(k46::Section{
        .length_km = section.length_m / 1000,
        .installation = section.cable.installation,
        .environment = section.cable.environment,
        .shield_ohm_km = section.cable.shield_ohm_km,
        .hazard_weight =
            section.source_weight * (criteria.hazard == HazardMode::section ? hazard_weight(line, section) : 1)});
    flags.set(Flag::shield_out_of_range, added.shield_ohm_km && k46::shielding_factor(added) >= 1);
  }
  for (std::size_t i = 0; i < line.nodes.size(); ++i) {
    k46::Node node{.earth_ohm = line.nodes[i].fittings.earth_ohm, .spd = line.nodes[i].fittings.spd};
    const bool shielded = line.sections[i == 0 ? 0 : i - 1].cable.shield_ohm_km.has_value();
    if (node.spd && !node.earth_ohm && !shielded) {
      node.earth_ohm = criteria.spd_earth_ohm;
      flags.set(Flag::assumed_spd_earth);
    }
    standard.nodes.push_back(node);
  }
  return standard;
}

}  // namespace

double exceed_probability(const SectionedLine& line, double risk, const k46::Uncertainty& uncertainty) {
  return k46::exceed_probability(
      line.direct_is_calculated ? (risk + line.direct_risk) / line.total_risk : ratio_to_tolerable(risk, line),
      uncertainty);
}

double ratio_to_tolerable(double risk, const SectionedLine& line) {
  return line.tolerable_risk() > 0 ? risk / line.tolerable_risk() : std::numeric_limits<double>::infinity();
}

Verdict assess_line(const SectionedLine& line, const Criteria& criteria) {
  Verdict verdict{.flags = line.flags};
  verdict.line = standard_line(line, criteria, verdict.flags);
  verdict.exposures = k46::exposures(verdict.line);

  if (line.flash_density && line.resistivity_ohm_m && !line.flags.has(Flag::bad_input)) {
    const k46::Hazard hazard{.flash_density = *line.flash_density, .resistivity_ohm_m = *line.resistivity_ohm_m};
    verdict.risks.reserve(line.nodes.size());
    for (std::size_t i = 0; i < line.nodes.size(); ++i) {
      const Fittings& fittings = line.nodes[i].fittings;
      const double damages =
          criteria.calibration * k46::damages_per_year(hazard, verdict.exposures[i].km(), fittings.withstand_kv);
      verdict.risks.push_back({.damages_per_year = damages, .risk = damages * fittings.loss.value_or(criteria.loss)});
      if (verdict.risks[i].risk > verdict.risks[verdict.worst_node].risk) verdict.worst_node = i;
    }
    verdict.risk_ratio = ratio_to_tolerable(verdict.risks[verdict.worst_node].risk, line);
    verdict.status = *verdict.risk_ratio <= 1 ? Status::ok : Status::exceeds;
  }
  if (verdict.status == Status::ok && line.flags.has(Flag::doubtful_route)) {
    verdict.risks.clear();
    verdict.worst_node = 0;
    verdict.risk_ratio.reset();
    verdict.status = Status::no_data;
  }
  if (line.tolerable_risk() <= 0) {
    verdict.flags.set(Flag::direct_risk);
    verdict.risk_ratio = ratio_to_tolerable(0, line);
    verdict.status = Status::exceeds;
  }
  return verdict;
}

std::vector<double> damages_by_section(const Verdict& verdict) {
  if (verdict.risks.empty()) return std::vector<double>(verdict.line.sections.size());
  std::vector<double> damages = k46::section_shares(verdict.line, verdict.exposures, verdict.worst_node);
  for (double& share : damages) share *= verdict.risks[verdict.worst_node].damages_per_year;
  return damages;
}

std::string reason_for(const SectionedLine& line, const Verdict& verdict) {
  if (verdict.flags.has(Flag::direct_risk)) return "the direct risk alone uses up the tolerable risk";
  if (verdict.flags.has(Flag::bad_input)) return "a cable or site on it has a value that cannot be read";
  if (verdict.risks.empty()) {
    if (line.flash_density && line.resistivity_ohm_m) return "it would pass as it is traced, but its route is in doubt";
    return fmt::format("{} covers under half of it", line.flash_density ? "resistivity" : "flash density");
  }
  const std::size_t worst = verdict.worst_node;
  const std::vector<double> shares = k46::section_shares(verdict.line, verdict.exposures, worst);
  const auto main = static_cast<std::size_t>(std::max_element(shares.begin(), shares.end()) - shares.begin());
  const LineNode& node = line.nodes[worst];
  const std::string place = worst == 0                       ? "start"
                            : worst + 1 == line.nodes.size() ? "end"
                                                             : fmt::format("node at {:.0f} m", node.chainage_m);
  return fmt::format("{:g} kV {}, {}; {:.0f} % from {:.0f} m of {} cable", node.fittings.withstand_kv, place,
                     node.fittings.spd ? "with SPD" : "no SPD", 100 * shares[main], line.sections[main].length_m,
                     describe(line.sections[main].cable));
}

}  // namespace surgeline
