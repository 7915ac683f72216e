#include "gis/style/palette.h"

#include <fmt/format.h>

#include <cmath>

#include "text/numbers.h"

namespace surgeline {

std::vector<ColourClass> ratio_classes(std::string_view of) {
  const auto label = [of](std::string_view text) { return fmt::format("{} × {}", text, of); };
  return {{0.1, "#9ecae1", label("Within: up to 0.1"), 0.45}, {0.5, "#5ba3cf", label("Within: 0.1 to 0.5"), 0.45},
          {1, "#2171b5", label("Within: 0.5 to 1"), 0.5},     {2, "#fdae3b", label("Exceeds: 1 to 2"), 1},
          {10, "#e6550d", label("Exceeds: 2 to 10"), 1.15},   {INFINITY, "#8c0d25", label("Exceeds: over 10"), 1.3}};
}

const ColourClass& ratio_class(double ratio) {
  static const std::vector<ColourClass> classes = ratio_classes();
  return *std::find_if(classes.begin(), classes.end() - 1,
                       [&](const ColourClass& each) { return ratio <= each.limit; });
}

std::vector<ColourClass> rising_classes(const std::vector<double>& limits, std::string_view unit, bool dark_is_high) {
  constexpr std::array ramp{"#fcf1a4", "#f9c932", "#f78311", "#d94d3d", "#a32c61", "#69166e", "#290b54"};
  std::vector<ColourClass> classes;
  for (std::size_t i = 0; i <= limits.size(); ++i) {
    const std::size_t shade = (dark_is_high ? i : limits.size() - i) * (ramp.size() - 1) / limits.size();
    const std::string range = i == 0               ? fmt::format("Up to {:g}", limits.front())
                              : i == limits.size() ? fmt::format("Over {:g}", limits.back())
                                                   : fmt::format("{:g} to {:g}", limits[i - 1], limits[i]);
    classes.push_back({i < limits.size() ? limits[i] : INFINITY, ramp.at(shade), fmt::format("{} {}", range, unit),
                       0.5 + 0.12 * static_cast<double>(shade)});
  }
  return classes;
}

std::vector<double> round_limits(double low, double high) {
  if (!(low > 0 && std::isfinite(low))) low = 1;
  high = std::clamp(high, low, 1000 * low);
  std::vector<double> limits;
  for (int i = 1; i < 7; ++i) {
    const double exact = low * std::pow(high / low, i / 7.0);
    const double unit = round_up(exact * std::clamp(std::log(high / low) / 14, 0.005, 0.1));
    if (const double limit = unit * std::round(exact / unit); limits.empty() || limit > limits.back() * 1.001)
      limits.push_back(limit);
  }
  return limits;
}

std::string risk_line_renderer(double weight, RiskFields fields) {
  const auto symbol = [weight](const ColourClass& each, int level) {
    return line_symbol(each.colour, each.width_mm * weight, each.limit > 1 ? level + 1 : level);
  };
  const std::string one_reading = R"("status" = 'ok' AND coalesce("cautious_risk_ratio", 0) > 1)";
  std::vector<Rule> rules =
      class_rules("risk_ratio", ratio_classes(), symbol,
                  R"("status" <> 'no_data')" + (fields.cautious ? " AND NOT (" + one_reading + ")" : ""));
  if (fields.cautious)
    rules.insert(rules.begin() + 3,
                 {std::string(one_reading_label), one_reading, line_symbol(one_reading_colour, 0.85 * weight, 4)});
  rules.push_back({"Not assessed", R"("status" = 'no_data')", line_symbol(no_data_colour, 0.6, 4, true)});
  if (fields.left_out) {
    rules.push_back(
        {"Left out: fibre or other", R"("left_out" IN ('fibre', 'other'))", line_symbol(not_copper_colour, 0.3, 0)});
    rules.push_back({"Left out: abandoned or planned", R"("left_out" IN ('abandoned', 'planned'))",
                     line_symbol(not_in_service_colour, 0.4, 0, true)});
  }
  return rule_renderer(rules);
}

std::string node_renderer() {
  return rule_renderer({
      {"Exchange or remote", R"("chainage_m" = 0)", marker_symbol("square", "#222222", 3.2, 1)},
      {"Node over R_Ti", R"("status" = 'exceeds')", marker_symbol("circle", "#8c0d25", 1.7, 2)},
      {"SPD", R"("spd")", marker_symbol("diamond", "#00a087", 2.8, 3)},
      {"Earth", R"("earth_ohm" IS NOT NULL)", marker_symbol("triangle", "#ffffff", 1.6, 0, "#222222", 180, 1.6)},
  });
}

std::string problem_renderer() {
  return rule_renderer({
      {"Error: plant not assessed", R"("severity" = 'error')",
       marker_symbol("cross_fill", "#b5179e", 4, 2, "#ffffff", 45)},
      {"Warning", R"("severity" = 'warning')", marker_symbol("equilateral_triangle", "#ffe14d", 3.6, 1, "#222222")},
      {"Assumption", R"("severity" = 'note')", marker_symbol("circle", "#ffffff", 1.8, 0, "#6b6b6b")},
  });
}

}  // namespace surgeline
