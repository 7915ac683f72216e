#pragma once

#include <cstdint>
#include <optional>

#include "core/names.h"

/// What counts as plant: K.46 covers copper pairs in service.
namespace surgeline {

/// `other` is coaxial cable, a power cable or an empty duct.
enum class Medium : std::uint8_t { copper, fibre, other };
constexpr Names<3> names_of(Medium) { return {"copper", "fibre", "other"}; }

enum class ServiceState : std::uint8_t { in_service, abandoned, planned };
constexpr Names<3> names_of(ServiceState) { return {"in_service", "abandoned", "planned"}; }

/// Why a cable is on no line and joins nothing.
enum class LeftOut : std::uint8_t { fibre, other, abandoned, planned };
constexpr Names<4> names_of(LeftOut) { return {"fibre", "other", "abandoned", "planned"}; }

/// Empty for copper in service. The medium comes before the state.
[[nodiscard]] constexpr std::optional<LeftOut> why_left_out(Medium medium, ServiceState state) {
  if (medium != Medium::copper) return medium == Medium::fibre ? LeftOut::fibre : LeftOut::other;
  if (state == ServiceState::in_service) return std::nullopt;
  return state == ServiceState::abandoned ? LeftOut::abandoned : LeftOut::planned;
}

}  // namespace surgeline
