#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/names.h"
#include "text/words.h"

namespace surgeline {

enum class Role : std::uint8_t { cables, sites };
constexpr Names<2> names_of(Role) { return {"cables", "sites"}; }

/// What a field of the planner's data can tell us.
enum class Attribute : std::uint8_t {
  id,
  installation,
  shield,
  insulation,
  pairs,
  conductor_mm,
  sheath_mm,
  shield_ohm_km,
  environment,
  type,
  length_m,
  flash_density,
  resistivity,
  kind,
  earth_ohm,
  spd,
  withstand_kv,
  loss,
  tolerable_risk,
  direct_risk,
  medium,
  state,
  from_node,
  to_node,
  node,
};
constexpr Names<25> names_of(Attribute) {
  return {"id",           "installation",  "shield",        "insulation",     "pairs",
          "conductor_mm", "sheath_mm",     "shield_ohm_km", "environment",    "type",
          "length_m",     "flash_density", "resistivity",   "kind",           "earth_ohm",
          "spd",          "withstand_kv",  "loss",          "tolerable_risk", "direct_risk",
          "medium",       "state",         "from_node",     "to_node",        "node"};
}
inline constexpr std::size_t attribute_count = names_of(Attribute{}).size();

struct Choice {
  std::string_view name;
  std::string_view synonyms;  ///< Separated by spaces, and folded.
};

struct Unit {
  std::string_view spellings;  ///< Separated by spaces, and folded.
  double factor = 1;
};

/// How people name an attribute and write its values, in English, French, Spanish, Portuguese, German and Italian.
struct Vocabulary {
  std::string_view field_names;  ///< Other names for the field, separated by spaces.
  std::string_view if_missing;   ///< What is assumed, for people to read.
  std::vector<Choice> choices;   ///< For a word, in the order of the core's enumerators.
  std::vector<Unit> units;       ///< For a number.
  double min = 0;
  double max = 0;                ///< 0 for anything but a number.
  bool zero_is_missing = false;  ///< 0 is impossible, and is what many formats store for "empty".
  bool only_if_mapped = false;   ///< It changes the result too much to be taken from a field's name alone.
  /// Synonyms that mean a choice only in a field that is known to hold this attribute.
  std::string_view vague_words;

  [[nodiscard]] bool is_number() const { return max > 0; }
  /// Any text will do, as for an id.
  [[nodiscard]] bool is_name() const { return !is_number() && choices.empty(); }
  [[nodiscard]] std::vector<std::string> choice_names() const;
};

[[nodiscard]] const Vocabulary& vocabulary_of(Attribute attribute);
[[nodiscard]] std::span<const Attribute> attributes_of(Role role);
[[nodiscard]] std::vector<std::string> attribute_names(Role role);

}  // namespace surgeline
