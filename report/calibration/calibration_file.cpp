#include "report/calibration/calibration_file.h"

#include "gis/geopackage/geopackage.h"

namespace surgeline {
namespace {

std::vector<Layer> calibration_layers() {
  using enum FieldType;
  const Field line_id{"line_id", text, "Line"};
  const Field observed{"observed", real, "Faults observed"};
  const Field predicted{"predicted", real, "Damages predicted"};
  const Field lines{"lines", integer, "Lines"};
  return {{"suspects",
           Geometry::point,
           {line_id,
            {"exchange_id", text, "Exchange"},
            observed,
            {"expected", real, "Expected at most"},
            {"chance", real, "Chance of so many"}},
           rule_renderer({{"Fails far more than predicted", "", marker_symbol("star", "#e7298a", 5.5, 0, "#222222")}})},
          {"faults",
           Geometry::point,
           {{"row", integer, "Row"},
            {"outcome", text, "Outcome"},
            {"matched_by", text, "Matched by"},
            line_id,
            lines,
            {"time", text, "Time"},
            {"weight", real, "Weight"},
            {"remark", text, "Remark"}},
           rule_renderer({{"Fault that counts", R"("outcome" = 'counted')", marker_symbol("square", "#1b7837", 1.8, 1)},
                          {"Fault that matches nothing", R"("outcome" = 'unmatched')",
                           marker_symbol("cross2", "#b5179e", 2.6, 2, "#b5179e")},
                          {"Fault that is left out", R"("outcome" NOT IN ('counted', 'unmatched'))",
                           marker_symbol("square", "#ffffff", 1.6, 0, "#6b6b6b")}})},
          {"line_faults",
           Geometry::point,
           {line_id, observed, predicted},
           rule_renderer({{"End of an assessed line", "", marker_symbol("circle", "#b0b0b0", 1.2, 0)}})},
          {"factors",
           Geometry::none,
           {{"by", text, "By"},
            {"name", text, "Group"},
            lines,
            observed,
            predicted,
            {"factor", real, "Observed / predicted"},
            {"low", real, "95 % from"},
            {"high", real, "95 % to"},
            {"too_few", boolean, "Too few to tell"}}}};
}

}  // namespace

void write_calibration(const std::vector<RecordedLine>& lines, const std::vector<Fault>& faults,
                       const Comparison& found, double years, const Crs& crs, OutputFile& output) {
  GeoPackage file(output, crs, calibration_layers());
  std::vector<Rows> rows(4, file.rows());
  for (const auto& [line, observed, expected, chance] : found.suspects)
    rows[0].add_row(lines[line].end, lines[line].row.line_id, lines[line].row.exchange_id, observed, expected, chance);
  for (const Fault& fault : faults) {
    const bool weighs = fault.fate == FaultFate::counted || fault.fate == FaultFate::no_stroke;
    rows[1].add_row(fault.place, fault.row, name_of(fault.fate), fault.matched_by,
                    fault.lines.size() == 1 ? lines[fault.lines[0]].row.line_id : "", fault.lines.size(),
                    fault.time_text, weighs ? fault.weight : 0, fault.remark);
  }
  for (Index line = 0; line < lines.size(); ++line) {
    if (lines[line].predicted)
      rows[2].add_row(lines[line].end, lines[line].row.line_id, found.observed[line], years * *lines[line].predicted);
  }
  const auto add_factor = [&](const GroupFactor& group) {
    const calibration::Factor& factor = group.factor;
    rows[3].add_row(group.by, group.name, group.lines, factor.observed, factor.predicted, factor.value(), factor.low,
                    factor.high, is_too_few(factor));
  };
  add_factor({"all", "all", rows[2].size(), found.factor});
  std::ranges::for_each(found.groups, add_factor);
  for (std::size_t layer = 0; layer < rows.size(); ++layer) file.insert(layer, rows[layer]);
  file.finish();
  output.commit();
}

}  // namespace surgeline
