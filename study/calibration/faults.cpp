#include "study/calibration/faults.h"

#include <cmath>
#include <map>

#include "core/setting.h"
#include "gis/source/ogr_source.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

class FaultMatcher {
 public:
  FaultMatcher(FeatureSource& source, const FaultSpec& spec, const ResultFile& result, const LineFinder& finder)
      : spec_(spec), finder_(finder) {
    const auto field = [&](const std::string& named, std::string_view names) {
      return named.empty() ? field_called(source.about().fields, names) : require_field(source, named);
    };
    line_field_ = field(spec.line_field,
                        "lineid line idligne ligne idlinea linea idlinha linha leitung subscriberid subscriber abonne "
                        "abonado assinante siteid");
    cable_field_ = field(spec.cable_field, "cableid cable idcable idcabo cabo kabel cavo");
    if (has_places(source)) to_result_.emplace(crs_of(source, spec.fallback_crs), result.crs());
    if (!line_field_ && !cable_field_ && !to_result_) {
      throw InputError(
          "{}: it has no column line_id or cable_id, and no positions. Put one in its first row, or name the field.",
          source.about().name);
    }
  }

  [[nodiscard]] Fault match(const Feature& feature) const {
    Fault fault{.row = feature.fid};
    std::vector<std::string> misses;
    const auto take = [&](const char* by, LineFinder::Found found, const std::string& miss) {
      if (!fault.place) fault.place = found.place;
      fault.lines = std::move(found.lines);
      fault.lines.empty() ? misses.push_back(miss) : void(fault.matched_by = by);
    };
    const auto cell = [&](std::optional<std::size_t> field) {
      return field ? std::string(trim(text_of(feature.values[*field]))) : "";
    };
    if (const std::string id = cell(line_field_); !id.empty())
      take("line", finder_.by_line(id), fmt::format("no line is \"{}\"", id));
    if (const std::string id = cell(cable_field_); !id.empty() && fault.lines.empty())
      take("cable", finder_.by_cable(id), fmt::format("no cable \"{}\" carries a line", id));
    if (const auto place = place_of(feature); place && fault.lines.empty())
      take("position", finder_.by_place(*place, spec_.reach_m), fmt::format("no line is within {:g} m", spec_.reach_m));
    if (fault.lines.empty() && misses.empty()) misses.emplace_back("it has no id and no position that can be read");
    fault.remark = list_of(misses, "and");
    if (fault.lines.empty()) return fault;
    std::erase_if(fault.lines, [this](Index line) { return !finder_.lines()[line].predicted; });
    fault.fate = fault.lines.empty() ? FaultFate::not_assessed : FaultFate::counted;
    return fault;
  }

 private:
  /// Of a line or a polygon, the middle of its bounds.
  [[nodiscard]] std::optional<Point> place_of(const Feature& feature) const {
    Box box;
    for (const Polyline& part : feature.parts) {
      for (const Point point : part) box.include(point);
    }
    if (!to_result_ || box.empty()) return std::nullopt;
    const Point place = (*to_result_)(box.centre());
    return std::isfinite(place.x + place.y) ? std::optional(place) : std::nullopt;
  }

  const FaultSpec& spec_;
  const LineFinder& finder_;
  std::optional<std::size_t> line_field_;
  std::optional<std::size_t> cable_field_;
  std::optional<Transform> to_result_;
};

/// The earliest of a day stays, since it is the nearest to its stroke. A shared cable may have a ticket for each line.
void mark_repeats(std::vector<Fault>& faults, bool each_line) {
  std::vector<Fault*> dated;
  for (Fault& fault : faults) {
    if (fault.fate == FaultFate::counted && fault.time) dated.push_back(&fault);
  }
  std::stable_sort(dated.begin(), dated.end(),
                   [](const Fault* a, const Fault* b) { return a->time->hours < b->time->hours; });
  std::map<std::pair<std::int64_t, std::vector<Index>>, std::size_t> seen;
  for (Fault* fault : dated) {
    if (++seen[{*fault->day(), fault->lines}] > (each_line ? 1 : fault->lines.size())) fault->fate = FaultFate::repeat;
  }
}

}  // namespace

std::optional<std::int64_t> Fault::day() const {
  return time ? std::optional(static_cast<std::int64_t>(std::floor(time->hours / 24))) : std::nullopt;
}

std::vector<Fault> read_faults(FeatureSource& source, const FaultSpec& spec, const ResultFile& result,
                               const LineFinder& finder, const Feedback& feedback) {
  const FaultMatcher matcher(source, spec, result, finder);
  const TimeColumn times(source, spec.time_field, spec.date_order);
  if (spec.once_a_day && !times.exists())
    throw InputError("{}: repeats cannot be told without dates, and no field is plainly the date. Name it with {}.",
                     source.about().name, Setting::fault_time_field);
  const auto count_field = field_called(source.about().fields,
                                        "faults count faultcount numberoffaults nfaults nb anzahl cantidad quantidade");
  std::vector<Fault> faults;
  source.rewind();
  for (Feature feature; source.next(feature);) {
    feedback.throw_if_cancelled();
    Fault& fault = faults.emplace_back(matcher.match(feature));
    fault.time_text = times.text(feature);
    fault.time = times.read(feature);
    // Databases store a plain date as its midnight.
    if (fault.time && std::fmod(fault.time->hours, 24) == 0) fault.time->has_clock = false;
    if (count_field) {
      fault.weight = checked_number(
          text_of(feature.values[*count_field]), {0, 1e6, true},
          fmt::format("{}, row {}, {}", source.about().name, feature.fid, source.about().fields[*count_field].name));
    }
  }
  if (spec.once_a_day) mark_repeats(faults, spec.each_line);
  return faults;
}

}  // namespace surgeline
