#include "report/calibration/calibration_file.h"
#include "report/calibration/calibration_summary.h"
#include "report/summary/summary.h"
#include "study/calibration/stroke_filter.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

/// The records may not reach over more years than are stated, or the factor would be too high; nor far fewer.
void check_years(const std::vector<Fault>& faults, double years, const std::string& name,
                 std::vector<std::string>& warnings) {
  std::set<std::int64_t> days;
  for (const Fault& fault : faults) {
    if (fault.time) days.insert(*fault.day());
  }
  if (days.empty()) return;
  if (days.size() >= 10) warn_of_gap(days, name, warnings);
  const double span = static_cast<double>(*days.rbegin() - *days.begin()) / 365.25;
  if (span > years + 0.1) {
    throw InputError(
        "{}: its dates span {:.1f} years, and {} is {:g}. Give the years that the records cover, or correct a wrong "
        "date.",
        name, span, OptionName("years"), years);
  }
  if (span < years - 1)
    warnings.push_back(
        fmt::format("{}: its dates span only {:.1f} of the {:g} years. If it lacks the rest, the factor is too low.",
                    name, span, years));
}

void add_doubts(const Request& request, const std::vector<Fault>& faults, const Comparison& found,
                std::vector<std::string>& warnings) {
  const auto count = [&](FaultFate fate) {
    return static_cast<std::size_t>(std::ranges::count(faults, fate, &Fault::fate));
  };
  if (const std::size_t lost = count(FaultFate::unmatched) + count(FaultFate::no_time); lost > 0) {
    warnings.push_back(
        fmt::format("{} of the {} rows could not be used. If they are faults on these lines, the factor is too low.",
                    grouped(lost), grouped(faults.size())));
  }
  if (found.shared_faults > 0 && !request.arguments.flag("each-line")) {
    warnings.push_back(fmt::format(
        "Faults on cable that several lines share: {}. Each counts as one line's. If a row is a repair that restored "
        "them all, give {}: the factor is then {}.",
        grouped(found.shared_faults), OptionName("each-line"), figure(std::max(0.0, found.factor_for_each_line))));
  }
  if (found.undated > 0) {
    warnings.push_back(
        fmt::format("Faults with no date that can be read: {}. The limits cannot allow for their coming in storms, and "
                    "may be too narrow. {} names the dates' field.",
                    grouped(found.undated), OptionName("fault-time-field")));
  }
}

std::string caveats_of(const ResultFile& result, const std::optional<StrokeFindings>& strokes,
                       const Comparison& found) {
  std::string text =
      strokes ? fmt::format("{} followed a stroke nearby. By chance {} of any faults would, and that is taken off.",
                            count_of(strokes->following, "fault"), share_text(strokes->chance))
              : "Every fault counts as lightning's, since no strokes are given to tell them from the rest.";
  const Criteria criteria = result.criteria();
  if (criteria.direct == direct::Method::none) text += " The prediction leaves out direct strikes.";
  if (criteria.calibration != 1)
    text += fmt::format(" The result's own factor of {:g} is set aside.", criteria.calibration);
  if (!is_too_few(found.factor))
    text += fmt::format(" To apply the factor and stay on the safe side, assess with {} {}, the upper limit.",
                        OptionName("calibration"), figure(found.factor.high));
  return text;
}

