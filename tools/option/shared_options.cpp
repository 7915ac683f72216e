#include "tools/option/shared_options.h"

#include "core/direct/direct.h"
#include "tools/option/profiles.h"

namespace surgeline {
namespace {

using enum OptionType;

/// How to read a grid or polygons.
Options map_options(const std::string& prefix, const std::string& subject, const std::string& field_help) {
  return {advanced({.name = prefix + "-field", .help = subject + " field: " + field_help}),
          advanced({.name = prefix + "-variable", .help = subject + " variable: of a NetCDF file that has several"}),
          advanced({.name = prefix + "-band", .help = subject + " band: its number, or mean"})};
}

}  // namespace

Option number_option(std::string name, std::string help, std::string fallback, double min, double max) {
  return {.name = std::move(name),
          .type = number,
          .help = std::move(help),
          .fallback = std::move(fallback),
          .min = min,
          .max = max};
}

Option required(Option option) {
  option.required = true;
  return option;
}

Option advanced(Option option) {
  option.advanced = true;
  return option;
}

Options all_advanced(Options options) {
  for (Option& option : options) option.advanced = true;
  return options;
}

Option overwrite_option() { return {.name = "overwrite", .type = flag, .help = "Replace the output if it exists"}; }

Option crs_option() {
  return advanced({.name = "crs", .type = crs, .help = "CRS of inputs that have none: such as EPSG:2154"});
}

Option settings_option() {
  return {.name = "settings",
          .type = file,
          .help = "Settings file: options, field and value mappings, and a cable catalogue",
          .choices = {"toml"}};
}

Option figure_option() {
  return advanced({.name = "figure", .type = output, .help = "Figure: the sketch or plot, as SVG", .choices = {"svg"}});
}

Option threads_option() {
  return advanced(
      {.name = "threads", .type = integer, .help = "Threads: all cores if not given", .min = 1, .max = 1024});
}

Option result_option(std::string name, std::string help) {
  return {.name = std::move(name),
          .type = file,
          .help = std::move(help),
          .choices = {"gpkg"},
          .required = true,
          .positional = true};
}

Options plant_options() {
  return {
      {.name = "network",
       .type = network,
       .help = "Cables: a file, folder, archive or database, which may hold the sites too",
       .positional = true},
      {.name = "sites",
       .type = layer,
       .help = "Sites: exchanges, remotes, subscribers and joints, if not in the network"},
      settings_option(),
      advanced({.name = "profile",
                .type = choice,
                .help = "Profile: ready settings for a standard data model",
                .choices = profile_names()}),
      advanced(
          {.name = "cable-layers", .help = "Cable layers: their names, separated by commas; * and ? are wildcards"}),
      advanced({.name = "site-layers",
                .help = "Site layers: their names, separated by commas; * and ? are wildcards; or none"}),
      advanced({.name = "exchanges", .help = "Sites or nodes that are exchanges: their ids, separated by commas"}),
      advanced(
          {.name = "exchange-at", .type = point, .help = "Exchange to add: X,Y in the cables' CRS", .repeats = true}),
      advanced({.name = "include-planned", .type = flag, .help = "Count planned cables and sites in"}),
      crs_option(),
      advanced(
          {.name = "encoding", .help = "Code page of text that states none: such as CP1250; detected if not given"}),
      advanced({.name = "length-field", .help = "Stored length field: in metres, to replace the drawn length"}),
      advanced(number_option("snap-m", "Widest gap between cables that is closed (m)", "1", 0, 100)),
      advanced(number_option("site-snap-m", "Farthest a site may be from its cable (m)", "10", 0, 1000)),
      advanced(
          number_option("drop-m", "Longest drop that is assumed to a subscriber (m): 0 assumes none", "100", 0, 500)),
      threads_option(),
  };
}

Options flash_options() {
  return Options{
             {.name = "flash-density", .type = hazard, .help = "Ground flash density: a number, a grid or polygons"},
             {.name = "flash-unit",
              .type = choice,
              .help = "Flash density unit: flashes per km² a year or a day, or thunderstorm days a year; the grid's "
                      "own if it states one",
              .fallback = "year",
              .choices = {"year", "day", "thunderstorm-days"},
              .source_may_state = true},
             number_option("flash-scale", "Flash density factor: such as the share of flashes that reach the ground",
                           "1", 1e-12, 1e12),
             advanced(
                 number_option("flash-fallback", "Flash density where there is no data (per km² a year)", "", 0, 1000)),
             advanced({.name = "flash-zero-is-real",
                       .type = flag,
                       .help = "A flash density of 0 is real: otherwise it counts as no data"}),
         } +
         map_options("flash", "Flash density", "of the polygons, or else of the cables");
}

Options resistivity_options() {
  return Options{
             {.name = "resistivity", .type = hazard, .help = "Soil resistivity: a number, a grid or polygons"},
             {.name = "resistivity-unit",
              .type = choice,
              .help = "Soil unit: Ω·m, Ω·cm, or conductivity in S/m or mS/m; the grid's own if it states one",
              .fallback = "ohm-m",
              .choices = {"ohm-m", "ohm-cm", "s-m", "ms-m"},
              .source_may_state = true},
             advanced(number_option("resistivity-fallback", "Resistivity where there is no data (Ω·m)", "", 1e-3, 1e7)),
         } +
         map_options("resistivity", "Resistivity", "of the polygons, or else of the cables");
}

Options risk_options() {
  return {number_option("tolerable-risk",
                        "Tolerable risk R_T: 0.0002, or 0.001 where direct strikes are calculated, if not given", "",
                        1e-12, 1),
          advanced(number_option("direct-risk", "Risk from direct strikes R_d: it is taken off R_T", "0", 0, 1)),
          advanced(number_option("loss", "Loss L_i for each damage", "0.001", 1e-12, 1))};
}

Options study_options() {
  return plant_options() + flash_options() + resistivity_options() + risk_options() +
         Options{
             number_option("subscriber-withstand-kv",
                           "Subscribers' equipment (kV): such as 1.5, for subscribers and free ends that state no "
                           "withstand voltage; only the cable counts if not given",
                           "", 0.01, 200),
             number_option("exchange-withstand-kv",
                           "Exchanges' equipment (kV): such as 1.5, for exchanges and remotes that state no withstand "
                           "voltage; only the cable counts if not given",
                           "", 0.01, 200),
             {.name = "sectioning",
              .type = choice,
              .help = "Sectioning: whether the verdict follows the standard's reading, or the cautious one, which "
                      "counts each short stretch as the cable that it is",
              .fallback = "standard",
              .choices = {"standard", "cautious"}},
             choice_option<direct::Method>(
                 "direct", "Direct strikes: the edition of IEC 62305-2 by which each line's own R_d is calculated"),
             advanced(number_option("direct-loss", "Loss for each damage by a direct strike", "0.001", 1e-12, 1)),
             advanced(number_option(
                 "calibration",
                 "Calibration factor: on all damages, from your fault records; any but 1 departs from the standard",
                 "1", 1e-4, 1e4)),
             advanced({.name = "environment",
                       .type = map,
                       .help = "Environment: polygons or a classified grid, for cables that state none"}),
         } +
         map_options("environment", "Environment", "of the polygons") +
         Options{
             advanced(
                 number_option("max-section-m", "Longest section (m): longer ones are divided equally", "", 400, 1e7)),
             advanced({.name = "hazard",
                       .type = choice,
                       .help = "Hazard: the line's means, or each section's own",
                       .fallback = "line",
                       .choices = {"line", "section"}}),
             advanced(number_option("spd-earth-ohm", "Earth assumed for an SPD that has none (Ω)", "20", 0, 1e6)),
             advanced(number_option("flash-uncertainty",
                                    "Flash density uncertainty factor: a geometric standard deviation", "1", 1, 100)),
             advanced(number_option("resistivity-uncertainty",
                                    "Resistivity uncertainty factor: a geometric standard deviation", "1", 1, 100)),
         };
}

Options output_options(std::string help, std::vector<std::string> extensions, bool required) {
  return {{.name = "output",
           .type = output,
           .help = std::move(help),
           .choices = std::move(extensions),
           .required = required},
          overwrite_option()};
}

}  // namespace surgeline
