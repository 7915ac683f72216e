#include "tools/shielding/calculator.h"

#include "core/error.h"
#include "core/k46/factors.h"
#include "gis/io/gdal.h"
#include "text/toml/toml_file.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

using namespace shielding;

Shielding tube(const Arguments& given) {
  const std::string position = given.text("position");
  const double tower_mm = given.number("tower-radius-mm");
  const double cable_mm = given.number("cable-radius-mm");
  if (position == "inside") {
    Arrangement conductors = pair_of(cable_mm, "tower", tower_mm, given.maybe_number("distance-mm").value_or(0));
    conductors.back().hollow = true;
    if (conductors.back().centre.x + cable_mm > tower_mm)
      throw InputError("The cable does not fit inside the tower. Check the radii and the distance.");
    return {0, "clause 6.3.1", conductors};
  }
  if (!position.empty() && position != "outside")
    throw InputError("{} {} is not one of a tubular tower. Choose inside or outside.", OptionName("position"),
                     position);
  const double distance_mm = given.number("distance-mm");
  const double factor = tubular_tower(tower_mm, cable_mm, distance_mm);
  return {factor, "eq. 10", pair_of(cable_mm, "tower", tower_mm, distance_mm)};
}

Shielding lattice(int legs, const Arguments& given) {
  const std::string position = given.given("position")    ? given.text("position")
                               : given.given("offset-mm") ? "offset"
                                                          : "centre";
  const std::map<std::string, int> equations =
      legs == 3 ? std::map<std::string, int>{{"offset", 12}, {"centre", 13}, {"side", 14}, {"near-leg", 15}}
                : std::map<std::string, int>{{"offset", 16}, {"centre", 17}, {"near-leg", 18}};
  if (!equations.contains(position)) {
    throw InputError("{} {} is not one that K.101 gives for this tower. Choose centre, {}near-leg or offset.",
                     OptionName("position"), position, legs == 3 ? "side, " : "");
  }
  const bool fixed = position == "centre" || position == "side";
  if (fixed && given.given("offset-mm"))
    throw InputError("{} contradicts {} {}. Remove one of them.", OptionName("offset-mm"), OptionName("position"),
                     position);
  const double d = given.number("distance-mm");
  const LatticeTower tower{legs, given.number("leg-radius-mm"), d, given.number("cable-radius-mm"),
                           !fixed               ? given.number("offset-mm")
                           : position == "side" ? 1.5 * d
                                                : d};
  const auto factor = position == "near-leg" ? lattice_tower_near_leg(tower) : lattice_tower(tower);
  return {factor, fmt::format("eq. {}", equations.at(position)), arrangement_of(tower)};
}

Shielding from_standard(const std::string& kind, const Arguments& given) {
  if (kind == "tubular-tower") return tube(given);
  if (kind == "three-leg-tower" || kind == "four-leg-tower") return lattice(kind == "three-leg-tower" ? 3 : 4, given);
  if (kind == "refraction") {
    const auto or_open = [&](OptionName name) { return given.maybe_number(name).value_or(k46::infinite_ohm); };
    const double factor = k46::refraction(given.number("from-ohm"), or_open("into-ohm"), or_open("earth-ohm"));
    return {factor, "eq. 22"};
  }
  if (kind == "cable-shield") {
    const double factor = given.number("shield-ohm-km") * given.number("length-km") / given.number("impedance-ohm");
    return {factor < 1 ? std::optional(factor) : std::nullopt, "eq. 27"};
  }
  const double cable_mm = given.number("cable-radius-mm");
  if (kind == "guard-wire") {
    const double factor = guard_wire(cable_mm, given.number("wire-radius-mm"), given.number("distance-mm"));
    return {factor, "eq. 9", pair_of(cable_mm, "wire", given.number("wire-radius-mm"), given.number("distance-mm"))};
  }
  const double bar_mm = given.given("bar-height-mm")
                            ? rectangle_radius(given.number("bar-width-mm"), given.number("bar-height-mm"))
                            : given.number("bar-radius-mm");
  const auto factor = ladder_tray(bar_mm, cable_mm, given.number("offset-mm"));
  return {factor, "eq. 19", tray_of(bar_mm, cable_mm, given.number("offset-mm"))};
}

