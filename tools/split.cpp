#include "core/digest.h"
#include "gis/io/gdal.h"
#include "platform/output_folder.h"
#include "platform/packing.h"
#include "platform/path.h"
#include "report/summary/ledger_table.h"
#include "study/inputs/inputs.h"
#include "study/write/fingerprint.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"
#include "tools/run/split_part.h"
#include "tools/run/study_spec.h"

namespace surgeline {
namespace {

/// A part this much above its share keeps the others waiting.
constexpr double uneven_part = 1.5;

std::string part_name(unsigned number) { return fmt::format("part-{}.gpkg", number); }

/// Those of an earlier split into more parts, which would be taken for parts of this one.
std::vector<std::filesystem::path> stale_parts(const std::string& folder, unsigned parts) {
  std::vector<std::filesystem::path> found;
  for (unsigned number = parts + 1; on_disk((path_of(folder) / part_name(number)).string()); ++number) {
    const auto path = path_of(folder) / part_name(number);
    if (is_part_file(path.string())) found.push_back(path);
  }
  return found;
}

Outcome sum_up_split(const DividedStudy& study, const std::vector<PartSize>& sizes, const OutputFolder& folder,
                     const TextMap& notes) {
  const PlantFacts& facts = study.plant.facts;
  const PlantTotals totals = study.plant.totals.value();
  const Fingerprint inputs = fingerprint(study.plant, study.surroundings);
  const auto stamp = Digest().add(inputs.text).add(packed(notes, sizes)).add(SURGELINE_VERSION);
  Outcome outcome{.json = {{"parts", Json::array()},
                           {"cables", facts.cables},
                           {"sites", facts.sites},
                           {"exchanges", totals.areas},
                           {"lines", totals.lines},
                           {"fingerprint", inputs.is_whole ? Json(fmt::format("{:016x}", stamp.value())) : Json()},
                           {"ledger", to_json(facts.ledger)}}};
  TextTable table{.header = {"Part", "Cables", "Sites"}};
  std::size_t largest = 0;
  std::size_t empty = 0;
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    const auto [cables, sites] = sizes[i];
    table.rows.push_back({part_name(static_cast<unsigned>(i + 1)), grouped(cables), grouped(sites)});
    outcome.json["parts"].push_back({{"path", folder.path(i)}, {"cables", cables}, {"sites", sites}});
    largest = std::max(largest, cables + sites);
    empty += cables + sites == 0 ? 1 : 0;
  }
  outcome.document.paragraph(
      fmt::format("{} and {}, with {} from {}, are in {}. Assess or protect each, and then merge the results.",
                  count_of(facts.cables, "cable"), count_of(facts.sites, "site"), count_of(totals.lines, "line"),
                  count_of(totals.areas, "exchange"), count_of(sizes.size(), "part")));
  outcome.document.table(table);
  add_ledger(facts.ledger, outcome.document);
  const double share = static_cast<double>(largest) / (static_cast<double>(facts.cables) + facts.sites);
  if (share * static_cast<double>(sizes.size()) > uneven_part) {
    outcome.warnings.push_back(fmt::format(
        "One part has {} % of the plant{}, since what is connected is never divided. Fewer parts would be as "
        "quick.",
        figure(100 * share, 2),
        empty > 0 ? fmt::format(" and {} {} empty", grouped(empty), empty == 1 ? "is" : "are") : ""));
  }
  return outcome;
}

Outcome split_network(const Request& request) {
  const Arguments& arguments = request.arguments;
  if (const auto part = split_part_of(request))
    throw InputError("{}: it is a part already. Split the whole network into more parts.", display_name(part->path));
  const auto parts = static_cast<unsigned>(arguments.number("parts"));
  std::vector<std::string> names;
  for (unsigned number = 1; number <= parts; ++number) names.push_back(part_name(number));
  OutputFolder folder(arguments.text("output"), names, arguments.flag("overwrite"), request.input_files());

  StudySpec spec = spec_of(request, open_plant(request));
  for (auto* hazard : {&spec.flash_density, &spec.resistivity}) {
    if (const MapChoice& map = (*hazard)->map; map.source.empty() && !map.polygons && map.field.empty())
      hazard->reset();
  }
  // A part may be protected, and may be given a map of environments or none.
  spec.finds_inner_places = true;
  const TextMap notes = notes_of_split(request, spec);
  const DividedStudy study = divide_study(std::move(spec), {.parts = parts, .with_digest = true, .is_for_parts = true},
                                          folder.scratch(), request.feedback.part(0, 0.7));
  folder.protect(files_read(study.spec.layers, study.surroundings));
  const auto sizes = write_parts(
      study.plant, notes, [&](unsigned number) { return folder.open(number - 1); }, parts,
      request.feedback.part(0.7, 1));
  Outcome outcome = sum_up_split(study, sizes, folder, notes);
  folder.commit();
  for (const auto& stale : stale_parts(arguments.text("output"), parts)) {
    std::error_code kept;
    if (!arguments.flag("overwrite") || !std::filesystem::remove(stale, kept))
      outcome.warnings.push_back(stale.string() + " is of an earlier split. Remove it.");
  }
  return outcome;
}

}  // namespace

Tool split_tool() {
  return {
      .name = "split",
      .title = "Split a network into parts",
      .group = "Assess",
      .help =
          "Writes a network as even parts, part-1.gpkg and so on, for several machines to assess or protect. It never "
          "divides what is connected. A part needs no other file of the network, and remembers the options that are "
          "given here. Merge their results to get that of a single run.",
      .example = "split network.gpkg --parts 8 --flash-density lightning.tif --resistivity 400 -o parts",
      .options = Options{{.name = "parts",
                          .type = OptionType::integer,
                          .help = "Parts: how many",
                          .min = 1,
                          .max = 500,
                          .required = true}} +
                 study_options() + output_options("Folder for the parts", {}),
      .run = split_network};
}

}  // namespace surgeline
