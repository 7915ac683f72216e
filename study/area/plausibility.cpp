#include "study/area/plausibility.h"

#include <fmt/format.h>

#include "text/words.h"

namespace surgeline {
namespace {

struct Doubt {
  std::optional<double> LineResult::*quantity;
  double low;  ///< The doubtful values are from `low` up to `high`.
  double high;
  std::string advice;
};

constexpr double endless = std::numeric_limits<double>::infinity();
const auto doubts = std::to_array<Doubt>({
    {&LineResult::flash_density, 0, 1e-12,
     fmt::format("If the source stores 0 for no data, leave out {}.", Setting::real_zero)},
    {&LineResult::flash_density, 1e-12, 0.05, fmt::format("If it is flashes a day, give {} day.", Setting::flash_unit)},
    {&LineResult::flash_density, 50, endless,
     fmt::format("If it is thunderstorm days, give {} thunderstorm-days; if it counts cloud flashes too, give "
                 "{}.",
                 Setting::flash_unit, Setting::flash_factor)},
    {&LineResult::resistivity_ohm_m, 0, 1,
     fmt::format("If it is conductivity in S/m, give {} s-m.", Setting::resistivity_unit)},
    {&LineResult::resistivity_ohm_m, 1, 10,
     fmt::format("If it is conductivity in mS/m, give {} ms-m.", Setting::resistivity_unit)},
    {&LineResult::resistivity_ohm_m, 30'000, endless,
     fmt::format("If it is in Ω·cm, give {} ohm-cm.", Setting::resistivity_unit)},
});

}  // namespace

void check_plausibility(const Area& area, AreaAssessment& assessment) {
  const auto& lines = assessment.lines;
  for (const Doubt& doubt : doubts) {
    const auto doubtful = [&](const LineResult& line) {
      const std::optional<double>& value = line.*doubt.quantity;
      return value && *value >= doubt.low && *value < doubt.high;
    };
    const auto first = std::find_if(lines.begin(), lines.end(), doubtful);
    if (first == lines.end()) continue;
    const bool flash = doubt.quantity == &LineResult::flash_density;
    const std::string& id = area.endings[static_cast<std::size_t>(first - lines.begin())].line_id;
    assessment.problems.push_back(
        {.code = flash ? "implausible_flash_density" : "implausible_resistivity",
         .feature_id = id,
         .message = fmt::format("Exchange {}, line {}: a {} of {} {} is unusually {}. {}", area.exchange_id, id,
                                flash ? "flash density" : "resistivity", figure(*((*first).*doubt.quantity)),
                                flash ? "per km² a year" : "Ω·m", doubt.high == endless ? "high" : "low", doubt.advice),
         .place = first->route.back(),
         .count = static_cast<std::size_t>(std::count_if(first, lines.end(), doubtful))});
  }
}

}  // namespace surgeline
