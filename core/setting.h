#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <functional>
#include <string>

#include "core/names.h"

namespace surgeline {

/// A choice that a message may ask the user to make. The message holds it as a phrase between two marks, such as
/// "⟦the snapping distance⟧", which a front end replaces with its own name for the choice.
enum class Setting : std::uint8_t {
  cable_layers,
  site_layers,
  crs,
  encoding,
  exchanges,
  exchange_places,
  planned_plant,
  snap_distance,
  site_distance,
  longest_drop,
  flash_density,
  flash_unit,
  flash_factor,
  flash_fallback,
  flash_field,
  flash_variable,
  flash_band,
  real_zero,
  resistivity,
  resistivity_unit,
  resistivity_fallback,
  resistivity_field,
  resistivity_variable,
  resistivity_band,
  environment,
  environment_field,
  environment_variable,
  environment_band,
  subscriber_equipment,
  exchange_equipment,
  spd_earth,
  longest_section,
  sectioning,
  part,
  forbidden_work,
  accepted_measures,
  budget,
  one_line,
  problem_list,
  overwrite,
  date_order,
  fault_time_field,
};

constexpr auto names_of(Setting) {
  return std::to_array<std::string_view>({
      "the layers of cables",
      "the layers of sites",
      "the CRS",
      "the code page",
      "the ids of exchanges",
      "the positions of exchanges",
      "counting planned plant",
      "the snapping distance",
      "the snapping distance of sites",
      "the longest drop",
      "the flash density",
      "the unit of flash density",
      "the factor on flash density",
      "a fallback flash density",
      "the field of flash density",
      "the variable of flash density",
      "the band of flash density",
      "the statement that 0 is real",
      "the resistivity",
      "the unit of resistivity",
      "a fallback resistivity",
      "the field of resistivity",
      "the variable of resistivity",
      "the band of resistivity",
      "a map of environments",
      "the field of environments",
      "the variable of environments",
      "the band of environments",
      "the withstand voltage at subscribers",
      "the withstand voltage at exchanges",
      "the earth assumed for an SPD",
      "the longest section",
      "the sectioning",
      "the part of a divided run",
      "the forbidden measures",
      "the accepted measures",
      "the budget",
      "one line",
      "the list of problems",
      "leave to replace files",
      "the order of dates",
      "the field of the faults' times",
  });
}

inline constexpr std::string_view mention_start = "⟦";
inline constexpr std::string_view mention_end = "⟧";

/// Turns a message into the words of a front end.
using Wording = std::function<std::string(std::string_view)>;

}  // namespace surgeline

template <>
struct fmt::formatter<surgeline::Setting> : fmt::formatter<std::string_view> {
  auto format(surgeline::Setting setting, fmt::format_context& context) const {
    return fmt::format_to(context.out(), "{}{}{}", surgeline::mention_start, surgeline::name_of(setting),
                          surgeline::mention_end);
  }
};
