#pragma once

#include "core/feedback.h"
#include "study/calibration/line_finder.h"
#include "study/calibration/time_column.h"

namespace surgeline {

/// What became of a row of the fault records.
enum class FaultFate : std::uint8_t { counted, no_stroke, repeat, no_time, not_assessed, unmatched };
constexpr Names<6> names_of(FaultFate) {
  return {"counted", "no_stroke", "repeat", "no_time", "not_assessed", "unmatched"};
}

struct Fault {
  std::int64_t row = 0;  ///< Its feature id.
  FaultFate fate = FaultFate::unmatched;
  std::string matched_by;  ///< "line", "cable" or "position"; empty if nothing did.
  std::string remark;      ///< What it says that matched nothing.
  std::vector<Index> lines;
  std::optional<Point> place;
  std::string time_text;
  std::optional<Moment> time;
  double weight = 1;  ///< How many faults it stands for, after chance has been taken off.

  /// On the clock that it was written by.
  [[nodiscard]] std::optional<std::int64_t> day() const;
};

struct FaultSpec {
  std::string line_field;  ///< These three are found by their names if they are empty.
  std::string cable_field;
  std::string time_field;
  std::optional<DateOrder> date_order;
  std::string fallback_crs;
  double reach_m = 100;
  bool once_a_day = false;
  bool each_line = false;  ///< A row on a shared cable is a repair, and not one subscriber's ticket.
};

/// One for each row. A row is matched by its line, else by its cable, else by its position. Throws InputError if the
/// table has none of these, or no times where they are needed.
[[nodiscard]] std::vector<Fault> read_faults(FeatureSource& source, const FaultSpec& spec, const ResultFile& result,
                                             const LineFinder& finder, const Feedback& feedback);

}  // namespace surgeline
