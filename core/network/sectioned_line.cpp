#include "core/network/sectioned_line.h"

namespace surgeline {

void Fittings::absorb(const Fittings& other) {
  if (earth_ohm && other.earth_ohm) {
    const double sum_ohm = *earth_ohm + *other.earth_ohm;
    earth_ohm = sum_ohm == 0 ? 0 : *earth_ohm * *other.earth_ohm / sum_ohm;
  } else if (other.earth_ohm) {
    earth_ohm = other.earth_ohm;
  }
  spd = spd || other.spd;
  withstand_kv = std::min(withstand_kv, other.withstand_kv);
  loss = std::max(loss, other.loss);
}

}  // namespace surgeline
