#include "gis/hazard/units.h"

#include <regex>

#include "core/error.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr double year_days = 365.25;
/// No share of ground flashes is this large, so such a factor was meant to change the unit.
constexpr double largest_share = 5;

/// Without the exponents that a density has anyway. Empty if another number is left, as in "per 100 km2".
std::optional<std::vector<std::string>> unit_words(const std::string& unit) {
  std::string text = unit;
  for (const char* sign : {"⁻", "²", "¹", "·", "−"}) text = replace_all(text, sign, " ");
  static const std::regex exponents(R"(^\s*1\s*/|([A-Za-z)])\s*(\^|\*\*)?[({]?-?[12](?![0-9.]))");
  text = std::regex_replace(text.substr(0, 200), exponents, "$1 ");
  if (text.find_first_of("0123456789") != std::string::npos) return std::nullopt;
  return words_in(text);
}

std::optional<double> factor_among(const std::vector<std::pair<std::string_view, double>>& known,
                                   const std::string& word) {
  const auto found =
      std::find_if(known.begin(), known.end(), [&](const auto& entry) { return lists_word(entry.first, word); });
  return found != known.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<Conversion> parse_flash_unit(const std::string& unit) {
  const auto words = unit_words(unit);
  if (!words) return std::nullopt;
  std::optional<double> per_area;
  std::vector<double> periods;
  for (const std::string& word : *words) {
    const auto area = factor_among({{"km sqkm kilometre kilometres kilometer kilometers", 1},
                                    {"m metre metres meter meters", 1e6},
                                    {"mi sqmi mile miles", 1 / 2.589988},
                                    {"ha hectare", 100}},
                                   word);
    const auto period =
        factor_among({{"year years yr yrs y a an annum annual jahr ano anno", 1},
                      {"month months mon mo", 12},
                      {"day days d jour jours tag tage dia dias giorno giorni thunderdays td", year_days},
                      {"hour hours hr h", 24 * year_days},
                      {"min minute", 1440 * year_days},
                      {"s sec second seconds", 86400 * year_days}},
                     word);
    if (area) per_area = area;
    if (period) periods.push_back(*period);
    if (!area && !period &&
        !lists_word(
            "flash flashes fl stroke strokes strike strikes count counts number no n events of per sq square total "
            "lightning ground cg cloud to thunder thunderstorm blitze impacts par pro por rayos raios fulmini",
            word))
      return std::nullopt;
  }
  if (per_area && periods.size() == 1) return Conversion{*per_area * periods.front()};
  const bool thunder_days =
      !per_area && (periods == std::vector{year_days, 1.0} ||
                    (periods == std::vector{year_days} && lists_word("days thunderdays td", words->back())));
  return thunder_days ? std::optional(Conversion{0.1}) : std::nullopt;
}

std::optional<Conversion> parse_soil_unit(const std::string& unit) {
  // A capital M would be mega, which no soil has.
  const std::string word = replace_all(
      replace_all(replace_all(replace_all(replace_all(fold_word(unit), "ω", "ohm"), "ohms", "ohm"), "siemens", "s"),
                  "per", ""),
      "1", "");
  const std::string plain = replace_all(
      replace_all(replace_all(replace_all(replace_all(word, "meter", "m"), "metre", "m"), "milli", "m"), "centi", "c"),
      "mho", "s");
  if (const auto scale =
          factor_among({{"ohmm ohmms", 1}, {"ohmcm", 0.01}, {"kohmm", 1000}, {"kohmcm", 10}, {"ohmft", 0.3048}}, plain))
    return Conversion{*scale};
  if (const auto scale = factor_among(
          {{"sm", 1}, {"msm", 1000}, {"dsm mscm", 10}, {"μscm uscm microscm", 1e4}, {"μsm usm", 1e6}, {"scm", 0.01}},
          plain))
    return Conversion{*scale, true};
  return std::nullopt;
}

void ask_for_share(const GridFacts& facts, const std::string& name) {
  const std::vector<std::string> words = words_in(facts.unit + ' ' + facts.description);
  const auto says = [&](std::string_view any) {
    return std::any_of(words.begin(), words.end(), [&](const std::string& word) { return lists_word(any, word); });
  };
  if (facts.product == Product::wglc_strokes || (says("stroke strokes") && !says("flash flashes"))) {
    throw InputError(
        "{0}: it counts strokes, and K.46 needs flashes to ground. Give the ground flashes for each stroke that it "
        "counts with {1}. It depends on how many strokes the network detects; {1} 1 takes each for a flash.",
        name, Setting::flash_factor);
  }
  if (facts.product == Product::nasa_total_flashes || (says("total intracloud lis otd glm") && !says("ground cg"))) {
    throw InputError(
        "{0}: it counts total lightning, most of which stays in the clouds. Give the share that reaches the ground "
        "with {1}; {1} 0.25 is usual where no local figure is known.",
        name, Setting::flash_factor);
  }
}

}  // namespace