Outcome calibrate(const Request& request) {
  const Arguments& arguments = request.arguments;
  const auto output = arguments.given("output") ? request.output() : nullptr;
  const ResultFile result(arguments.text("result"));
  const double years = arguments.number("years");
  const auto date_order = from_name<DateOrder>(arguments.text("date-order"));
  const LineFinder finder(result);
  const SourcePtr records = request.layer("faults", Shape::none);
  if (output) output->protect(records->about().files);
  request.feedback.report("Reading", 0.2);
  const FaultSpec spec{arguments.text("fault-line-field"),
                       arguments.text("fault-cable-field"),
                       arguments.text("fault-time-field"),
                       date_order,
                       arguments.text("crs"),
                       arguments.number("match-m"),
                       arguments.flag("once-a-day"),
                       arguments.flag("each-line")};
  std::vector<Fault> faults = read_faults(*records, spec, result, finder, request.feedback);
  std::vector<std::string> warnings;
  check_years(faults, years, records->about().name, warnings);

  std::optional<StrokeFindings> strokes;
  if (request.has("strokes")) {
    if (!faults.empty() && std::ranges::none_of(faults, [](const Fault& fault) { return fault.time.has_value(); }))
      throw InputError(
          "{}: no fault has a date that can be read, to set beside the strokes. Write them as 2025-03-04 15:30, or "
          "name their field with {}.",
          records->about().name, OptionName("fault-time-field"));
    const SourcePtr source = request.layer("strokes", Shape::point);
    if (output) output->protect(source->about().files);
    request.feedback.report("Reading", 0.5);
    const StrokeSpec within{arguments.number("stroke-hours"),
                            arguments.number("stroke-km"),
                            years,
                            arguments.number("utc-offset-h"),
                            date_order,
                            arguments.text("crs")};
    strokes = filter_by_strokes(*source, within, result.crs(), finder, faults, request.feedback);
    warnings.insert(warnings.end(), strokes->warnings.begin(), strokes->warnings.end());
  }
  const Comparison found = compare_faults(finder.lines(), faults, years, arguments.flag("each-line"));
  add_doubts(request, faults, found, warnings);
  if (output) write_calibration(finder.lines(), faults, found, years, result.crs(), *output);

  CalibrationSummary summary =
      summarise_calibration(finder.lines(), faults, found, years, caveats_of(result, strokes, found));
  if (strokes)
    summary.json["strokes"] = {
        {"strokes", strokes->strokes}, {"following", strokes->following}, {"chance", strokes->chance}};
  return {
      .json = std::move(summary.json), .document = summary.document, .warnings = warnings, .figure = summary.figure};
}

Options calibration_options() {
  return {{.name = "faults",
           .type = OptionType::layer,
           .help = "Fault records: each with a line's id, a cable's id or a position, and best with a date",
           .required = true,
           .may_be_plain = true},
          required(number_option("years", "Years that the records cover", "", 0.05, 100)),
          {.name = "once-a-day", .type = OptionType::flag, .help = "Count repeats once: those of one line and day"},
          {.name = "strokes",
           .type = OptionType::layer,
           .help = "Strokes: only the faults that follow one nearby then count"},
          advanced({.name = "each-line",
                    .type = OptionType::flag,
                    .help = "A cable's fault counts for each of its lines: where a row is a repair, and not one "
                            "subscriber's ticket"}),
          advanced(number_option("match-m", "Farthest position from a line (m)", "100", 0.1, 5000)),
          advanced({.name = "fault-line-field", .help = "Field of the line's id: found by its name if not given"}),
          advanced({.name = "fault-cable-field", .help = "Field of the cable's id: found by its name if not given"}),
          advanced({.name = "fault-time-field", .help = "Field of the date: found by its name if not given"}),
          advanced({.name = "date-order",
                    .type = OptionType::choice,
                    .help = "Order of dates: where they do not tell it themselves",
                    .choices = {"day-first", "month-first"}}),
          advanced(number_option("stroke-hours", "Longest time from a stroke to its fault (hours)", "24", 0.02, 720)),
          advanced(number_option("stroke-km", "Farthest stroke from a fault (km)", "5", 0.1, 100)),
          advanced(number_option("utc-offset-h", "Hours by which the faults' clock is ahead of UTC", "0", -14, 14)),
          crs_option(),
          advanced({.name = "encoding", .help = "Code page of the records: found out if not given"})};
}

}  // namespace

Tool calibrate_tool() {
  return {.name = "calibrate",
          .title = "Check against fault records",
          .group = "Assess",
          .help =
              "Sets your fault records beside the damages that a result predicts. It gives the factor between them "
              "with its limits, "
              "says whether K.46 ranks the lines better than their length does, and lists the lines that fail far more "
              "than predicted.",
          .example = "calibrate result.gpkg --faults tickets.xlsx --years 3 -o calibration.gpkg",
          .options = Options{result_option()} + calibration_options() + Options{figure_option()} +
                     output_options("Calibration", {"gpkg"}, false),
          .layers = {{"suspects"}, {"faults"}, {"line_faults"}, {"factors", false}},
          .figures = {"factor", "factor_low", "factor_high", "suspect_lines"},
          .run = calibrate};
}

}  // namespace surgeline