Conductor read_conductor(const TomlFile& file, const toml::node& node, std::size_t number) {
  const TomlEntries entries(file, file.table(node, "[conductor]"),
                            {"name", "x_mm", "y_mm", "radius_mm", "hollow", "width_mm", "height_mm", "points_mm"});
  constexpr double farthest = 1e7;
  Conductor conductor;
  conductor.name = entries.has("name") ? entries.text("name") : fmt::format("conductor {}", number);
  if (int{entries.has("radius_mm")} + int{entries.has("width_mm") || entries.has("height_mm")} +
          int{entries.has("points_mm")} !=
      1) {
    throw InputError("{}: the {} needs one shape. Give radius_mm, or width_mm and height_mm, or points_mm.",
                     file.place(node), conductor.name);
  }
  const auto [x, y] = conductor.centre = {entries.number("x_mm", -farthest, farthest, 0),
                                          entries.number("y_mm", -farthest, farthest, 0)};
  if (entries.has("radius_mm")) {
    conductor.radius = entries.number("radius_mm", 1e-3, farthest);
    conductor.hollow = entries.has("hollow") &&
                       check_value({.type = OptionType::flag}, entries.text("hollow"), file.place(node)) == "true";
  } else if (entries.has("points_mm")) {
    for (const toml::node& point : entries.list("points_mm")) {
      const std::vector<double> pair = file.numbers(point, "points_mm", -farthest, farthest);
      if (pair.size() != 2) throw InputError("{}: a point needs two numbers. Write it as [x, y].", file.place(point));
      conductor.profile.push_back({x + pair[0], y + pair[1]});
    }
  } else {
    const double w = entries.number("width_mm", 0, farthest) / 2;
    const double h = entries.number("height_mm", 0, farthest) / 2;
    conductor.profile = {{x - w, y - h}, {x + w, y - h}, {x + w, y + h}, {x - w, y + h}, {x - w, y - h}};
    // A bar thinner than the solver's elements is a flat strip.
    if (std::min(w, h) < std::max(w, h) / 100)
      conductor.profile = w < h ? Polyline{{x, y - h}, {x, y + h}} : Polyline{{x - w, y}, {x + w, y}};
  }
  return conductor;
}

}  // namespace

Options shielding_dimensions() {
  const auto length = [](std::string name, std::string help) {
    return number_option(std::move(name), std::move(help), "", 1e-3, 1e7);
  };
  return {
      length("cable-radius-mm", "Cable radius (mm): or a bundle's geometric mean radius"),
      length("wire-radius-mm", "Guard wire radius (mm)"),
      length("tower-radius-mm", "Tube radius (mm)"),
      length("leg-radius-mm", "Leg radius (mm)"),
      number_option("distance-mm",
                    "Distance d (mm): from the cable to a wire or tube, or from a leg to the tower's axis", "", 0, 1e7),
      {.name = "position",
       .type = OptionType::choice,
       .help = "Position of the cable: outside a tube, or at the centre of legs, if not given",
       .choices = {"inside", "outside", "centre", "side", "near-leg", "offset"}},
      length("offset-mm", "Offset s (mm): from the cable to the nearest leg, or to either bar of a tray"),
      length("bar-radius-mm", "Bar radius (mm)"),
      length("bar-height-mm", "Or bar height (mm)"),
      number_option("bar-width-mm", "Bar width (mm)", "0", 0, 1e7),
      number_option("from-ohm", "Surge impedance before the earth (Ω)", "", 1e-3, 1e6),
      number_option("into-ohm", "Surge impedance after it (Ω): an open end if not given", "", 1e-3, 1e9),
      number_option("earth-ohm", "Earth (Ω): none if not given", "", 0, 1e9),
      number_option("shield-ohm-km", "Shield resistance (Ω/km)", "", 0, 1e4),
      number_option("length-km", "Length (km)", "", 0, 1e4),
      number_option("impedance-ohm", "Surge impedance (Ω): 400 for aerial cable and 100 for buried", "", 1e-3, 1e6)};
}

Shielding calculate_shielding(const std::string& kind, const Arguments& dimensions) {
  Shielding found = from_standard(kind, dimensions);
  if (!found.conductors.empty()) found.shares = current_shares(found.conductors);
  return found;
}

Arrangement read_conductors(const std::string& path) {
  const TomlFile file(TomlFile::load(path), display_name(path));
  Arrangement conductors;
  for (const toml::node& node : TomlEntries(file, file.root(), {"conductor"}).list("conductor")) {
    conductors.push_back(read_conductor(file, node, conductors.size() + 1));
  }
  try {
    check(conductors);
  } catch (const InputError& error) {
    throw InputError("{}: {}", display_name(path), error.what());
  }
  return conductors;
}

}  // namespace surgeline
