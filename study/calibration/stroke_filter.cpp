#include "study/calibration/stroke_filter.h"

#include <cmath>
#include <numbers>

#include <set>
#include "gis/source/stroke_kind.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr double hours_a_year = 365.25 * 24;
constexpr double most_chance = 0.7;

using Kilometres = std::array<double, 3>;

/// On a sphere, which is true to half a per cent.
Kilometres in_space(Point degrees) {
  constexpr double radius_km = 6371;
  constexpr double to_radians = std::numbers::pi / 180;
  const double across = radius_km * std::cos(degrees.y * to_radians);
  return {across * std::cos(degrees.x * to_radians), across * std::sin(degrees.x * to_radians),
          radius_km * std::sin(degrees.y * to_radians)};
}

double apart_km(const Kilometres& a, const Kilometres& b) { return std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]); }

/// The times of the strokes near each place where there was a fault.
class NearbyStrokes {
 public:
  /// A line, or else a place.
  using Key = std::pair<Index, Point>;

  explicit NearbyStrokes(double km) : km_(km) {}

  /// `route` gives the points, in degrees, near which strokes count for that key. It is asked once for each.
  template <class Route>
  void watch(const Key& key, Route route) {
    const auto entry = times_.try_emplace(key);
    if (!entry.second) return;
    std::optional<Kilometres> last;
    const auto mark = [&](const Kilometres& at) {
      const Cube own = cube_of(at);
      for (int i = 0; i < 27; ++i)
        cubes_[{own[0] + i % 3 - 1, own[1] + i / 3 % 3 - 1, own[2] + i / 9 - 1}].emplace_back(at, &entry.first->second);
      last = at;
    };
    // Marks a quarter of the distance apart leave it short by under 1 % between them.
    const double spacing_km = km_ / 4;
    const Polyline points = route();
    mark(in_space(points.front()));
    for (const Point point : points) {
      const Kilometres to = in_space(point);
      while (apart_km(*last, to) > spacing_km) {
        Kilometres next = *last;
        for (std::size_t i = 0; i < next.size(); ++i)
          next.at(i) += (to.at(i) - last->at(i)) * spacing_km / apart_km(*last, to);
        mark(next);
      }
    }
    if (points.size() > 1) mark(in_space(points.back()));
  }

  /// `hours` is asked only if it is near one.
  template <class Hours>
  void add(Point degrees, Hours hours) {
    const Kilometres at = in_space(degrees);
    const auto found = cubes_.find(cube_of(at));
    if (found == cubes_.end()) return;
    const double time = hours();
    for (const auto& [place, times] : found->second) {
      if (apart_km(place, at) <= km_ && (times->empty() || times->back() != time)) times->push_back(time);
    }
  }

  void sort() {
    for (auto& entry : times_) std::sort(entry.second.begin(), entry.second.end());
  }
  [[nodiscard]] const std::vector<double>& at(const Key& key) const { return times_.at(key); }

 private:
  using Cube = std::array<int, 3>;
  [[nodiscard]] Cube cube_of(const Kilometres& at) const {
    const auto index = [this](double along) { return static_cast<int>(std::floor(along / km_)); };
    return {index(at[0]), index(at[1]), index(at[2])};
  }

  double km_;
  std::map<Key, std::vector<double>> times_;
  std::map<Cube, std::vector<std::pair<Kilometres, std::vector<double>*>>> cubes_;
};

NearbyStrokes::Key key_of(const Fault& fault) {
  return fault.lines.size() == 1 ? std::pair(fault.lines.front(), Point()) : std::pair(no_index, *fault.place);
}

/// The share of a period in which a fault would be taken to follow one of the strokes. A fault that has only a date
/// follows a stroke of that day too, so only whole days count for it.
double chance_of(const std::vector<double>& times, double hours, bool by_day, double offset_h, double from, double to) {
  double covered = 0;
  double reached = from;
  for (const double time : times) {
    const auto day_start = [&](double at) { return 24 * std::floor((at + offset_h) / 24) - offset_h; };
    const double start = std::max(reached, by_day ? day_start(time) : time);
    const double end = std::min(to, by_day ? day_start(time + hours) + 24 : time + hours);
    if (end <= start) continue;
    covered += end - start;
    reached = end;
  }
  return covered / (to - from);
}

