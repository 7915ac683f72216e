#include "gis/style/palette.h"

#include <fmt/format.h>

#include <cmath>

#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

const std::string one_reading_filter = R"("status" = 'ok' AND coalesce("cautious_risk_ratio", 0) > 1)";

void add_unassessed_cables(std::vector<Rule>& rules, bool left_out) {
  rules.push_back({"Not assessed", R"("status" = 'no_data')", line_symbol(no_data_colour, 0.6, 4, true)});
  if (!left_out) return;
  rules.push_back(
      {"Left out: fibre or other", R"("left_out" IN ('fibre', 'other'))", line_symbol(not_copper_colour, 0.3, 0)});
  rules.push_back({"Left out: abandoned or planned", R"("left_out" IN ('abandoned', 'planned'))",
                   line_symbol(not_in_service_colour, 0.4, 0, true)});
}

}  // namespace

std::vector<ColourClass> ratio_classes(std::string_view of) {
  const auto label = [of](std::string_view text) { return fmt::format("{} × {}", text, of); };
  return {{0.1, "#9ecae1", label("Within: up to 0.1"), 0.45}, {0.5, "#5ba3cf", label("Within: 0.1 to 0.5"), 0.45},
          {1, "#2171b5", label("Within: 0.5 to 1"), 0.5},     {2, "#fdae3b", label("Exceeds: 1 to 2"), 1},
          {10, "#e6550d", label("Exceeds: 2 to 10"), 1.15},   {INFINITY, "#8c0d25", label("Exceeds: over 10"), 1.3}};
}

const ColourClass& ratio_class(double ratio) {
  static const std::vector<ColourClass> classes = ratio_classes();
  return classes[class_of(classes, ratio)];
}

std::size_t class_of(const std::vector<ColourClass>& classes, double value) {
  const auto holds = [&](const ColourClass& each) { return value <= each.limit; };
  return static_cast<std::size_t>(std::find_if(classes.begin(), classes.end() - 1, holds) - classes.begin());
}

std::vector<ColourClass> cause_classes() {
  return {{0.1, "#c4c4d2", "Up to 0.1 damages caused/km a year", 0.3},
          {1, "#a29bcb", "0.1 to 1 damages caused/km a year", 0.5},
          {10, "#7a62b3", "1 to 10 damages caused/km a year", 0.85},
          {100, "#4a1d8c", "10 to 100 damages caused/km a year", 1.3},
          {INFINITY, "#16002e", "Over 100 damages caused/km a year", 1.9}};
}

std::vector<ColourClass> cause_density_classes(double highest) {
  constexpr std::array ramp{"#eeecf5", "#dcdaeb", "#c3c0df", "#a59ece", "#8878bb", "#6a4ba5", "#4a1d8c"};
  // The limits run 1, 3, 10, 30 and so on.
  const auto limit = [](int step) { return (step % 2 == 0 ? 1 : 3) * std::pow(10, std::floor(step / 2.0)); };
  int step = highest > 0 ? static_cast<int>(std::floor(2 * std::log10(highest))) : 0;
  std::vector<double> limits(ramp.size() - 1);
  for (std::size_t i = limits.size(); i-- > 0;) limits[i] = limit(step--);
  std::vector<ColourClass> classes = rising_classes(limits, "damages caused/km² a year");
  for (std::size_t i = 0; i < classes.size(); ++i) classes[i].colour = ramp.at(i);
  return classes;
}

std::vector<ColourClass> share_classes() {
  return {{0, "#dbeaf5", "No line exceeds"},
          {0.1, "#fee3a2", "Up to 10 % of lines exceed"},
          {0.2, "#fec55f", "10 to 20 % of lines exceed"},
          {0.3, "#fb9a3c", "20 to 30 % of lines exceed"},
          {0.5, "#ea642a", "30 to 50 % of lines exceed"},
          {0.75, "#c42f27", "50 to 75 % of lines exceed"},
          {INFINITY, "#8c0d25", "Over 75 % of lines exceed"}};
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
  std::vector<Rule> rules =
      class_rules("risk_ratio", ratio_classes(), symbol,
                  R"("status" <> 'no_data')" + (fields.cautious ? " AND NOT (" + one_reading_filter + ")" : ""));
  if (fields.cautious)
    rules.insert(rules.begin() + 3, {std::string(one_reading_label), one_reading_filter,
                                     line_symbol(one_reading_colour, 0.85 * weight, 4)});
  add_unassessed_cables(rules, fields.left_out);
  return rule_renderer(rules);
}

std::string cause_renderer(bool left_out) {
  const auto symbol = [](const ColourClass& each, int level) { return line_symbol(each.colour, each.width_mm, level); };
  std::vector<Rule> rules = class_rules("caused_damages_per_km", cause_classes(), symbol, R"("status" <> 'no_data')");
  add_unassessed_cables(rules, left_out);
  return rule_renderer(rules);
}

