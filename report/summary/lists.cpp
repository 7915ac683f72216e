#include "report/summary/lists.h"

#include <cmath>

#include "gis/geopackage/rows.h"
#include "gis/source/spreadsheet.h"
#include "text/words.h"

namespace surgeline {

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
  sheet.rows = result.database().count(flagged);
  std::string names;
  for (const Field& column : sheet.columns) names += (names.empty() ? "" : ", ") + column.name;
  Statement line =
      result.database().prepare(fmt::format("SELECT {} FROM {} ORDER BY risk_ratio DESC, fid", names, flagged));
  sheet.next = [&](std::vector<Value>& row) {
    feedback.throw_if_cancelled();
    const bool more = line.next();
    for (int i = 0; more && i < line.columns(); ++i) row.push_back(line.value(i));
    return more;
  };
  write_spreadsheet(sheet, output);
  return sheet.rows;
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