/// Returns the first and the last time of those near a fault.
std::pair<double, double> read_strokes(FeatureSource& source, const StrokeSpec& spec, NearbyStrokes& around,
                                       StrokeFindings& findings, const Feedback& feedback) {
  const std::string& name = source.about().name;
  const TimeColumn times(source, "", spec.date_order);
  if (!times.exists()) throw InputError("{}: no field is plainly the strokes' time. Name its column time.", name);
  const Transform to_degrees(crs_of(source, spec.fallback_crs), Crs::wgs84());
  CloudMarks clouds(source.about().fields);
  std::pair<double, double> span{INFINITY, -INFINITY};
  std::set<std::int64_t> days;
  source.rewind();
  for (Feature feature; source.next(feature);) {
    feedback.throw_if_cancelled();
    if (clouds.is_in_cloud(feature)) continue;
    const Point place = feature.shape == Shape::point ? to_degrees(feature.parts[0][0]) : Point{NAN, NAN};
    if (!std::isfinite(place.x + place.y))
      throw InputError("{}, feature {}: it has no position. Correct or remove it.", name, feature.fid);
    ++findings.strokes;
    around.add(place, [&] {
      const auto time = times.read(feature);
      if (!time || !time->has_clock)
        throw InputError(R"({}, feature {}: "{}" is no date with a time. Write it as 2025-03-04 15:30:00.)", name,
                         feature.fid, times.text(feature));
      const double hours = time->hours - time->offset_h;
      span = {std::min(span.first, hours), std::max(span.second, hours)};
      days.insert(static_cast<std::int64_t>(hours / 24));
      return hours;
    });
  }
  around.sort();
  findings.warnings = clouds.doubts(name);
  warn_of_gap(days, name, findings.warnings);
  return span;
}

}  // namespace

StrokeFindings filter_by_strokes(FeatureSource& strokes, const StrokeSpec& spec, const Crs& crs,
                                 const LineFinder& finder, std::vector<Fault>& faults, const Feedback& feedback) {
  const Transform to_degrees(crs, Crs::wgs84());
  const auto offset_of = [&](const Fault& fault) {
    return fault.time->offset_h != 0 ? fault.time->offset_h : spec.utc_offset_h;
  };
  NearbyStrokes around(spec.km);
  std::vector<Fault*> tested;
  std::pair<double, double> span{INFINITY, -INFINITY};
  for (Fault& fault : faults) {
    if (fault.fate == FaultFate::counted && !fault.time) fault.fate = FaultFate::no_time;
    if (fault.fate != FaultFate::counted) continue;
    around.watch(key_of(fault), [&] {
      Polyline route = fault.lines.size() == 1 ? finder.route_of(fault.lines.front()) : Polyline{*fault.place};
      to_degrees.apply(route);
      return route;
    });
    tested.push_back(&fault);
    span = {std::min(span.first, fault.time->hours), std::max(span.second, fault.time->hours)};
  }
  StrokeFindings findings;
  if (tested.empty()) return findings;
  const auto [first, last] = read_strokes(strokes, spec, around, findings, feedback);
  const std::string& name = strokes.about().name;
  if (!(first <= span.second + 24 && last >= span.first - spec.hours - 24))
    throw InputError("{}: none of its strokes is near a fault and of the faults' years. Check its dates and its CRS.",
                     name);
  // A winter has no strokes, but most of a year without one is a gap in the file.
  if (const double missed = std::max(0.0, first - span.first) + std::max(0.0, span.second - last);
      missed > 0.75 * hours_a_year) {
    findings.warnings.push_back(
        fmt::format("{}: {:.1f} years of the faults lie outside its strokes' dates. If it lacks those years, the "
                    "factor is too low.",
                    name, missed / hours_a_year));
  }

  const double from = (span.first + span.second - spec.years * hours_a_year) / 2;
  for (Fault* fault : tested) {
    const std::vector<double>& times = around.at(key_of(*fault));
    const double offset_h = offset_of(*fault);
    const double at = fault->time->hours - offset_h;
    const bool by_day = !fault->time->has_clock;
    // A clock is read to the minute.
    const auto next = std::lower_bound(times.begin(), times.end(), at - spec.hours);
    const bool follows = next != times.end() && *next < at + (by_day ? 24 : 1.0 / 60);
    const double chance = chance_of(times, spec.hours, by_day, offset_h, from, from + spec.years * hours_a_year);
    findings.chance += chance / static_cast<double>(tested.size());
    if (chance > most_chance) {
      throw InputError(
          "{}: at the fault in row {}, {:.0f} % of the time is within {:g} hours and {:g} km of a stroke, so to follow "
          "one says little. Give less of either.",
          name, fault->row, 100 * chance, spec.hours, spec.km);
    }
    findings.following += follows ? 1 : 0;
    if (follows) continue;
    fault->fate = FaultFate::no_stroke;
    fault->weight *= -chance / (1 - chance);
  }
  return findings;
}

}  // namespace surgeline
