#include "report/summary/lists.h"

#include <cmath>

#include "gis/geopackage/rows.h"
#include "gis/source/spreadsheet.h"
#include "report/summary/summary.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// The sheet's columns are fields of the result. `from` and `order` are SQL of our own.
std::size_t write_rows(Spreadsheet sheet, const ResultFile& result, const std::string& from, std::string_view order,
                       OutputFile& output, const Feedback& feedback) {
  sheet.rows = result.database().count(from);
  std::string names;
  for (const Field& column : sheet.columns) names += (names.empty() ? "" : ", ") + column.name;
  Statement stored = result.database().prepare(fmt::format("SELECT {} FROM {} ORDER BY {}", names, from, order));
  const std::string note = result.calibration_note();
  if (!note.empty()) sheet.columns.push_back({"note", FieldType::text});
  sheet.next = [&](std::vector<Value>& row) {
    feedback.throw_if_cancelled();
    const bool more = stored.next();
    for (int i = 0; more && i < stored.columns(); ++i) row.push_back(stored.value(i));
    if (more && !note.empty()) row.emplace_back(note);
    return more;
  };
  write_spreadsheet(sheet, output);
  return sheet.rows;
}

}  // namespace

std::size_t write_flagged_lines(const ResultFile& result, OutputFile& output, const Feedback& feedback) {
  using enum FieldType;
  const std::string flagged = "lines WHERE status <> 'ok' OR instr(flags, 'one_reading_only')";
  Spreadsheet sheet{"flagged lines",
                    {{"line_id", text},
                     {"start_id", text},
                     {"exchange_id", text},
                     {"status", text},
                     {"risk_ratio", real},
                     {"damages_per_year", real},
                     {"length_m", real},
                     {"worst_node_m", real},
                     {"flash_density", real},
                     {"resistivity_ohm_m", real},
                     {"reason", text},
                     {"flags", text}}};
  if (result.has_two_readings())
    sheet.columns.insert(sheet.columns.end(), {{"cautious_risk_ratio", real}, {"cautious_reason", text}});
  if (result.criteria().direct != direct::Method::none)
    sheet.columns.insert(sheet.columns.end(), {{"risk", real}, {"direct_risk", real}, {"total_tolerable_risk", real}});
  return write_rows(sheet, result, flagged, "risk_ratio DESC, fid", output, feedback);
}

std::size_t write_causes(const ResultFile& result, OutputFile& output, const Feedback& feedback) {
  using enum FieldType;
  require_causes(result);
  Spreadsheet sheet{"causes",
                    {{"exchange_id", text},
                     {"area_rank", integer},
                     {"first_cable", text},
                     {"last_cable", text},
                     {"cable", text},
                     {"length_m", real},
                     {"lines", integer},
                     {"lines_exceeding", integer},
                     {"caused_damages_per_year", real},
                     {"caused_damages_per_km", real}}};
  return write_rows(sheet, result, "causes", "caused_damages_per_year DESC, exchange_id, area_rank", output, feedback);
}

std::size_t write_problems(const ResultFile& result, OutputFile& output, const Feedback& feedback) {
  using enum FieldType;
  Spreadsheet sheet{"problems",
                    {{"severity", text},
                     {"code", text},
                     {"feature_id", text},
                     {"count", integer},
                     {"exchange_id", text},
                     {"message", text},
                     {"x", real},
                     {"y", real},
                     {"longitude", real},
                     {"latitude", real},
                     {"done", text}}};
  sheet.rows = result.database().count("problems");
  const Transform to_degrees(result.crs(), Crs::wgs84());
  Statement problem = result.database().prepare(
      "SELECT severity, code, feature_id, count, exchange_id, message, geom FROM problems "
      "ORDER BY severity <> 'error', severity <> 'warning', code, fid");
  sheet.next = [&](std::vector<Value>& row) {
    feedback.throw_if_cancelled();
    if (!problem.next()) return false;
    for (int i = 0; i < 6; ++i) row.push_back(problem.value(i));
    if (const Box place = envelope_of(problem.bytes(6)); !place.empty()) {
      const Point degrees = to_degrees(place.low);
      for (const double number : {place.low.x, place.low.y, degrees.x, degrees.y})
        row.emplace_back(std::round(number * 1e7) / 1e7);
    }
    return true;
  };
  write_spreadsheet(sheet, output);
  return sheet.rows;
}

}  // namespace surgeline
