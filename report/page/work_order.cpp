#include "report/page/work_order.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "gis/geopackage/rows.h"
#include "gis/source/spreadsheet.h"
#include "report/maps/place_map.h"
#include "report/page/plan_summary.h"
#include "text/paths.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_pages_measures = 5000;
constexpr std::size_t lines_on_a_page = 60;
constexpr std::size_t lines_in_a_cell = 800;

constexpr std::string_view order_style = R"(
body { font: 10pt/1.35 sans-serif; color: #222; max-width: 760px; margin: 2em auto; padding: 0 1em; }
h1 { font-size: 19pt; margin-bottom: 0; }
h2 { font-size: 12pt; margin: 0 0 .3em; }
table { border-collapse: collapse; font-size: 9pt; }
th, td { padding: 2px 10px 2px 0; vertical-align: top; }
td:last-child { overflow-wrap: anywhere; }
section { display: flex; gap: 1.2em; border-top: 1px solid #888; padding: .8em 0; margin-top: .4em; break-inside: avoid; }
section div { flex: 1; }
section td:first-child { color: #666; white-space: nowrap; }
section svg { flex: none; border: 1px solid #bbb; }
.done { margin: 1.2em 0 0; color: #666; }
@page { margin: 16mm; }
@media print { body { margin: 0; padding: 0; max-width: none; } }
)";

struct Job {
  std::int64_t priority = 0;
  std::string place;
  std::string exchange;
  std::string work;
  std::string materials;
  double cost = 0;
  Point at;
  Point degrees;
  std::vector<std::string> lines;
  std::size_t line_count = 0;
  std::vector<std::string> cables;
};

std::string materials_of(const Statement& row) {
  std::vector<std::string> items;
  if (row.integer(6) != 0) items.emplace_back("1 joint");
  if (row.integer(7) > 0) items.push_back("SPDs for " + count_of(static_cast<std::size_t>(row.integer(7)), "pair"));
  if (row.maybe_real(8)) items.push_back(fmt::format("1 earth of {:g} Ω or less", row.real(8)));
  if (row.real(9) > 0) items.push_back(fmt::format("{:.0f} m of trench", row.real(9)));
  if (row.real(10) > 0) items.push_back(fmt::format("{:.0f} m of shielded cable", row.real(10)));
  return fmt::format("{}", fmt::join(items, "; "));
}

std::vector<Job> jobs_of(const ResultFile& plan) {
  const Database& database = plan.database();
  const Transform to_degrees(plan.crs(), Crs::wgs84());
  const std::string accepted = plan.has_field("measures", "accepted") ? "accepted" : "0";
  std::vector<Job> jobs;
  std::map<std::int64_t, std::size_t> positions;
  for (Statement row = database.prepare("SELECT priority, place, exchange_id, description, cost, geom, new_joint, "
                                        "pairs, earth_ohm, bury_m, shield_m, lines_cured, " +
                                        accepted + " FROM measures ORDER BY fid");
       row.next();) {
    const Point at = envelope_of(row.bytes(5)).low;
    positions[row.integer(0)] = jobs.size();
    jobs.push_back({row.integer(0),
                    row.text(1),
                    row.text(2),
                    row.text(3) + (row.integer(6) != 0 ? ", at a new joint" : "") +
                        (row.integer(12) != 0 ? " (accepted by the planner)" : ""),
                    materials_of(row),
                    row.real(4),
                    at,
                    to_degrees(at),
                    {},
                    static_cast<std::size_t>(row.integer(11))});
  }
  const auto gather = [&](const std::string& sql, std::vector<std::string> Job::*names) {
    for (Statement row = database.prepare(sql); row.next();) {
      if (positions.contains(row.integer(0))) (jobs[positions[row.integer(0)]].*names).push_back(row.text(1));
    }
  };
  if (database.has_table("reliance")) gather("SELECT priority, line_id FROM reliance ORDER BY fid", &Job::lines);
  gather("SELECT priority, cable_id FROM stretches ORDER BY fid", &Job::cables);
  return jobs;
}

std::string some_of(const std::vector<std::string>& names, std::size_t at_most) {
  const std::size_t shown = std::min(names.size(), at_most);
  return fmt::format("{}{}", fmt::join(std::span(names).first(shown), ", "),
                     shown < names.size() ? fmt::format(" and {} more", grouped(names.size() - shown)) : "");
}

std::string job_section(const Job& job, const PlanTotals& totals, const Crs& crs, const std::string& map) {
  const int digits = crs.full_turn() ? 6 : 1;
  TextTable table{
      .rows = {{"Work", job.work},
               {"Materials", job.materials},
               {"Cost", totals.priced(job.cost)},
               {"Exchange", job.exchange},
               {"Latitude, longitude", fmt::format("{:.6f}, {:.6f}", job.degrees.y, job.degrees.x)},
               {"On the cable map", fmt::format("{:.{}f}, {:.{}f}", job.at.x, digits, job.at.y, digits)},
               {"Relied on by", count_of(job.line_count, "line") +
                                    (job.lines.empty() ? "" : ": " + some_of(job.lines, lines_on_a_page))}}};
  if (!job.cables.empty()) table.rows.insert(table.rows.begin() + 1, {"Cables", some_of(job.cables, lines_on_a_page)});
  return fmt::format(
      "<section>{}<div><h2>{}. {}</h2>{}<p class=\"done\">Done by ______________ on __________</p></div></section>\n",
      map, job.priority, escape_markup(job.place), Document().table(table).html());
}

std::string pages_of(const ResultFile& plan, const std::vector<Job>& jobs, const Feedback& feedback) {
  if (jobs.size() > max_pages_measures) {
    throw InputError(
        "{}: its {} are too many to print; the most is {}. Write the work order as .xlsx, or plan fewer areas.",
        plan.name(), count_of(jobs.size(), "measure"), grouped(max_pages_measures));
  }
  const PlanTotals totals = plan_totals(plan);
  const Crs crs = plan.crs();
  const std::string note = plan.calibration_note();
  std::string body =
      Document()
          .paragraph(fmt::format("From {}: {} at a cost of {}. Map coordinates are in {}.{}", plan.name(),
                                 count_of(jobs.size(), "measure"), totals.priced(totals.cost), crs.name(),
                                 totals.illustrative ? " The prices are illustrative." : "") +
                     (note.empty() ? "" : ' ' + note))
          .html();
  const LocalPlane plane(crs, jobs.empty() ? Point() : jobs.front().at);
  for (const Job& job : jobs) {
    feedback.report("Drawing", static_cast<double>(&job - jobs.data()) / static_cast<double>(jobs.size()));
    body += job_section(job, totals, crs, place_map(plan, job.priority, plane.around(job.at)));
  }
  return html_page("Lightning protection work order", order_style, body);
}

}  // namespace

std::size_t write_work_order(const ResultFile& plan, OutputFile& output, const Feedback& feedback) {
  if (!is_plan(plan))
    throw InputError("{}: it is no plan, so it has no work order. Give an output of surgeline protect.", plan.name());
  const std::vector<Job> jobs = jobs_of(plan);
  if (extension_of(output.target()) == ".html") {
    output.commit(pages_of(plan, jobs, feedback));
    return jobs.size();
  }
  using enum FieldType;
  Spreadsheet sheet{"work order",
                    {{"priority", integer},
                     {"place", text},
                     {"exchange_id", text},
                     {"work", text},
                     {"materials", text},
                     {"cables", text},
                     {"cost", real},
                     {"currency", text},
                     {"x", real},
                     {"y", real},
                     {"longitude", real},
                     {"latitude", real},
                     {"lines_cured", integer},
                     {"lines", text},
                     {"done", text}},
                    jobs.size()};
  const PlanTotals totals = plan_totals(plan);
  const std::string note = plan.calibration_note();
  if (!note.empty()) sheet.columns.push_back({"note", text});
  const auto rounded = [](double number) { return std::round(number * 1e7) / 1e7; };
  sheet.next = [&, job = jobs.begin()](std::vector<Value>& row) mutable {
    if (job == jobs.end()) return false;
    row = {job->priority,
           job->place,
           job->exchange,
           job->work,
           job->materials,
           some_of(job->cables, lines_in_a_cell),
           job->cost,
           std::string(trim(totals.currency + (totals.illustrative ? " (illustrative)" : ""))),
           rounded(job->at.x),
           rounded(job->at.y),
           rounded(job->degrees.x),
           rounded(job->degrees.y),
           static_cast<std::int64_t>(job->line_count),
           some_of(job->lines, lines_in_a_cell)};
    if (!note.empty()) row.insert(row.end(), {Value(), note});
    ++job;
    return true;
  };
  write_spreadsheet(sheet, output);
  return jobs.size();
}

}  // namespace surgeline
