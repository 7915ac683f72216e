#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/names.h"

/// ITU-T K.46 (05/2012): lightning-induced surges on one unbranched line of twisted pairs.
namespace surgeline::k46 {

enum class Installation : std::uint8_t { aerial, buried };
constexpr Names<2> names_of(Installation) { return {"aerial", "buried"}; }

enum class Environment : std::uint8_t { rural, suburban, urban, high_rise };
constexpr Names<4> names_of(Environment) { return {"rural", "suburban", "urban", "high_rise"}; }

enum class Shield : std::uint8_t { none, lead, aluminium };
constexpr Names<3> names_of(Shield) { return {"none", "lead", "aluminium"}; }

enum class Insulation : std::uint8_t { paper, plastic };
constexpr Names<2> names_of(Insulation) { return {"paper", "plastic"}; }

struct Section {
  double length_km = 0;
  Installation installation = Installation::aerial;
  Environment environment = Environment::rural;
  std::optional<double> shield_ohm_km;  ///< Empty for an unshielded section.
  double hazard_weight = 1;             ///< The section's N_G √ρ over the line's. The standard's value is 1.
};

struct Node {
  std::optional<double> earth_ohm;  ///< Empty where there is no earth.
  bool spd = false;
};

/// m ≥ 1 sections and m + 1 nodes; section j lies between nodes j and j + 1. Shielded sections come first (clause 5).
/// Indices count from 0, where the standard counts from 1.
struct Line {
  std::vector<Section> sections;
  std::vector<Node> nodes;
};

}  // namespace surgeline::k46
