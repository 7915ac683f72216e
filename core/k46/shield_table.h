#pragma once

#include <optional>

#include "core/k46/line.h"

namespace surgeline::k46 {

struct ShieldedCable {
  Shield shield = Shield::lead;        ///< Lead or aluminium.
  std::optional<double> pairs;         ///< Empty: the first row, which has the highest resistance.
  std::optional<double> conductor_mm;  ///< Empty: the first column, likewise.
  std::optional<double> sheath_mm;     ///< Empty: the table's own thickness, 2 mm of lead or 0.2 mm of aluminium.
};

struct ShieldResistance {
  double ohm_km = 0;
  bool below_table = false;  ///< The cable is thinner than any in the table, so its true resistance is higher.
};

/// R_S from Tables I.1 and I.2. A cable between entries takes the next smaller diameter, then the next smaller pair
/// count that has a value. Diameters within 0.02 mm are the same.
[[nodiscard]] ShieldResistance shield_resistance(const ShieldedCable& cable);

}  // namespace surgeline::k46
