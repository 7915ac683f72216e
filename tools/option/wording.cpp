#include "tools/option/wording.h"

namespace surgeline {

namespace {

bool is_option(std::string_view name) {
  return std::find(option_names.begin(), option_names.end(), name) != option_names.end();
}

}  // namespace

OptionName option_for(Setting setting) {
  switch (setting) {
    case Setting::cable_layers: return "cable-layers";
    case Setting::site_layers: return "site-layers";
    case Setting::crs: return "crs";
    case Setting::encoding: return "encoding";
    case Setting::exchanges: return "exchanges";
    case Setting::exchange_places: return "exchange-at";
    case Setting::planned_plant: return "include-planned";
    case Setting::snap_distance: return "snap-m";
    case Setting::site_distance: return "site-snap-m";
    case Setting::longest_drop: return "drop-m";
    case Setting::flash_density: return "flash-density";
    case Setting::flash_unit: return "flash-unit";
    case Setting::flash_factor: return "flash-scale";
    case Setting::flash_fallback: return "flash-fallback";
    case Setting::flash_field: return "flash-field";
    case Setting::flash_variable: return "flash-variable";
    case Setting::flash_band: return "flash-band";
    case Setting::real_zero: return "flash-zero-is-real";
    case Setting::resistivity: return "resistivity";
    case Setting::resistivity_unit: return "resistivity-unit";
    case Setting::resistivity_fallback: return "resistivity-fallback";
    case Setting::resistivity_field: return "resistivity-field";
    case Setting::resistivity_variable: return "resistivity-variable";
    case Setting::resistivity_band: return "resistivity-band";
    case Setting::environment: return "environment";
    case Setting::environment_field: return "environment-field";
    case Setting::environment_variable: return "environment-variable";
    case Setting::environment_band: return "environment-band";
    case Setting::subscriber_equipment: return "subscriber-withstand-kv";
    case Setting::exchange_equipment: return "exchange-withstand-kv";
    case Setting::spd_earth: return "spd-earth-ohm";
    case Setting::longest_section: return "max-section-m";
    case Setting::sectioning: return "sectioning";
    case Setting::part: return "part";
    case Setting::forbidden_work: return "forbid";
    case Setting::accepted_measures: return "accept";
    case Setting::budget: return "budget";
    case Setting::one_line: return "line";
    case Setting::problem_list: return "problems";
    case Setting::overwrite: return "overwrite";
    case Setting::date_order: return "date-order";
    case Setting::fault_time_field: return "fault-time-field";
  }
  return "help";
}

std::string worded(std::string_view message, const std::function<std::string(const std::string&)>& call) {
  std::string text;
  for (std::size_t end = 0; (end = message.find(mention_end)) != std::string_view::npos;) {
    const std::size_t start = message.rfind(mention_start, end);
    const std::string_view inside =
        start == std::string_view::npos
            ? ""
            : message.substr(start + mention_start.size(), end - start - mention_start.size());
    const auto setting = from_name<Setting>(inside);
    if (setting || is_option(inside)) {
      text.append(message.substr(0, start)).append(call(setting ? option_for(*setting).str() : std::string(inside)));
    } else {
      text.append(message.substr(0, end + mention_end.size()));  // the user's own brackets
    }
    message.remove_prefix(end + mention_end.size());
  }
  return text.append(message);
}

std::string with_flags(std::string_view message) {
  return worded(message, [](const std::string& name) { return "--" + name; });
}

std::string without_flags(std::string_view stored) {
  std::string text;
  for (std::size_t dashes = 0; (dashes = stored.find("--")) != std::string_view::npos;) {
    const std::size_t end =
        std::min(stored.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-", dashes), stored.size());
    const std::string name(stored.substr(dashes + 2, end - dashes - 2));
    const bool is_flag = is_option(name) && (dashes == 0 || stored[dashes - 1] == ' ' || stored[dashes - 1] == '(');
    text +=
        is_flag ? fmt::format("{}{}", stored.substr(0, dashes), OptionName(name)) : std::string(stored.substr(0, end));
    stored.remove_prefix(end);
  }
  return text.append(stored);
}

}  // namespace surgeline
