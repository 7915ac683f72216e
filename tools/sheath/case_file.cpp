#include "tools/sheath/case_file.h"

#include <boost/math/constants/constants.hpp>

#include "gis/io/gdal.h"
#include "text/toml/toml_file.h"
#include "text/words.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

using sheath::Complex;

/// A number, or its real and imaginary parts.
Complex complex_at(const TomlFile& file, const TomlEntries& entries, const std::string& key) {
  const toml::node& node = entries.node(key);
  const std::vector<double> parts = file.numbers(node, key, -1e9, 1e9);
  if (parts.empty() || parts.size() > 2 || parts[0] < 0) {
    throw InputError("{}: {} must be a number of 0 or more, or a pair such as [5, 0.3] of real and imaginary parts.",
                     file.place(node), key);
  }
  return {parts[0], parts.size() == 2 ? parts[1] : 0};
}

std::shared_ptr<const sheath::ImpedanceCurve> curve_of(const TomlFile& file, const toml::node& node) {
  const TomlEntries entries(file, file.table(node, "surface_impedance"),
                            {"current_a", "resistance_ohm_km", "reactance_ohm_km", "interpolation"});
  const auto column = [&](const char* key, double least) { return file.numbers(entries.node(key), key, least, 1e6); };
  const std::vector<double> currents = column("current_a", 0);
  const std::vector<double> resistances = column("resistance_ohm_km", 1e-6);
  const std::vector<double> reactances = column("reactance_ohm_km", 0);
  if (resistances.size() != currents.size() || reactances.size() != currents.size()) {
    throw InputError("{}: it has {} currents, {} resistances and {} reactances. Give as many of each.",
                     file.place(node), currents.size(), resistances.size(), reactances.size());
  }
  std::vector<Complex> impedances;
  for (std::size_t i = 0; i < currents.size(); ++i) impedances.emplace_back(resistances[i], reactances[i]);
  const Option kinds = choice_option<sheath::Interpolation>("interpolation", "");
  const std::string kind = entries.has("interpolation")
                               ? check_value(kinds, entries.text("interpolation"), file.place(node))
                               : kinds.fallback;
  try {
    return std::make_shared<const sheath::ImpedanceCurve>(currents, impedances,
                                                          *from_name<sheath::Interpolation>(kind));
  } catch (const InputError& error) {
    throw InputError("{}: {}", file.place(node), error.what());
  }
}

}  // namespace

SheathCase read_sheath_case(const std::string& path, bool cable_only) {
  const TomlFile file(TomlFile::load(path), display_name(path));
  const TomlEntries root(file, file.root(),
                         {"frequency_hz", "dc_ohm_km", "leakage_s_km", "start_earth_ohm", "end_earth_ohm",
                          "earth_return_ohm_km", "exposure", "earth", "surface_impedance"});
  SheathCase read;
  read.frequency_hz = root.number("frequency_hz", 1, 1e4, 50);
  read.cable.dc_ohm_km = root.number("dc_ohm_km", 1e-6, 1e4);
  read.cable.leakage_s_km = complex_at(file, root, "leakage_s_km");
  if (root.has("surface_impedance")) read.cable.surface = curve_of(file, root.node("surface_impedance"));
  if (cable_only) return read;

  read.cable.earth_return_ohm_km = complex_at(file, root, "earth_return_ohm_km");
  for (const toml::node& node : root.list("exposure")) {
    const TomlEntries entries(file, file.table(node, "[exposure]"), {"length_km", "emf_v_km", "phase_deg"});
    sheath::Stretch& stretch = read.problem.stretches.emplace_back(read.cable);
    stretch.length_km = entries.number("length_km", 1e-6, 1e4);
    stretch.emf_v_km = std::polar(entries.number("emf_v_km", 0, 1e6),
                                  entries.number("phase_deg", -360, 360, 0) * boost::math::double_constants::degree);
  }
  for (const auto& [key, km] : {std::pair("start_earth_ohm", 0.0), {"end_earth_ohm", read.problem.length_km()}}) {
    const toml::node& node = root.node(key);
    const bool open = node.is_value() && (fold_word(root.text(key)) == "open" || root.text(key) == "inf");
    if (!open) read.problem.earths.push_back({km, complex_at(file, root, key)});
  }
  if (!root.has("earth")) return read;
  for (const toml::node& node : root.list("earth")) {
    const TomlEntries entries(file, file.table(node, "[earth]"), {"km", "earth_ohm"});
    read.problem.earths.push_back(
        {entries.number("km", 0, read.problem.length_km() + 1e-9), complex_at(file, entries, "earth_ohm")});
  }
  return read;
}

}  // namespace surgeline
