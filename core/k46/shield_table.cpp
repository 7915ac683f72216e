#include "core/k46/shield_table.h"

#include <span>
#include <stdexcept>

namespace surgeline::k46 {
namespace {

struct ShieldRow {
  double pairs;
  std::array<double, 4> ohm_km;  // 0 where the table has no entry
};

struct ShieldTable {
  std::array<double, 4> conductor_mm;
  double sheath_mm;
  std::span<const ShieldRow> rows;
};

constexpr auto lead_rows = std::to_array<ShieldRow>({
    {10, {6.2, 5.4, 4.8, 3.4}},
    {20, {5.0, 4.2, 3.4, 2.4}},
    {30, {4.4, 3.4, 2.8, 2.0}},
    {50, {3.4, 2.7, 2.2, 1.5}},
    {75, {2.8, 2.3, 1.8, 1.2}},
    {100, {2.4, 2.0, 1.5, 1.0}},
    {200, {1.7, 1.4, 1.0, 0.65}},
    {300, {1.3, 1.1, 0.79, 0.49}},
    {400, {1.1, 0.91, 0.66, 0.40}},
    {600, {0.87, 0.70, 0.49, 0}},
    {900, {0.66, 0.54, 0.38, 0}},
    {1200, {0.54, 0.43, 0, 0}},
    {1500, {0.46, 0, 0, 0}},
    {1800, {0.40, 0, 0, 0}},
    {2400, {0.33, 0, 0, 0}},
});

constexpr auto aluminium_rows = std::to_array<ShieldRow>({
    {10, {5.2, 4.9, 4.2, 3.1}},
    {20, {4.0, 3.6, 3.1, 2.3}},
    {30, {3.5, 3.1, 2.6, 1.9}},
    {50, {2.9, 2.6, 2.1, 1.6}},
    {75, {2.4, 2.2, 1.8, 1.3}},
    {100, {2.0, 1.9, 1.6, 1.1}},
    {200, {1.5, 1.4, 1.1, 0.80}},
    {300, {1.2, 1.1, 0.92, 0.64}},
    {400, {1.1, 1.0, 0.80, 0.56}},
    {600, {0.89, 0.80, 0.64, 0}},
});

constexpr ShieldTable lead_table{{0.40, 0.50, 0.65, 0.90}, 2, lead_rows};
constexpr ShieldTable aluminium_table{{0.40, 0.51, 0.64, 0.91}, 0.2, aluminium_rows};

// The excess over 0.02 absorbs diameters stored in single precision.
constexpr double same_diameter_mm = 0.02 + 1e-6;

}  // namespace

ShieldResistance shield_resistance(const ShieldedCable& cable) {
  if (cable.shield == Shield::none) throw std::invalid_argument("An unshielded cable has no shield resistance.");
  const ShieldTable& table = cable.shield == Shield::lead ? lead_table : aluminium_table;
  const double pairs = cable.pairs.value_or(table.rows.front().pairs);
  const double diameter_mm = cable.conductor_mm.value_or(table.conductor_mm.front()) + same_diameter_mm;

  std::size_t column = 0;
  while (column + 1 < table.conductor_mm.size() && table.conductor_mm[column + 1] <= diameter_mm) ++column;
  double ohm_km = table.rows.front().ohm_km[column];
  for (const ShieldRow& row : table.rows) {
    if (row.pairs <= pairs && row.ohm_km[column] > 0) ohm_km = row.ohm_km[column];
  }
  return {.ohm_km = cable.sheath_mm ? ohm_km * table.sheath_mm / *cable.sheath_mm : ohm_km,
          .below_table = pairs < table.rows.front().pairs || diameter_mm < table.conductor_mm.front()};
}

}  // namespace surgeline::k46
