#include "core/k46/exposure.h"

#include <gmock/gmock.h>

#include <random>

#include "core/k46/factors.h"
#include "core/k46/shield_table.h"

namespace surgeline::k46 {
namespace {

/// The standard's equations term by term, with its own indices from 1, and none of the engine's functions.
struct DirectSums {
  const Line& line;
  int m = static_cast<int>(line.sections.size());
  int q = 1 + static_cast<int>(
                  std::count_if(line.sections.begin(), line.sections.end(), [](auto& s) { return !!s.shield_ohm_km; }));

  const Section& section(int j) const { return line.sections[j - 1]; }
  bool spd(int i) const { return line.nodes[i - 1].spd; }
  bool is_shielded(int i) const { return q > 1 && i <= q; }
  double z(int j) const { return j < 1 || j > m ? 1e15 : section(j).installation == Installation::aerial ? 400 : 100; }
  double rt(int i) const { return is_shielded(i) || spd(i) ? line.nodes[i - 1].earth_ohm.value_or(1e15) : 1e15; }
  double lkc(int j) const {
    return section(j).length_km * (z(j) == 400 ? 1 : 0.5) *
           std::array{1.0, 0.5, 0.1, 0.01}[int(section(j).environment)];
  }
  double eta(int j) const { return *section(j).shield_ohm_km * section(j).length_km / z(j); }
  double delta(int i, int into) const {
    return 2 * rt(i) * z(into) / (rt(i) * z(i - 1) + rt(i) * z(i) + z(i - 1) * z(i));
  }

