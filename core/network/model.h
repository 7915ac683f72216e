#pragma once

#include "core/direct/direct.h"
#include "core/k46/risk.h"
#include "core/network/feed.h"

namespace surgeline {

enum class HazardMode : std::uint8_t {
  line,     ///< The line's mean N_G and mean ρ go into eq. 1, as in the standard.
  section,  ///< Each section is weighted by its own N_G √ρ.
};
constexpr Names<2> names_of(HazardMode) { return {"line", "section"}; }

/// Which reading of a line gives its verdict.
enum class Sectioning : std::uint8_t {
  standard,
  cautious,  ///< The one with the higher risk.
};
constexpr Names<2> names_of(Sectioning) { return {"standard", "cautious"}; }

/// The choices that a run makes. The defaults are those of K.46 clause 7.2.
struct Criteria {
  double tolerable_risk = 2e-4;  ///< R_T.
  double direct_risk = 0;        ///< R_d.
  double loss = 1e-3;            ///< L_i.
  double spd_earth_ohm = 20;     ///< For an SPD at an unshielded node that has no earth.
  std::optional<double> max_section_m;
  HazardMode hazard = HazardMode::line;
  k46::Uncertainty uncertainty;
  /// The equipment at each subscriber and free cable end that states none. Empty: only the cable counts.
  std::optional<double> subscriber_withstand_kv;
  std::optional<double> exchange_withstand_kv;  ///< Likewise at each exchange and remote.
  Sectioning sectioning = Sectioning::standard;
  direct::Method direct =
      direct::Method::none;   ///< Unless `none`, it gives each line its R_d in place of `direct_risk`.
  double direct_loss = 1e-3;  ///< For each damage by a direct strike.
  double calibration = 1;     ///< A factor on every damage that is calculated. K.46 has none.
};

/// A plant that is connected, sampled and traced: all that an assessment needs.
struct Model {
  Plant plant;
  Network network;
  Feed feed;
  Criteria criteria;
};

}  // namespace surgeline