std::string verdict_renderer() {
  const auto symbol = [](const ColourClass& each, int level) {
    const bool exceeds = each.limit > 1;
    return end_symbol(marker_symbol("circle", each.colour, exceeds ? 1.9 * each.width_mm : 1.4, 0),
                      exceeds ? level + 3 : level);
  };
  std::vector<Rule> rules = class_rules("risk_ratio", ratio_classes(), symbol,
                                        R"("status" <> 'no_data' AND NOT ()" + one_reading_filter + ")");
  rules.insert(rules.begin() + 3, {std::string(one_reading_label), one_reading_filter,
                                   end_symbol(marker_symbol("diamond", one_reading_colour, 2, 0), 5)});
  rules.push_back(
      {"Not assessed", R"("status" = 'no_data')", end_symbol(marker_symbol("circle", "#ffffff", 2, 0, "#222222"), 6)});
  rules.push_back({"Direct strikes alone exceed", R"("tolerable_risk" <= 0)",
                   end_symbol(marker_symbol("square", "#00ffffff", 3.4, 0, "#222222"), 10)});
  rules.push_back({"With an assumed drop", R"("flags" LIKE '%assumed_drop%')", line_symbol("#8a8a8a", 0.12, 0)});
  return rule_renderer(rules);
}

std::string direct_renderer() {
  const std::vector<ColourClass> classes = ratio_classes("R_T by direct strikes");
  std::vector<Rule> rules = class_rules(
      "direct_risk", classes,
      [](const ColourClass& each, int level) {
        return end_symbol(marker_symbol("circle", each.colour, 1 + each.width_mm, 0), level);
      },
      R"("status" <> 'no_data')");
  for (Rule& rule : rules)
    rule.filter = replace_all(rule.filter, R"("direct_risk")", R"("direct_risk" / "total_tolerable_risk")");
  rules.push_back(
      {"Not assessed", R"("status" = 'no_data')", end_symbol(marker_symbol("circle", "#ffffff", 2, 0, "#222222"), 7)});
  return rule_renderer(rules);
}

std::string share_renderer(const std::string& unassessed, bool dotted) {
  const auto fill = [dotted](const std::string& colour, bool hatched = false) {
    Symbol plain = fill_symbol(colour, hatched);
    if (!dotted) return plain;
    return with_centre(plain, hatched ? marker_symbol("circle", "#00ffffff", 3.2, 0, colour)
                                      : marker_symbol("circle", colour, 2.4, 0, colour));
  };
  std::vector<Rule> rules = class_rules("share_exceeding", share_classes(), [&](const ColourClass& each, int) {
    return fill("#d8" + each.colour.substr(1));
  });
  rules.back().filter += R"( AND "lines_one_reading_only" = 0)";
  rules.insert(rules.end() - 1,
               {"Some exceed on the cautious reading only", R"("share_exceeding" = 0 AND "lines_one_reading_only" > 0)",
                fill("#70" + std::string(one_reading_colour.substr(1)))});
  rules.push_back({"No line ends here", R"("lines" = 0)", fill_symbol("#50bdbdbd")});
  rules.push_back({"Some plant not assessed", unassessed, fill(std::string(no_data_colour), true)});
  return rule_renderer(rules);
}

std::string node_renderer(double fittings_within) {
  const Scales close{.farthest = fittings_within};
  // Beside the lines' own markers, it must not look like one, nor hide one.
  const Rule over = fittings_within == 0
                        ? Rule{"Node over R_Ti", R"("status" = 'exceeds')", marker_symbol("circle", "#8c0d25", 1.7, 2)}
                        : Rule{"Node over R_Ti", R"("status" = 'exceeds' AND coalesce("site_id", '') <> "line_id")",
                               marker_symbol("cross2", "#222222", 1.8, 2, "#222222"), close};
  return rule_renderer({
      {"Exchange or remote", R"("chainage_m" = 0)", marker_symbol("square", "#222222", 3.2, 1)},
      over,
      {"SPD", R"("spd")", marker_symbol("diamond", "#00a087", 2.8, 3), close},
      {"Earth", R"("earth_ohm" IS NOT NULL)", marker_symbol("triangle", "#ffffff", 1.6, 0, "#222222", 180, 1.6), close},
  });
}

std::string problem_renderer(double others_within) {
  const Scales close{.farthest = others_within};
  return rule_renderer({
      {"Error: plant not assessed", R"("severity" = 'error')",
       marker_symbol("cross_fill", "#b5179e", 4, 2, "#ffffff", 45)},
      {"Warning", R"("severity" = 'warning')", marker_symbol("equilateral_triangle", "#ffe14d", 3.6, 1, "#222222"),
       close},
      {"Assumption", R"("severity" = 'note')", marker_symbol("pentagon", "#d9d9d9", 2, 0, "#6b6b6b"), close},
  });
}

}  // namespace surgeline
