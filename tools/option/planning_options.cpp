#include "tools/option/planning_options.h"

#include <cstring>

#include "gis/plant/layer_search.h"
#include "study/plan/clp_solver.h"
#include "text/words.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

struct PriceOption {
  OptionName name;
  const char* help;
  double Prices::*price;
  std::vector<Work> needed_for;
};

const std::vector<PriceOption>& price_options() {
  static const std::vector<PriceOption> all{
      {"cost-visit", "Cost of a site visit", &Prices::visit, {Work::spd, Work::earth}},
      {"cost-pair", "Cost of an SPD for each pair", &Prices::pair, {Work::spd}},
      {"cost-earth", "Cost of an earth", &Prices::earth, {Work::earth}},
      {"cost-earth-per-ohm-m", "Further cost of an earth for each Ω·m", &Prices::earth_per_ohm_m, {Work::earth}},
      {"cost-bury-m", "Cost of burying a metre", &Prices::bury_m, {Work::bury}},
      {"cost-shield-m", "Cost of a metre of shielded cable", &Prices::shield_m, {Work::shield}}};
  return all;
}

}  // namespace

Options planning_options() {
  Options options{
      advanced({.name = "forbid",
                .help = "Forbidden measures: any of spd, earth, joint, bury and shield, separated by commas"}),
      advanced(
          {.name = "forbid-at", .help = "Forbidden places: ids of sites, cables or new joints, separated by commas"}),
      advanced({.name = "currency", .help = "Currency of the prices: such as EUR"}),
      advanced(
          number_option("cost-fault", "Cost of one damage: gives each measure's saving and payback time", "", 0, 1e12)),
      advanced(number_option("new-earth-ohm", "Resistance of a new or better earth (Ω)", "20", 0, 1e4))};
  for (const PriceOption& each : price_options()) {
    options.push_back(advanced(number_option(each.name.str(), std::string(each.help) + ": the default is illustrative",
                                             fmt::format("{}", Prices().*each.price), 0, 1e12)));
  }
  return options;
}

bool prices_are_illustrative(const Arguments& arguments) {
  const auto& all = price_options();
  return std::none_of(all.begin(), all.end(), [&](const PriceOption& each) { return arguments.given(each.name); });
}

Pricing pricing_of(const Arguments& arguments) {
  return {prices_are_illustrative(arguments), arguments.text("currency"), arguments.maybe_number("cost-fault")};
}

Planning planning_of(const Arguments& arguments) {
  Planning planning;
  planning.strategy = *from_name<Strategy>(arguments.text("strategy"));
  planning.budget = arguments.maybe_number("budget");
  planning.time_limit_s = arguments.maybe_number("time-limit-s");
  planning.solver = cover_by_clp;
  Rules& rules = planning.rules;
  for (const std::string& id : split_names(arguments.text("accept"))) rules.accepted.insert(id);
  for (const std::string& id : split_names(arguments.text("reject"))) {
    if (rules.accepted.contains(id))
      throw InputError("{} and {} both name \"{}\". Keep it in one.", OptionName("accept"), OptionName("reject"), id);
    rules.rejected.insert(id);
  }
  rules.new_earth_ohm = arguments.number("new-earth-ohm");
  for (const std::string& id : split(arguments.text("forbid-at"), ',')) rules.forbidden_places.insert(id);
  for (const std::string& word : split(arguments.text("forbid"), ',')) {
    rules.forbidden.insert(*from_name<Work>(
        check_value(choice_option<Work>("forbid", ""), word, fmt::format("{}", OptionName("forbid")))));
  }
  if (planning.strategy == Strategy::standard && !rules.allows(Work::spd)) {
    throw InputError("{} standard fits SPDs, which {} rules out. Allow them, or change the strategy.",
                     OptionName("strategy"), OptionName("forbid"));
  }
  if (!rules.allows(Work::spd) && !rules.allows(Work::earth) && !rules.allows(Work::bury) &&
      !rules.allows(Work::shield)) {
    throw InputError("{} rules out every kind of measure. Allow at least one.", OptionName("forbid"));
  }

  // An illustrative price among real ones would be in another currency, and would steer the plan unnoticed.
  for (const PriceOption& each : price_options()) {
    const bool needed =
        std::any_of(each.needed_for.begin(), each.needed_for.end(), [&](Work work) { return rules.allows(work); });
    if (needed && !arguments.given(each.name) && !prices_are_illustrative(arguments)) {
      throw InputError(
          "{} is missing, and other costs are given. Give it too (in a settings file, {} under [costs]), "
          "or forbid the measure.",
          each.name, replace_all(each.name.str().substr(std::strlen("cost-")), "-", "_"));
    }
    rules.prices.*each.price = arguments.number(each.name);
  }
  return planning;
}

std::set<std::string> named_places(const Rules& rules) {
  std::set<std::string> places = rules.forbidden_places;
  for (const std::string& id : rules.rejected) {
    const std::size_t colon = id.rfind(':');
    if (colon == std::string::npos ||
        !lists_word("spd earth spd+earth bury shield bury+shield", id.substr(colon + 1))) {
      throw InputError(R"({}: "{}" is no measure_id, such as S14:spd+earth. To rule out all work at a place, give {}.)",
                       OptionName("reject"), id, OptionName("forbid-at"));
    }
    places.insert(id.substr(0, colon));
  }
  return places;
}

void erase_known_places(const Model& model, std::set<std::string>& places) {
  if (places.empty()) return;
  for (const Site& site : model.plant.sites) places.erase(site.id);
  for (const Cable& cable : model.plant.cables) places.erase(cable.id);
  for (const Area& area : model.feed.areas) {
    for (const Ending& ending : area.endings) places.erase(ending.line_id);
    for (Index step = 0; step < area.steps.size() && !places.empty(); ++step)
      places.erase(joint_name(model, area, step));
  }
}

std::string no_such_place(const Rules& rules, const std::string& place) {
  return fmt::format("{}: no site, cable or new joint has the id \"{}\". Check it against the map.",
                     rules.forbidden_places.contains(place) ? OptionName("forbid-at") : OptionName("reject"), place);
}

}  // namespace surgeline
