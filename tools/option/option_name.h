#pragma once

#include <algorithm>
#include <string>

#include "core/setting.h"

namespace surgeline {

/// The name of every option of every tool, and of the command's own help.
inline constexpr auto option_names = std::to_array<std::string_view>({"after",
                                                                      "angle-deg",
                                                                      "at",
                                                                      "bar-height-mm",
                                                                      "bar-radius-mm",
                                                                      "bar-width-mm",
                                                                      "before",
                                                                      "budget",
                                                                      "by",
                                                                      "cable-layers",
                                                                      "cable-radius-mm",
                                                                      "case",
                                                                      "cell-deg",
                                                                      "cell-m",
                                                                      "channel-km",
                                                                      "clamp-v",
                                                                      "conductors",
                                                                      "cost-bury-m",
                                                                      "cost-earth",
                                                                      "cost-earth-per-ohm-m",
                                                                      "cost-pair",
                                                                      "cost-shield-m",
                                                                      "cost-visit",
                                                                      "count-field",
                                                                      "crs",
                                                                      "current-a",
                                                                      "current-is",
                                                                      "current-ka",
                                                                      "days",
                                                                      "detection-efficiency",
                                                                      "diameter-mm",
                                                                      "direct-risk",
                                                                      "distance-m",
                                                                      "distance-mm",
                                                                      "drop-m",
                                                                      "duration-us",
                                                                      "earth-ohm",
                                                                      "encoding",
                                                                      "end-us",
                                                                      "environment",
                                                                      "environment-band",
                                                                      "environment-field",
                                                                      "environment-variable",
                                                                      "exchange-at",
                                                                      "exchange-withstand-kv",
                                                                      "exchanges",
                                                                      "fail-on-exceed",
                                                                      "fields",
                                                                      "figure",
                                                                      "flash-band",
                                                                      "flash-density",
                                                                      "flash-fallback",
                                                                      "flash-field",
                                                                      "flash-scale",
                                                                      "flash-uncertainty",
                                                                      "flash-unit",
                                                                      "flash-variable",
                                                                      "forbid",
                                                                      "forbid-at",
                                                                      "frequency-hz",
                                                                      "from-ohm",
                                                                      "front-per-s",
                                                                      "front-us",
                                                                      "fuse-a2s",
                                                                      "g-term",
                                                                      "half-us",
                                                                      "hazard",
                                                                      "height-m",
                                                                      "help",
                                                                      "impedance-ohm",
                                                                      "include-planned",
                                                                      "inductance-uh",
                                                                      "installation",
                                                                      "into-ohm",
                                                                      "isolation-kv",
                                                                      "kind",
                                                                      "leakage-s-km",
                                                                      "leg-radius-mm",
                                                                      "length-field",
                                                                      "length-km",
                                                                      "limit-a",
                                                                      "limit-v",
                                                                      "line",
                                                                      "line-id",
                                                                      "load-ohm",
                                                                      "longest-m",
                                                                      "loss",
                                                                      "max-section-m",
                                                                      "median-ka",
                                                                      "network",
                                                                      "new-earth-ohm",
                                                                      "offset-mm",
                                                                      "output",
                                                                      "overwrite",
                                                                      "part",
                                                                      "parts",
                                                                      "peak-ka",
                                                                      "perfect-ground",
                                                                      "permittivity",
                                                                      "position",
                                                                      "probe",
                                                                      "problems",
                                                                      "profile",
                                                                      "radius-km",
                                                                      "resistance-ohm",
                                                                      "resistivity",
                                                                      "resistivity-band",
                                                                      "resistivity-fallback",
                                                                      "resistivity-field",
                                                                      "resistivity-uncertainty",
                                                                      "resistivity-unit",
                                                                      "resistivity-variable",
                                                                      "result",
                                                                      "seed",
                                                                      "settings",
                                                                      "sheath-radius-mm",
                                                                      "shield-ohm-km",
                                                                      "sigma",
                                                                      "site-layers",
                                                                      "site-snap-m",
                                                                      "sites",
                                                                      "smooth-m",
                                                                      "snap-m",
                                                                      "source",
                                                                      "source-field",
                                                                      "source-height-m",
                                                                      "spd-earth-ohm",
                                                                      "speed-m-us",
                                                                      "steepness-ka-us",
                                                                      "step-km",
                                                                      "step-m",
                                                                      "strategy",
                                                                      "strokes",
                                                                      "strokes-field",
                                                                      "strokes-per-flash",
                                                                      "strokes-unit",
                                                                      "subscriber-withstand-kv",
                                                                      "tail-per-s",
                                                                      "terms",
                                                                      "threads",
                                                                      "time-limit-s",
                                                                      "tolerable-risk",
                                                                      "tolerance",
                                                                      "tower-radius-mm",
                                                                      "waveform",
                                                                      "width-m",
                                                                      "wire-radius-mm",
                                                                      "withstand-kv",
                                                                      "worst",
                                                                      "years",
                                                                      "zone-field",
                                                                      "zones"});

/// An option's name. One that is spelt out in the code is checked when that is compiled. In a message it is a mention,
/// as a `Setting` is.
class OptionName {
 public:
  consteval OptionName(const char* name) : name_(name) {
    if (std::find(option_names.begin(), option_names.end(), name_) == option_names.end())
      throw "No tool has this option.";
  }
  /// For a name that comes from a declaration or from the user. The string must outlive it.
  OptionName(const std::string& name) : name_(name) {}

  [[nodiscard]] constexpr std::string_view view() const { return name_; }
  [[nodiscard]] std::string str() const { return std::string(name_); }

 private:
  std::string_view name_;
};

}  // namespace surgeline

template <>
struct fmt::formatter<surgeline::OptionName> : fmt::formatter<std::string_view> {
  auto format(surgeline::OptionName name, fmt::format_context& context) const {
    return fmt::format_to(context.out(), "{}{}{}", surgeline::mention_start, name.view(), surgeline::mention_end);
  }
};
