#pragma once

#include "study/calibration/faults.h"

namespace surgeline {

struct StrokeSpec {
  double hours = 24;
  double km = 5;
  double years = 1;  ///< Of the fault records.
  double utc_offset_h =
      0;  ///< Of the faults' clock, where they state none but UTC. Strokes are in UTC unless they say.
  std::optional<DateOrder> date_order;
  std::string fallback_crs;
};

struct StrokeFindings {
  std::size_t strokes = 0;
  std::size_t following = 0;  ///< Faults that follow one.
  double chance = 0;          ///< The mean share of the time at which a fault would have done so by luck.
  std::vector<std::string> warnings;
};

/// Keeps the counted faults that follow a stroke nearby, and takes off what chance explains. That is near any part
/// of the line, or near the fault's place if it is on several.
///
/// If a share p of the time at a fault's place lies just after a stroke, one that follows a stroke weighs 1, and one
/// that does not weighs −p / (1 − p). So faults of other causes weigh nothing on average. The strokes are streamed, and
/// only the times of those near a fault are held. Throws InputError for a stroke with no place or time, and where
/// chance would explain most.
[[nodiscard]] StrokeFindings filter_by_strokes(FeatureSource& strokes, const StrokeSpec& spec, const Crs& crs,
                                               const LineFinder& finder, std::vector<Fault>& faults,
                                               const Feedback& feedback);

}  // namespace surgeline
