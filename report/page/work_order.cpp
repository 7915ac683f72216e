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

/// Reads a plan's measures one at a time.
class Jobs {
 public:
  explicit Jobs(const ResultFile& plan)
      : to_degrees_(plan.crs(), Crs::wgs84()),
        row_(plan.database().prepare(fmt::format("SELECT priority, place, exchange_id, description, cost, geom, "
                                                 "new_joint, pairs, earth_ohm, bury_m, shield_m, "
                                                 "lines_cured, {}, fid FROM measures ORDER BY fid",
                                                 plan.has_field("measures", "accepted") ? "accepted" : "0"))),
        lines_(names_in(plan.database(), "reliance", "line_id")),
        cables_(names_in(plan.database(), "stretches", "cable_id")) {}

  std::optional<Job> next() {
    if (!row_.next()) return std::nullopt;
    const Point at = envelope_of(row_.bytes(5)).low;
    return Job{row_.integer(0),
               row_.text(1),
               row_.text(2),
               row_.text(3) + (row_.integer(6) != 0 ? ", at a new joint" : "") +
                   (row_.integer(12) != 0 ? " (accepted by the planner)" : ""),
               materials_of(row_),
               row_.real(4),
               at,
               to_degrees_(at),
               take(lines_),
               static_cast<std::size_t>(row_.integer(11)),
               take(cables_)};
  }

 private:
  /// At its first row, in the order of the measures; empty once it has none left.
  static std::optional<Statement> names_in(const Database& database, const std::string& table, std::string_view field) {
    if (!database.has_table(table)) return std::nullopt;
    Statement rows = database.prepare(fmt::format(
        "SELECT m.fid, t.{} FROM {} t JOIN measures m USING (priority) ORDER BY m.fid, t.fid", field, table));
    return rows.next() ? std::optional(std::move(rows)) : std::nullopt;
  }

  std::vector<std::string> take(std::optional<Statement>& rows) const {
    std::vector<std::string> names;
    while (rows && rows->integer(0) == row_.integer(13)) {
      names.push_back(rows->text(1));
      if (!rows->next()) rows.reset();
    }
    return names;
  }

  Transform to_degrees_;
  Statement row_;
  std::optional<Statement> lines_;
  std::optional<Statement> cables_;
};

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

std::string pages_of(const ResultFile& plan, std::size_t count, const Feedback& feedback) {
  if (count > max_pages_measures) {
    throw InputError(
        "{}: its {} are too many to print; the most is {}. Write the work order as .xlsx, or plan fewer areas.",
        plan.name(), count_of(count, "measure"), grouped(max_pages_measures));
  }
  const PlanTotals totals = plan_totals(plan);
  const Crs crs = plan.crs();
  const std::string note = plan.calibration_note();
  std::string body =
      Document()
          .paragraph(fmt::format("From {}: {} at a cost of {}. Map coordinates are in {}.{}", plan.name(),
                                 count_of(count, "measure"), totals.priced(totals.cost), crs.name(),
                                 totals.illustrative ? " The prices are illustrative." : "") +
                     (note.empty() ? "" : ' ' + note))
          .html();
  Jobs jobs(plan);
  std::optional<Job> job = jobs.next();
  const LocalPlane plane(crs, job ? job->at : Point());
  for (double done = 0; job; job = jobs.next()) {
    feedback.report("Drawing", done++ / static_cast<double>(count));
    body += job_section(*job, totals, crs, place_map(plan, job->priority, plane.around(job->at)));
  }
  return html_page("Lightning protection work order", order_style, body);
}

}  // namespace

std::size_t write_work_order(const ResultFile& plan, OutputFile& output, const Feedback& feedback) {
  if (!is_plan(plan))
    throw InputError("{}: it is no plan, so it has no work order. Give an output of surgeline protect.", plan.name());
  const std::size_t count = plan.database().count("measures");
  if (extension_of(output.target()) == ".html") {
    output.commit(pages_of(plan, count, feedback));
    return count;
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
                    count};
  const PlanTotals totals = plan_totals(plan);
  const std::string note = plan.calibration_note();
  if (!note.empty()) sheet.columns.push_back({"note", text});
  const auto rounded = [](double number) { return std::round(number * 1e7) / 1e7; };
  Jobs jobs(plan);
  sheet.next = [&](std::vector<Value>& row) {
    feedback.throw_if_cancelled();
    const std::optional<Job> job = jobs.next();
    if (!job) return false;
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
    return true;
  };
  write_spreadsheet(sheet, output);
  return count;
}

}  // namespace surgeline