Conversion GivenUnit::conversion() const {
  Conversion own = unit.value_or(Conversion());
  own.scale *= factor.value_or(1);
  own.zero_counts = zero_is_real;
  return own;
}

std::optional<Conversion> parse_unit(const std::string& unit, Quantity quantity) {
  return quantity == Quantity::flash_density ? parse_flash_unit(unit) : parse_soil_unit(unit);
}

Conversion conversion_for(const GridFacts& facts, const GivenUnit& given, Quantity quantity, const std::string& name) {
  const bool flash = quantity == Quantity::flash_density;
  const Setting option = flash ? Setting::flash_unit : Setting::resistivity_unit;
  const bool silent = fold(facts.unit).empty() || fold(facts.unit) == "-" ||
                      lists_word("1 none unknown unitless dimensionless n/a", fold(facts.unit));
  std::optional<Conversion> stated = silent ? std::nullopt : parse_unit(facts.unit, quantity);
  if (!stated && !given.unit && flash && facts.product == Product::wglc_strokes) stated = Conversion{year_days};
  if (!stated && !given.unit && !silent) {
    throw InputError(R"({}: it gives its unit as "{}", which is not known. Say what it is with {}{}.)", name,
                     facts.unit, option,
                     flash ? fmt::format(", and give any factor with {}", Setting::flash_factor) : "");
  }
  if (stated && given.unit &&
      (stated->reciprocal != given.unit->reciprocal || std::abs(stated->scale / given.unit->scale - 1) > 1e-6)) {
    throw InputError(R"({}: it gives its unit as "{}", and {} says another. Leave that out, or correct the file.)",
                     name, facts.unit, option);
  }
  if (stated && !given.unit && stated->scale != 1 && given.factor &&
      (stated->scale > 1 ? *given.factor > largest_share : *given.factor == stated->scale)) {
    throw InputError(
        R"({0}: it gives its unit as "{1}", which is converted already, and {2} {3:g} seems to convert it again. Leave that out, or confirm the unit with {4}.)",
        name, facts.unit, Setting::flash_factor, *given.factor, option);
  }
  const std::vector<std::string> words = words_in(facts.description);
  const auto is_period = [](const std::string& word) {
    return lists_word("day days daily month hour hours thunderdays keraunic isokeraunic", word);
  };
  if (flash && !stated && !given.unit && std::any_of(words.begin(), words.end(), is_period)) {
    throw InputError(R"({}: it states no unit, and calls itself "{}". Say what its unit is with {}.)", name,
                     trim(facts.description), option);
  }
  if (flash && !given.factor) ask_for_share(facts, name);
  if (!flash && !stated && !given.unit && fold_word(facts.description).find("conductiv") != std::string::npos) {
    throw InputError("{0}: it holds a conductivity, and gives no unit. Say which with {1} s-m or {1} ms-m.", name,
                     option);
  }
  return GivenUnit{stated ? stated : given.unit, given.factor, given.zero_is_real}.conversion();
}

}  // namespace surgeline
