#include "report/summary/totals.h"

#include <fmt/format.h>
#include <tbb/parallel_invoke.h>

#include <set>

#include "gis/geopackage/table_reader.h"

namespace surgeline {
namespace {

constexpr std::array scope_flags{Flag::no_equipment,    Flag::no_start_equipment, Flag::assumed_drop,
                                 Flag::ambiguous_route, Flag::one_reading_only,   Flag::direct_risk};

double figure_in(const Datum& datum) {
  return datum.type == Datum::Type::integer ? static_cast<double>(datum.integer) : datum.real;
}

/// Calls `visit(fid, cells)` for each row. A field that a result of an earlier release lacks is null.
template <std::size_t Count, class Visit>
void scan_layer(const ResultFile& result, const std::string& layer, const std::array<std::string, Count>& fields,
                Visit visit) {
  std::vector<std::string> columns;
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < Count; ++i) {
    if (!result.has_field(layer, fields[i])) continue;
    columns.push_back(fields[i]);
    positions.push_back(i);
  }
  std::array<Datum, Count> data;
  for (TableReader reader(result.database(), layer, columns); reader.next();) {
    std::string_view cells = reader.cells();
    for (const std::size_t i : positions) data[i] = Datum::take(cells);
    visit(reader.fid(), data);
  }
}

/// The few lines with the highest of some figure, and of equal ones the first.
class HighestLines {
 public:
  explicit HighestLines(std::size_t count) : count_(count) {}

  void offer(std::int64_t fid, double figure, double next_figure = 0) {
    const std::tuple rank(-figure, -next_figure, fid);
    if (kept_.size() == count_ && rank > *kept_.rbegin()) return;
    kept_.insert(rank);
    if (kept_.size() > count_) kept_.erase(std::prev(kept_.end()));
  }

  [[nodiscard]] std::vector<LineRow> rows(const ResultFile& result) const {
    std::vector<LineRow> found;
    found.reserve(kept_.size());
    for (const auto& rank : kept_)
      found.push_back(result.lines(fmt::format("WHERE fid = {}", std::get<2>(rank))).at(0));
    return found;
  }

 private:
  std::size_t count_;
  std::set<std::tuple<double, double, std::int64_t>> kept_;
};

void total_lines(const ResultFile& result, Summary& summary) {
  HighestLines worst(10);
  HighestLines hidden(5);
  std::map<std::string, std::size_t, std::less<>> by_flags;
  double length_m = 0;
  scan_layer(result, "lines",
             std::to_array<std::string>({"status", "risk_ratio", "length_m", "damages_per_year", "flags",
                                         "total_tolerable_risk", "direct_risk", "cautious_risk_ratio",
                                         "direct_damages_per_year"}),
             [&](std::int64_t fid, const auto& cells) {
               const auto& [status, ratio, length, damages, flags, tolerable, direct_risk, cautious, direct] = cells;
               if (status.bytes == name_of(Status::ok)) {
                 ++summary.ok;
                 if (figure_in(cautious) > 1) hidden.offer(fid, figure_in(cautious));
               } else if (status.bytes == name_of(Status::exceeds)) {
                 ++summary.exceeding;
                 worst.offer(fid, figure_in(ratio),
                             figure_in(tolerable) > 0 ? figure_in(direct_risk) / figure_in(tolerable) : 0);
               } else {
                 ++summary.no_data;
               }
               length_m += figure_in(length);
               summary.damages_per_year += figure_in(damages);
               summary.direct_damages_per_year += figure_in(direct);
               const auto found = by_flags.find(flags.bytes);
               ++(found != by_flags.end() ? found->second : by_flags[std::string(flags.bytes)]);
             });
  summary.line_km = length_m / 1000;
  for (const Flag flag : scope_flags) {
    std::size_t& count = summary.flagged[flag];
    for (const auto& [text, lines] : by_flags) count += Flags::parse(text).has(flag) ? lines : 0;
  }
  summary.one_reading_only = summary.flagged[Flag::one_reading_only];
  summary.worst = worst.rows(result);
  summary.worst_hidden = hidden.rows(result);
}

void total_cables(const ResultFile& result, Summary& summary) {
  double length_m = 0;
  const bool says_why = result.has_field("cables", "left_out");
  scan_layer(result, "cables", std::to_array<std::string>({"geom", "status", "assessed_length_m", "left_out"}),
             [&](std::int64_t, const auto& cells) {
               const auto& [geometry, status, length, left_out] = cells;
               ++summary.cables;
               length_m += figure_in(length);
               if (status.bytes == name_of(Status::no_data) && geometry.type != Datum::Type::null)
                 ++summary.cables_no_data;
               if (status.type == Datum::Type::null && says_why)
                 ++summary.left_out[from_name<LeftOut>(left_out.bytes).value_or(LeftOut::other)];
             });
  summary.cable_km = length_m / 1000;
}

}  // namespace

void add_totals(const ResultFile& result, Summary& summary) {
  const ResultFile again(result.path());
  tbb::parallel_invoke([&] { total_lines(result, summary); }, [&] { total_cables(again, summary); });
}

}  // namespace surgeline