  double xud(int i) const {
    double sum = 0;
    for (int j = 1; j <= i - 1; ++j) {
      double product = 1;
      for (int k = j + 1; k <= i; ++k) product *= delta(k, k);
      sum += lkc(j) * product / 2;
    }
    return sum;
  }
  double xuu(int i, bool matched = false) const {
    double sum = 0;
    for (int j = i; j <= m; ++j) {
      double product = 1;
      for (int k = matched ? i + 1 : i; k <= j; ++k) product *= delta(k, k - 1);
      sum += lkc(j) * product / 2;
    }
    return sum;
  }
  double xsd(int i) const {
    double sum = 0;
    for (int j = 1; j <= i - 1; ++j) {
      sum += eta(j) * lkc(j) / 4;
      for (int k = 1; k <= j - 1; ++k) sum += eta(j) * lkc(k) / 2;
    }
    return sum;
  }
  double xsu(int i) const {
    double sum = q > m ? 0 : 100 / (z(q) + 50 + z(q - 1) * rt(q) / (z(q - 1) + rt(q))) * xuu(q, true);
    for (int j = i; j <= q - 1; ++j) {
      sum += eta(j) * lkc(j) / 4;
      for (int k = j + 1; k <= q - 1; ++k) sum += eta(j) * lkc(k) / 2;
    }
    return sum;
  }
  std::pair<double, double> both(int i) const {
    if (!is_shielded(i)) return {xud(i) * (spd(i) ? 0.001 : 1), xuu(i) * (spd(i) ? 0.001 : 1)};
    double down = 1;
    double up = 1;
    for (int p = 1; p <= q; ++p) {
      if (spd(p) && 1 < p && p < q && i >= p) down = 0.001;
      if (spd(p) && i <= p) up = 0.001;
    }
    return {xsd(i) * down, xsu(i) * up};
  }
};

Line random_line(std::mt19937& random) {
  const auto real = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
  Line line;
  const unsigned m = 1 + random() % 9;
  const unsigned shielded_count = random() % (m + 1);
  for (unsigned j = 0; j < m; ++j) {
    line.sections.push_back({real(0.2, 4), Installation(random() % 2), Environment(random() % 4),
                             j < shielded_count ? std::optional(real(0.3, 6)) : std::nullopt});
  }
  for (unsigned i = 0; i <= m; ++i) {
    line.nodes.push_back(
        {random() % 2 ? std::optional(real(0, 100) * double(random() % 4)) : std::nullopt, random() % 4 == 0});
  }
  return line;
}

template <class Check>
void for_random_lines(Check check) {
  std::mt19937 random(46);
  for (int trial = 0; trial < 1000 && !testing::Test::HasFailure(); ++trial) {
    SCOPED_TRACE(trial);
    const Line line = random_line(random);
    check(line, exposures(line), random);
  }
}

TEST(K46Properties, RunningSumsEqualTheEquationsSummedDirectly) {
  for_random_lines([](const Line& line, const auto& nodes, auto&) {
    for (int i = 1; i <= std::ssize(nodes); ++i) {
      const auto [down, up] = DirectSums{line}.both(i);
      EXPECT_NEAR(nodes[i - 1].downstream.km(), down, 1e-9 * down);
      EXPECT_NEAR(nodes[i - 1].upstream.km(), up, 1e-9 * up);
    }
  });
}

TEST(K46Properties, SplittingASectionAtAPlainNodeChangesNoOtherNode) {
  for_random_lines([](Line line, const auto& before, auto& random) {
    const std::size_t j = random() % line.sections.size();
    Section first = line.sections[j];
    first.length_km *= 0.3;
    line.sections[j].length_km *= 0.7;
    line.sections.insert(line.sections.begin() + j, first);
    line.nodes.insert(line.nodes.begin() + j + 1, Node());
    const auto after = exposures(line);
    for (std::size_t i = 0; i < before.size(); ++i) EXPECT_NEAR(after[i > j ? i + 1 : i].km(), before[i].km(), 1e-12);
  });
}

TEST(K46Properties, AnSpdAtAShieldedNodeRaisesNoExposure) {
  for_random_lines([](Line line, const auto& before, auto& random) {
    const std::size_t p = random() % before.size();
    line.nodes[p].spd |= before[p].shielded;
    const auto after = exposures(line);
    for (std::size_t i = 0; i < before.size(); ++i) EXPECT_LE(after[i].km(), before[i].km());
  });
}

TEST(K46Properties, ASectionsShareIsWhatGoesWhenItsHazardGoes) {
  for_random_lines([](Line line, const auto& before, auto& random) {
    const std::size_t i = random() % before.size();
    const std::size_t j = random() % line.sections.size();
    const double share = section_shares(line, before, i)[j];
    line.sections[j].hazard_weight = 0;
    const auto arrival =
        before[i].downstream.km() >= before[i].upstream.km() ? &Exposure::downstream : &Exposure::upstream;
    EXPECT_NEAR((exposures(line)[i].*arrival).km(), before[i].km() * (1 - share), 1e-12);
  });
}

TEST(K46Line, ShieldAfterBareCableIsRefused) {
  const Line line{.sections = {{1}, {.length_km = 1, .shield_ohm_km = 2}}, .nodes = {{}, {}, {}}};
  EXPECT_THROW(std::ignore = exposures(line), std::invalid_argument);
}

TEST(K46Tables, WithstandVoltagesOfClause61) {
  EXPECT_EQ(cable_withstand_kv(true, Insulation::paper), 1.5);
  EXPECT_EQ(cable_withstand_kv(true, Insulation::plastic), 5);
  EXPECT_EQ(cable_withstand_kv(false, Insulation::plastic), 15);
  EXPECT_EQ(cable_withstand_kv(false, Insulation::paper), 1.5);
}

TEST(K46Tables, ShieldsOfTheSurveys) {
  EXPECT_EQ(shield_resistance({Shield::lead, 400, 0.5}).ohm_km, 0.91);
  EXPECT_EQ(shield_resistance({Shield::lead, 200, 0.51}).ohm_km, 1.4);
  EXPECT_EQ(shield_resistance({Shield::aluminium, 50, 0.64}).ohm_km, 2.1);
  EXPECT_EQ(shield_resistance({Shield::aluminium, 30, 0.5}).ohm_km, 3.1);
}

TEST(K46Tables, ACableBetweenEntriesTakesTheNextSmallerOne) {
  EXPECT_EQ(shield_resistance({Shield::lead, 150, 0.6}).ohm_km, 2.0);
  EXPECT_EQ(shield_resistance({Shield::lead, 100, 0.63}).ohm_km, 1.5);
  EXPECT_EQ(shield_resistance({Shield::lead, 2400, 0.9}).ohm_km, 0.40);
  EXPECT_EQ(shield_resistance({Shield::aluminium, 900, 0.4}).ohm_km, 0.89);
}

TEST(K46Tables, MissingSizesTakeTheHighestAndSmallOnesAreFlagged) {
  EXPECT_EQ(shield_resistance({Shield::lead}).ohm_km, 6.2);
  EXPECT_FALSE(shield_resistance({Shield::lead}).below_table);
  EXPECT_EQ(shield_resistance({Shield::aluminium, 2, 0.9}).ohm_km, 3.1);
  EXPECT_TRUE(shield_resistance({Shield::aluminium, 2, 0.9}).below_table);
  EXPECT_TRUE(shield_resistance({Shield::aluminium, 50, 0.32}).below_table);
}

TEST(K46Tables, ResistanceGoesInverselyWithThickness) {
  EXPECT_DOUBLE_EQ(shield_resistance({Shield::lead, 100, 0.5, 1}).ohm_km, 4);
  EXPECT_DOUBLE_EQ(shield_resistance({Shield::aluminium, 100, 0.4, 0.4}).ohm_km, 1);
}

}  // namespace
}  // namespace surgeline::k46
