#pragma once

#include <cstdint>
#include <string>

#include "core/names.h"

namespace surgeline {

/// Something that a line's result rests on, or falls short of.
enum class Flag : std::uint8_t {
  bad_input,
  no_hazard,
  direct_risk,
  assumed_exchange,
  assumed_installation,
  assumed_shield,
  assumed_insulation,
  assumed_environment,
  assumed_shield_resistance,
  assumed_site_kind,
  assumed_spd_earth,
  shield_below_table,
  shield_out_of_range,
  shield_gap,
  short_line,
  loop,
  partial_coverage,
  fallback_hazard,
  zero_earth,
  assumed_drop,
  ambiguous_route,
  doubtful_route,
  no_equipment,
  no_start_equipment,
  one_reading_only,
  calibrated,
};

constexpr Names<26> names_of(Flag) {
  return {"bad_input",
          "no_hazard",
          "direct_risk",
          "assumed_exchange",
          "assumed_installation",
          "assumed_shield",
          "assumed_insulation",
          "assumed_environment",
          "assumed_shield_resistance",
          "assumed_site_kind",
          "assumed_spd_earth",
          "shield_below_table",
          "shield_out_of_range",
          "shield_gap",
          "short_line",
          "loop",
          "partial_coverage",
          "fallback_hazard",
          "zero_earth",
          "assumed_drop",
          "ambiguous_route",
          "doubtful_route",
          "no_equipment",
          "no_start_equipment",
          "one_reading_only",
          "calibrated"};
}

inline constexpr std::size_t flag_count = names_of(Flag{}).size();

/// One sentence that tells a planner what the flag means, and one that tells what to do about it, which may hold a
/// `Setting`.
[[nodiscard]] std::string_view meaning_of(Flag flag);

class Flags {
 public:
  void set(Flag flag, bool on = true) { bits_ = on ? bits_ | bit(flag) : bits_; }
  void clear(Flag flag) { bits_ &= ~bit(flag); }
  [[nodiscard]] bool has(Flag flag) const { return (bits_ & bit(flag)) != 0; }
  Flags& operator|=(Flags other) {
    bits_ |= other.bits_;
    return *this;
  }
  bool operator==(const Flags&) const = default;

  /// The names, separated by commas.
  [[nodiscard]] std::string text() const;
  /// The inverse of `text`. Names that are not known are passed over.
  [[nodiscard]] static Flags parse(std::string_view text);

  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t i = 0; i < flag_count; ++i) {
      if (has(static_cast<Flag>(i))) visit(static_cast<Flag>(i));
    }
  }

 private:
  static constexpr std::uint32_t bit(Flag flag) { return 1U << static_cast<unsigned>(flag); }
  std::uint32_t bits_ = 0;
};

}  // namespace surgeline
