#include "report/page/report.h"

#include "gis/io/gdal.h"
#include "report/maps/atlas_pages.h"
#include "report/page/work_order.h"
#include "report/summary/lists.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"
#include "tools/option/wording.h"

namespace surgeline {
namespace {

Outcome report(const Request& request) {
  const Arguments& arguments = request.arguments;
  const auto output = request.output();
  const ResultFile result(arguments.text("result"));
  const bool page = extension_of(output->target()) == ".html";
  Outcome outcome;
  if (extension_of(output->target()) == ".gpkg") {
    write_atlas_pages(result, *output, with_flags, request.feedback);
    outcome.document.paragraph(
        "The pages of an atlas: a frame, a title and a summary for the network and each exchange area.");
  } else if (arguments.flag("causes")) {
    if (page || arguments.flag("work-order") || arguments.flag("problems") || arguments.given("line"))
      throw InputError("{} gives a spreadsheet of its own. Name the output .csv or .xlsx, and give no {}, {} or {}.",
                       OptionName("causes"), OptionName("work-order"), OptionName("problems"), OptionName("line"));
    const std::size_t count = write_causes(result, *output, request.feedback);
    outcome.json["stretches"] = count;
    outcome.document.paragraph("Stretches that cause damage, the worst first: " + grouped(count) + ".");
  } else if (arguments.flag("work-order")) {
    if (arguments.flag("problems") || arguments.given("line"))
      throw InputError("{} goes with neither {} nor {}. Give one of them.", OptionName("work-order"),
                       OptionName("problems"), OptionName("line"));
    const std::size_t count = write_work_order(result, *output, request.feedback);
    outcome.json["measures"] = count;
    outcome.document.paragraph("A work order of " + count_of(count, "measure") + ".");
  } else if (arguments.flag("problems")) {
    if (page || arguments.given("line"))
      throw InputError("{} gives a spreadsheet of the whole result. Name the output .csv or .xlsx, and give no {}.",
                       OptionName("problems"), OptionName("line"));
    const std::size_t count = write_problems(result, *output, request.feedback);
    outcome.json["problems"] = count;
    outcome.document.paragraph(count_of(count, "problem") + ", the gravest first.");
  } else if (arguments.given("line")) {
    if (!page) throw InputError("{} gives a page. Name the output .html.", OptionName("line"));
    output->commit(with_flags(line_report(result, arguments.text("line"))));
    outcome.json["line_id"] = arguments.text("line");
  } else if (page) {
    const Summary summary = summarise(result);
    output->commit(with_flags(network_report(result, summary, static_cast<std::size_t>(arguments.number("worst")),
                                             *output, request.feedback)));
    outcome.json = summary.json();
    outcome.document.paragraph(summary.headline());
  } else {
    const std::size_t count = write_flagged_lines(result, *output, request.feedback);
    outcome.json["flagged"] = count;
    if (const std::size_t cables = summarise(result).cables_no_data; cables > 0) {
      outcome.warnings.push_back(
          count_of(cables, "cable") +
          " could not be assessed. One that no line runs on is not in this list: see the layer problems.");
    }
    outcome.document.paragraph(count_of(count, "flagged line") + ": exceeding on either reading, or not assessed.");
  }
  return outcome;
}

}  // namespace

Tool atlas_declaration() {
  return {.name = "layout",
          .title = "Atlas as PDF",
          .group = "Map and report",
          .help =
              "Prints a result as a PDF, with a page for the whole network and one for each exchange area, the worst "
              "first. Each has a map, a legend, a scale bar and a summary.",
          .options = Options{result_option()} + output_options("Atlas", {"pdf"}),
          .figures = {"pages"}};
}

Tool report_tool() {
  return {
      .name = "report",
      .title = "Report",
      .group = "Map and report",
      .help =
          "Writes a result or a plan as one HTML page that works offline and prints well: the verdict, a map, the "
          "worst lines with their worksheets, every assumption, and the settings. An output named .csv or .xlsx "
          "gets the list of flagged lines instead, or that of the problems; one named .gpkg, the pages for an atlas.",
      .example = "report result.gpkg -o report.html",
      .options = Options{result_option(),
                         {.name = "line", .help = "Only this line: its line_id"},
                         {.name = "problems",
                          .type = OptionType::flag,
                          .help = "List the problems of the input, in place of the flagged lines"},
                         {.name = "causes",
                          .type = OptionType::flag,
                          .help = "List the stretches that cause most damage, in place of the flagged lines"},
                         {.name = "work-order",
                          .type = OptionType::flag,
                          .help = "Work order of a plan: each place with its map, work, materials and lines"},
                         {.name = "worst",
                          .type = OptionType::integer,
                          .help = "Worst lines to give in full",
                          .fallback = "10",
                          .min = 0,
                          .max = 200}} +
                 output_options("Report", {"html", "csv", "xlsx", "gpkg"}),
      .run = report};
}

}  // namespace surgeline
