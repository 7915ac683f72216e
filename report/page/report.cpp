#include "report/page/report.h"

#include <fmt/ranges.h>
#include "report/figure/line_profile.h"
#include "report/maps/overview_map.h"
#include "report/maps/zones.h"
#include "report/page/front_page.h"
#include "report/page/plan_summary.h"
#include "report/summary/ledger_table.h"
#include "report/summary/worksheet.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_areas = 25;
constexpr std::size_t max_problems = 100;
constexpr std::size_t max_sections = 100;
constexpr std::size_t max_measures = 200;
constexpr std::size_t max_causes = 25;
/// No input is known better.
constexpr int report_digits = 3;

constexpr std::string_view style = R"(
body { font: 10pt/1.4 sans-serif; color: #222; max-width: 760px; margin: 2em auto; padding: 0 1em; }
h1 { font-size: 18pt; margin: 0; }
h2 { font-size: 13.5pt; border-bottom: 1px solid #bbb; margin-top: 1.6em; }
h3 { font-size: 11.5pt; margin-top: 1.6em; }
h4 { margin: 1em 0 .3em; }
h2, h3, h4 { break-after: avoid; }
table { border-collapse: collapse; margin: .5em 0; font-size: 8.5pt; }
th, td { padding: 2px 10px 2px 0; vertical-align: top; border-bottom: 1px solid #e4e4e4; white-space: pre-line; }
td:last-child { overflow-wrap: anywhere; }
td[align=right] { white-space: nowrap; }
th { border-bottom-color: #888; vertical-align: bottom; }
tr, svg, .signature { break-inside: avoid; }
svg { max-width: 100%; height: auto; }
.verdict { font-size: 11pt; font-weight: bold; border-left: 6px solid #e6550d; padding: .3em .8em; margin: .6em 0; }
.origin { font-size: 8.5pt; color: #555; margin: .2em 0; overflow-wrap: anywhere; }
.scope { margin: .2em 0; font-size: 8.5pt; }
.cost { font-weight: bold; }
.front h2 { font-size: 11.5pt; margin: .6em 0 .2em; }
.front p { margin: .3em 0; font-size: 9pt; }
.front > svg { display: block; max-height: 80mm; }
.passed { border-color: #2171b5; }
.signature { display: flex; gap: 2em; margin-top: 4em; }
.signature span { flex: 1; border-top: 1px solid #222; }
@page { margin: 16mm; }
@media print { body { margin: 0; padding: 0; max-width: none; } .front { break-after: page; } .appendix, .line + .line { break-before: page; } }
)";

std::string heading(const std::string& text) { return Document().heading(text).html(2); }

std::string verdict(const std::string& text, bool passed) {
  return fmt::format("<p class=\"verdict{}\">{}</p>\n", passed ? " passed" : "", escape_markup(text));
}

std::string left_out(std::size_t shown, std::size_t all, std::string_view what, std::string_view where) {
  if (shown >= all) return "";
  return Document()
      .paragraph(fmt::format("{} of {} {} are shown. {}", grouped(shown), grouped(all), what, where))
      .html();
}

std::string line_sheet(const StoredLine& stored, bool whole) {
  const std::string profile =
      line_profile(stored.line, stored.criteria, {720, 290}, nullptr, stored.row.difference).svg;
  if (whole || stored.line.sections.size() <= max_sections) return profile + worksheet(stored, report_digits).html(4);
  return Document()
      .paragraph(fmt::format("Its worksheet is too long for this report. The option {} gives it.", Setting::one_line))
      .html();
}

Document flag_counts(const ResultFile& result) {
  // GROUP BY would sort every line, and the sets of flags are few.
  std::map<std::string, std::size_t, std::less<>> sets;
  for (Statement row = result.database().prepare("SELECT flags FROM lines"); row.next();) {
    const auto found = sets.find(row.bytes(0));
    ++(found != sets.end() ? found->second : sets[row.text(0)]);
  }
  std::array<std::size_t, flag_count> counts{};
  for (const auto& set : sets)
    Flags::parse(set.first).for_each([&](Flag flag) { counts.at(static_cast<std::size_t>(flag)) += set.second; });
  TextTable table{.header = {"Flag", "Lines", "Meaning"}};
  for (std::size_t i = 0; i < flag_count; ++i) {
    const auto flag = static_cast<Flag>(i);
    if (counts.at(i) > 0)
      table.rows.push_back({std::string(name_of(flag)), grouped(counts.at(i)), std::string(meaning_of(flag))});
  }
  return table.rows.empty() ? Document().paragraph("No line rests on an assumption.") : Document().table(table);
}

std::string problems(const ResultFile& result, const Summary& summary) {
  Document document;
  add_ledger(summary.ledger, document);
  if (summary.problems.empty()) return document.paragraph("No problem was found in the input.").html();
  document.heading("Problems by kind").table(problem_table(summary.problems));
  const std::size_t all = result.database().count("problems");
  if (all == summary.problems.size()) return document.html();
  TextTable each{.header = {"Severity", "Cause and remedy"}};
  for (const Problem& problem : result.problems(max_problems)) {
    each.rows.push_back({std::string(name_of(problem.severity)), problem.message});
  }
  return document.heading("Each problem").table(each).html() +
         left_out(max_problems, all, "problems",
                  fmt::format("The option {} gives them all as a spreadsheet.", Setting::problem_list));
}

/// When it was assessed, and from what.
std::string origin(const ResultFile& result) {
  const auto hazard = [&](std::string_view what, std::string_view source, std::string_view field) {
    const std::string given = result.setting(source);
    return fmt::format(
        "; {} {}", what,
        given.empty() ? "from the field " + result.setting(field) : given.substr(given.find_last_of("/\\") + 1));
  };
  return fmt::format(
      "<p class=\"origin\">{}</p>\n",
      escape_markup(fmt::format("Assessed on {} under ITU-T K.46, by Surgeline {}, in {}. Inputs: {}{}{}.",
                                result.date(), result.setting("program_version"), result.name(),
                                result.setting("inputs"), hazard("flash density", "flash_density", "flash_field"),
                                hazard("resistivity", "resistivity", "resistivity_field"))));
}

std::string page(const ResultFile& result, const std::string& title, const std::string& body,
                 const std::string& appendix = "") {
  TextTable settings;
  for (const auto& [name, value] : result.run()) {
    if (!text_of(value).empty()) settings.rows.push_back({name, text_of(value)});
  }
  Document closing;
  closing.heading("Inputs and settings").table(settings).heading("Limits of the method");
  closing.paragraph(
      "ITU-T K.46 (05/2012) covers surges that nearby lightning induces on copper pairs, and nothing else. " +
      std::string(result.criteria().direct == direct::Method::none
                      ? "The risk from direct strikes, R_d, is an input: it is not calculated here."
                      : "The risk from direct strikes, R_d, is estimated after IEC 62305-2, adapted to a cable's own "
                        "insulation. It does not follow ITU-T K.47."));
  closing.paragraph(
      "Each line is assessed alone, from its exchange or remote to its end, and side branches are ignored. The method "
      "is "
      "weakest on lines under 200 m. Damage grows in proportion to the flash density and to the square root of the "
      "resistivity, so a verdict is only as good as those two inputs.");
  return html_page(title, style,
                   origin(result) + body + closing.html(2) +
                       "<p class=\"signature\"><span>Checked by</span><span>Date</span><span>Signature</span></p>\n" +
                       appendix);
}

}  // namespace

std::string network_report(const ResultFile& result, const Summary& summary, std::size_t worst_lines,
                           const OutputFile& beside, const Feedback& feedback) {
  const bool plan = is_plan(result);
  const std::string title = plan ? "Lightning protection plan" : "Lightning risk assessment";
  std::string body = verdict((plan ? "With the plan carried out, " : "") + summary.headline(),
                             summary.passed() && summary.one_reading_only == 0);
  body += "<p class=\"scope\">" + escape_markup(fmt::format("{}", fmt::join(summary.scope(), " "))) + "</p>\n";
  if (summary.lines() == 0 && summary.cables_no_data == 0) return page(result, title, body + problems(result, summary));

  Footprint footprint = read_footprint(result, beside, feedback.part(0, 0.7));
  reproject_to_metres(footprint);
  read_left_out(result, max_overview_points, footprint);
  const std::vector<Zone> areas = exchange_zones(footprint);
  body += "<section class=\"front\">" + front_page(result, summary, footprint, areas) + "</section>\n";
  body += heading("Distribution of risk") + risk_distribution(footprint);
  if (plan) {
    const PlanSummary planned = summarise_plan(result, {max_measures, false});
    body += heading("Protection plan") + planned.figure + planned.document.html();
  }

  body += heading("Exchange areas") + Document().table(zone_table(areas, max_areas, "Exchange")).html() +
          left_out(max_areas, areas.size(), "areas", "The command zones ranks them all.");

  if (!summary.causes.empty()) {
    body += heading("Stretches that cause most damage") +
            Document().table(cause_table(result.causes(max_causes), summary.damages_per_year)).html() +
            left_out(max_causes, result.database().count("causes"), "stretches", "The layer causes has them all.");
  }

  const std::vector<LineRow> worst = result.worst_lines(worst_lines);
  if (!worst.empty()) {
    body += heading("Worst lines") + Document().table(exceeding_table(result, worst)).html() +
            left_out(worst.size(), summary.exceeding, "exceeding lines", "A report as CSV or XLSX lists them all.");
  }
  if (const std::vector<LineRow> hidden = result.one_reading_lines(worst_lines); !hidden.empty()) {
    body += heading("Lines that pass on one reading only") + Document().table(readings_table(hidden)).html() +
            left_out(hidden.size(), summary.one_reading_only, "such lines", "A report as CSV or XLSX lists them all.");
  }
  body += heading("Assumptions and problems") + flag_counts(result).html() + problems(result, summary);
  std::string sheets;
  for (const LineRow& line : worst) {
    feedback.report("Writing", 0.9);
    sheets += "<section class=\"line\">" + Document().heading("Line " + line.line_id).html(3) +
              line_sheet(result.line_by_fid(line.fid), false) + "</section>\n";
  }
  return page(
      result, title, body,
      sheets.empty() ? "" : "<section class=\"appendix\">" + heading("Appendix: worksheets") + sheets + "</section>\n");
}

std::string line_report(const ResultFile& result, const std::string& line_id) {
  const StoredLine stored = result.line(line_id);
  const bool hidden = stored.row.status == Status::ok && stored.row.flags.has(Flag::one_reading_only);
  const std::string text =
      stored.row.status == Status::no_data
          ? "The line could not be assessed: " + stored.row.reason + "."
          : fmt::format("The line {} the tolerable risk: its risk is {} times R_Ti.",
                        stored.row.status == Status::ok ? "is within" : "exceeds", ratio_text(stored.row.risk_ratio));
  return page(result, "Lightning risk of line " + line_id,
              verdict(std::string(trim(text + (hidden ? " It exceeds on the cautious reading. " : " ") +
                                       result.calibration_note())),
                      stored.row.status == Status::ok && !hidden) +
                  line_sheet(stored, true));
}

}  // namespace surgeline
