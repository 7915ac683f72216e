#pragma once

#include <optional>
#include <string>

#include <limits>
#include <tuple>
#include "core/k46/line.h"
#include "core/network/flags.h"
#include "core/network/service.h"

namespace surgeline {

/// The four properties of a cable that K.46 uses. A change in any of them is a mark on the line.
struct CableKind {
  k46::Installation installation = k46::Installation::aerial;
  k46::Environment environment = k46::Environment::rural;
  std::optional<double> shield_ohm_km;
  double withstand_kv = 15;

  bool operator==(const CableKind&) const = default;
};

/// A cable as the planner's data describes it. Any of it may be missing.
struct CableDescription {
  std::optional<k46::Installation> installation;
  std::optional<k46::Shield> shield;
  std::optional<k46::Insulation> insulation;
  std::optional<k46::Environment> environment;
  std::optional<double> pairs;
  std::optional<double> conductor_mm;
  std::optional<double> sheath_mm;
  std::optional<double> shield_ohm_km;
};

/// One input feature, or a drop that is assumed and has the flag `assumed_drop`.
struct Cable {
  std::string id;
  CableKind kind;
  Flags flags;
  std::uint32_t pairs = 0;  ///< 0 where not known.
  Medium medium = Medium::copper;
  ServiceState state = ServiceState::in_service;

  [[nodiscard]] std::optional<LeftOut> left_out() const { return why_left_out(medium, state); }
};

/// Fills in what is missing with the worst plausible value, and flags each such assumption.
[[nodiscard]] Cable resolve_cable(std::string id, const CableDescription& description);

/// K_i C_e: a metre's strength as a source of surges.
[[nodiscard]] double source_factor(const CableKind& kind);

/// The lower, the more exposed.
[[nodiscard]] inline auto exposure_rank(const CableKind& kind) {
  return std::tuple(-kind.shield_ohm_km.value_or(std::numeric_limits<double>::infinity()), kind.installation,
                    kind.environment, kind.withstand_kv);
}

/// For example "aerial unshielded" or "buried shielded".
[[nodiscard]] std::string describe(const CableKind& kind);

}  // namespace surgeline
