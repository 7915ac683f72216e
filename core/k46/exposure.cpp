#include "core/k46/exposure.h"

#include <numeric>
#include <stdexcept>

#include "core/k46/factors.h"

namespace surgeline::k46 {
namespace {

double impedance_ohm(const Line& line, std::size_t section) {
  return section < line.sections.size() ? surge_impedance_ohm(line.sections[section].installation) : infinite_ohm;
}

void add_refraction(const Line& line, std::size_t q, std::vector<Exposure>& nodes) {
  const std::size_t m = line.sections.size();
  for (std::size_t i = 0; i <= m; ++i) {
    nodes[i].shielded = q > 0 && i <= q;
    const Node& node = line.nodes[i];
    const double earth_ohm = nodes[i].shielded || node.spd ? node.earth_ohm.value_or(infinite_ohm) : infinite_ohm;
    const double before_ohm = i > 0 ? impedance_ohm(line, i - 1) : infinite_ohm;
    const double after_ohm = impedance_ohm(line, i);
    if (i > 0) nodes[i].downstream.refraction = refraction(before_ohm, after_ohm, earth_ohm);
    if (i < m) nodes[i].upstream.refraction = refraction(after_ohm, before_ohm, earth_ohm);
  }
}

// Eqs. 4 and 5.
void add_exposure_to_earth(const Line& line, std::vector<Exposure>& nodes) {
  const std::size_t m = line.sections.size();
  const auto pass = [](const Arrival& from, const Section& section, Arrival& to) {
    to.unprotected_km = to.to_earth_km = (from.to_earth_km + source_km(section) / 2) * *to.refraction;
  };
  for (std::size_t j = 0; j < m; ++j) pass(nodes[j].downstream, line.sections[j], nodes[j + 1].downstream);
  for (std::size_t j = m; j-- > 0;) pass(nodes[j + 1].upstream, line.sections[j], nodes[j].upstream);
}

// Eqs. 6 and 7.
void add_shielded_exposure(const Line& line, std::size_t q, std::vector<Exposure>& nodes) {
  double passed_km = 0;
  const auto pass = [&passed_km](const Arrival& from, const Section& section, Arrival& to) {
    to.unprotected_km = from.unprotected_km + shielding_factor(section) * (source_km(section) / 4 + passed_km / 2);
    passed_km += source_km(section);
  };
  for (std::size_t j = 0; j < q; ++j) pass(nodes[j].downstream, line.sections[j], nodes[j + 1].downstream);

  if (const auto beta = conversion_factor(line)) {
    const double matched_km = nodes[q + 1].upstream.to_earth_km + source_km(line.sections[q]) / 2;
    nodes[q].upstream.unprotected_km = *beta * matched_km;
  }
  passed_km = 0;
  for (std::size_t j = q; j-- > 0;) pass(nodes[j + 1].upstream, line.sections[j], nodes[j].upstream);
}

// Clause 8.3. P_SPD applies once, however many SPDs cover a direction.
void add_protection(const Line& line, std::size_t q, std::vector<Exposure>& nodes) {
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (!nodes[i].shielded && line.nodes[i].spd) {
      nodes[i].downstream.protection = nodes[i].upstream.protection = spd_protection;
    }
  }
  if (q == 0) return;
  bool covered = false;
  for (std::size_t i = 1; i <= q; ++i) {  // eqs. 8, 9 and 12
    covered = covered || (i < q && line.nodes[i].spd);
    if (covered) nodes[i].downstream.protection = spd_protection;
  }
  covered = false;
  for (std::size_t i = q + 1; i-- > 0;) {  // eqs. 10, 11 and 13
    covered = covered || line.nodes[i].spd;
    if (covered) nodes[i].upstream.protection = spd_protection;
  }
}

}  // namespace

std::size_t shielded_sections(const Line& line) {
  const auto shielded = [](const Section& section) { return section.shield_ohm_km.has_value(); };
  if (line.sections.empty() || line.nodes.size() != line.sections.size() + 1) {
    throw std::invalid_argument("A K.46 line needs at least one section, and one node more than it has sections.");
  }
  if (!std::is_partitioned(line.sections.begin(), line.sections.end(), shielded)) {
    throw std::invalid_argument("K.46 allows no shielded section after an unshielded one.");
  }
  return static_cast<std::size_t>(std::count_if(line.sections.begin(), line.sections.end(), shielded));
}

std::optional<double> conversion_factor(const Line& line) {
  const std::size_t q = shielded_sections(line);
  if (q == 0 || q == line.sections.size()) return std::nullopt;
  return conversion_factor(impedance_ohm(line, q - 1), impedance_ohm(line, q),
                           line.nodes[q].earth_ohm.value_or(infinite_ohm));
}

std::vector<Exposure> exposures(const Line& line) {
  const std::size_t q = shielded_sections(line);
  std::vector<Exposure> nodes(line.nodes.size());
  add_refraction(line, q, nodes);
  add_exposure_to_earth(line, nodes);
  if (q > 0) add_shielded_exposure(line, q, nodes);
  add_protection(line, q, nodes);
  return nodes;
}

std::vector<double> section_shares(const Line& line, const std::vector<Exposure>& exposure, std::size_t node) {
  const std::size_t m = line.sections.size();
  const std::size_t q = shielded_sections(line);
  const bool shielded = exposure.at(node).shielded;
  std::vector<double> shares(m);
  double passed_eta = 0;
  const auto through_shield = [&](std::size_t j) {
    const double eta = shielding_factor(line.sections[j]);
    shares[j] = source_km(line.sections[j]) * (eta / 4 + passed_eta / 2);
    passed_eta += eta;
  };
  double gain = 0.5;
  const auto refracted = [&](std::size_t j, double factor) {
    gain *= factor;
    shares[j] = source_km(line.sections[j]) * gain;
  };

  if (exposure[node].downstream.km() >= exposure[node].upstream.km()) {
    for (std::size_t j = node; j-- > 0;) {
      shielded ? through_shield(j) : refracted(j, *exposure[j + 1].downstream.refraction);
    }
  } else {
    for (std::size_t j = node; j < m; ++j) {
      if (j < q) {
        through_shield(j);
      } else {
        refracted(j, shielded && j == q ? *conversion_factor(line) : *exposure[j].upstream.refraction);
      }
    }
  }
  if (const double total = std::accumulate(shares.begin(), shares.end(), 0.0); total > 0) {
    for (double& share : shares) share /= total;
  }
  return shares;
}

}  // namespace surgeline::k46
