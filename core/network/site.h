#pragma once

#include <optional>
#include <string>

#include "core/network/flags.h"
#include "core/network/point.h"
#include "core/network/service.h"

namespace surgeline {

enum class SiteKind : std::uint8_t { exchange, remote, subscriber, joint };
constexpr Names<4> names_of(SiteKind) { return {"exchange", "remote", "subscriber", "joint"}; }

struct Site {
  std::string id;
  Point place;
  SiteKind kind = SiteKind::joint;
  bool spd = false;
  Flags flags;
  std::optional<double> earth_ohm;
  std::optional<double> withstand_kv;             ///< The equipment's resistibility. Empty: only the cable counts.
  std::optional<double> loss;                     ///< L_i for this node.
  std::optional<double> tolerable_risk;           ///< R_T for the line that ends here.
  std::optional<double> direct_risk;              ///< R_d for the line that ends here.
  ServiceState state = ServiceState::in_service;  ///< A site in any other state attaches to nothing.

  [[nodiscard]] bool in_service() const { return state == ServiceState::in_service; }
  /// Whether it is an exchange or a remote.
  [[nodiscard]] bool starts_lines() const { return kind == SiteKind::exchange || kind == SiteKind::remote; }
};

}  // namespace surgeline
