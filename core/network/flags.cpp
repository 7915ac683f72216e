#include "core/network/flags.h"

#include "core/setting.h"

namespace surgeline {

std::string_view meaning_of(Flag flag) {
  static const std::array<std::string, flag_count> meanings{
      "A cable or site on the line has a value that cannot be read, so the line is not assessed. Correct the value "
      "that the problems layer names.",
      fmt::format("Flash density or resistivity covers under half of the line, so it is not assessed. Use data that "
                  "covers it, or give {} or {}. A flash density of 0 counts as no data without {}.",
                  Setting::flash_fallback, Setting::resistivity_fallback, Setting::real_zero),
      "The direct risk alone uses up the tolerable risk, so the line exceeds whatever its induced surges. Protect it "
      "against direct strikes, or review direct_risk.",
      "The data has no exchange, so the line starts where its cables are drawn from. Add a site of kind exchange.",
      "No installation is given, so the cable is taken to be aerial. Fill in or map the field installation.",
      "No shield is given, so the cable is taken to be unshielded. Fill in or map the field shield.",
      "No insulation is given, so it is taken to be paper under lead and plastic otherwise. Fill in or map the field "
      "insulation.",
      fmt::format("No environment is given, so it is taken to be rural. Fill in the field environment, or give {}.",
                  Setting::environment),
      "Pairs or conductor diameter are missing, so the shield gets the highest resistance that fits. Fill in pairs and "
      "conductor_mm, or shield_ohm_km.",
      "No kind is given, so the site is taken to be a subscriber if it has a withstand voltage and a joint otherwise. "
      "Fill in or map the field kind.",
      fmt::format("An SPD on unshielded cable has no earth, so it is given the earth of {}. Fill in earth_ohm.",
                  Setting::spd_earth),
      "The cable is thinner than any in K.46 Appendix I, so its shield resistance is understated. Give shield_ohm_km.",
      fmt::format("A section's shield resistance is not below its surge impedance, which is outside the range of eq. "
                  "C-1. Check "
                  "shield_ohm_km, or divide the section with {}.",
                  Setting::longest_section),
      "Shielded cable lies beyond unshielded cable and counts as unshielded. Make the shield continuous from the "
      "exchange to get its benefit.",
      "The line is under 200 m, the shortest section that K.46 allows, and is assessed as one section. Treat its "
      "figure as rough.",
      "The line ends on a cable that closes a loop. If the loop is a drawing fault, remove the cable.",
      "Flash density or resistivity covers only part of the line, and the mean of that part stands for all of it. Use "
      "data that covers it, or give a fallback.",
      "A fallback number fills holes in the flash density or resistivity. Check that it suits the place.",
      "An earth of 0 Ω away from an exchange is taken to be a perfect one. If 0 stands for no earth, empty the field, "
      "or put 0 = \"none\" under [values.earth_ohm] in the settings file.",
      fmt::format("No cable is drawn to the subscriber, so it is given a straight, bare, aerial drop to the nearest "
                  "one. Draw the "
                  "real drop, or change {}.",
                  Setting::longest_drop),
      "The map does not say which of several cables the line runs on, and another may be more exposed. Give each cable "
      "its from_node and to_node, and each site there its node.",
      "The line may not run as it is traced, so it can exceed but is never ok. Mend the fault that the problems layer "
      "names on its route.",
      fmt::format(
          "No equipment is given at the line's end, so only the cable counts there, and 1.5 kV equipment could have 63 "
          "times the risk. Fill in withstand_kv, or give {}.",
          Setting::subscriber_equipment),
      fmt::format("No equipment is given at the line's exchange or remote, so only the cable counts there. Fill in "
                  "withstand_kv, "
                  "or "
                  "give {}.",
                  Setting::exchange_equipment),
      fmt::format("The line passes as the standard cuts it into sections, and exceeds on the cautious reading, which "
                  "counts each short stretch as the cable that it is. Treat it as exceeding; {} cautious does so.",
                  Setting::sectioning),
      "Its damages are scaled by a calibration factor, so its verdict departs from ITU-T K.46. Do not quote it as the "
      "standard's."};
  return meanings.at(static_cast<std::size_t>(flag));
}

std::string Flags::text() const {
  std::string text;
  for_each([&](Flag flag) { text.append(text.empty() ? "" : ",").append(name_of(flag)); });
  return text;
}

Flags Flags::parse(std::string_view text) {
  Flags flags;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find(','), text.size());
    if (const auto flag = from_name<Flag>(text.substr(0, end))) flags.set(*flag);
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return flags;
}

}  // namespace surgeline
