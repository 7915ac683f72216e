#pragma once

#include "core/protection/edits.h"

namespace surgeline {

/// In any one currency. The defaults are illustrative: they are no operator's real prices.
struct Prices {
  double visit = 120;  ///< For each place where an SPD or an earth is fitted.
  double pair = 8;     ///< For each pair that an SPD protects.
  double earth = 150;
  double earth_per_ohm_m = 0.25;  ///< Added for each Ω·m of the soil there.
  double bury_m = 25;
  double shield_m = 10;
};

/// What can be forbidden. A `joint` is any SPD or earth at a place that has no site yet.
enum class Work : std::uint8_t { spd, earth, joint, bury, shield };
constexpr Names<5> names_of(Work) { return {"spd", "earth", "joint", "bury", "shield"}; }

/// One item of a work order: an SPD or an earth at a place, or work on a stretch of cable.
struct Measure {
  std::string name;  ///< The id of its site, its new joint, or its first cable.
  Index area = 0;
  Place place;                ///< Unless it has cables.
  std::vector<Index> cables;  ///< From the exchange outwards.
  std::size_t spd_pairs = 0;  ///< 0 where no SPD is fitted.
  std::optional<double> earth_ohm;
  double resistivity_ohm_m = 0;
  double bury_m = 0;
  double shield_m = 0;
  double cost = 0;
  std::size_t lines_cured =
      0;  ///< The lines that would exceed, on either reading, if this alone were left out of its plan.
  std::vector<Index> relying;  ///< Those lines, among its area's endings.
  double damages_avoided = 0;  ///< A year, on the higher reading, against its plan without it.
  bool accepted = false;       ///< The planner chose it.

  /// Its name and its kind, as in "J-C14:spd+earth".
  [[nodiscard]] std::string id() const { return name + ':' + kind(); }

  /// "spd", "earth", "spd+earth", "bury", "shield" or "bury+shield".
  [[nodiscard]] std::string kind() const;
  /// For example "SPD on 50 pairs, and a 20 Ω earth".
  [[nodiscard]] std::string description() const;
};

/// One row of a bill of materials.
struct BillItem {
  std::string_view item;
  std::string_view unit;
  double quantity = 0;
  double cost = 0;
};

/// Every item, whether the measure needs it or not. Their costs add up to the measure's.
[[nodiscard]] std::array<BillItem, 5> bill_for(const Measure& measure, const Prices& prices);

/// Its place, or the middle of its stretch.
[[nodiscard]] Point point_of(const Measure& measure, const Model& model);

void apply(const Measure& measure, const Model& model, Changes& changes);
/// Takes away whatever was changed at the measure's place, or on its cables.
void withdraw(const Measure& measure, Changes& changes);

}  // namespace surgeline
