#include "gis/raster/density.h"

#include <ogr_spatialref.h>

#include "gis/source/stroke_kind.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

constexpr double days_a_year = 365.25;
constexpr double climatology_years = 10;
constexpr double few_per_cell = 20;

double years_observed(const Arguments& arguments) {
  if (arguments.given("days") == arguments.given("years")) {
    throw InputError("The period observed is needed once. Give {} or {}, counting the days with no lightning too.",
                     OptionName("days"), OptionName("years"));
  }
  return arguments.given("days") ? arguments.number("days") / days_a_year : arguments.number("years");
}

Frame choose_frame(const Arguments& arguments, const Observed& observed, const Crs& crs, const std::string& name) {
  const auto turn = crs.full_turn();
  const OptionName option = turn ? OptionName("cell-deg") : OptionName("cell-m");
  const double per_unit = turn ? 360 / *turn : crs.ogr()->GetLinearUnits();
  if (arguments.given(turn ? OptionName("cell-m") : OptionName("cell-deg"))) {
    throw InputError("{}: its CRS is {}, and the grid will be too. Give {}.", name, turn ? "in degrees" : "projected",
                     option);
  }
  const auto step = observed.by_cell ? lattice_step(observed) : std::nullopt;
  const auto asked = arguments.maybe_number(option);
  const double cell = asked ? *asked / per_unit : step.value_or((turn ? 0.1 : 10'000) / per_unit);
  // Cells that cut across the source's would get one count or two by chance, so they must be whole blocks of them.
  const bool blocks = step && cell > *step / 2 && std::abs(std::remainder(cell, *step)) < *step / 100;
  const bool finer =
      step && std::abs(std::remainder(*step, cell)) < cell / 100;  // sparse counts may hide the true step
  if (step && !blocks && !(finer && observed.counts.size() < 100)) {
    throw InputError("{}: its counts are for cells of {:g}, which {:g} would cut. Give {} {:g} or a multiple of it.",
                     name, *step * per_unit, cell * per_unit, option, *step * per_unit);
  }
  const double half = std::min(step.value_or(cell), cell) / 2;
  const Point origin = observed.by_cell ? Point{observed.extent.low.x - half, observed.extent.low.y - half} : Point();
  if (const auto frame = frame_around(crs, observed.extent, cell, origin)) return *frame;
  throw InputError("{}: cells of {:g} would make an absurdly large grid. Give {} {:g} or more.", name, cell * per_unit,
                   option, sensible_cell(observed.extent) * per_unit);
}

Outcome sum_up(const Observed& observed, double years, const Frame& frame, const DensityFigures& figures) {
  Outcome outcome{.json = {{"strikes", observed.total},
                           {"rows", observed.rows},
                           {"in_cloud", observed.in_cloud},
                           {"years", years},
                           {"columns", frame.columns},
                           {"grid_rows", frame.rows},
                           {"cell", frame.geotransform[1]},
                           {"cells_hit", figures.cells_hit},
                           {"highest_flash_density", figures.highest}}};
  outcome.document.paragraph(
      fmt::format("{} over {} days, in {} of {} × {} cells. The highest density is {} flashes per km² a year.",
                  count_of(static_cast<std::size_t>(std::round(observed.total)), "strike"), figure(years * days_a_year),
                  grouped(figures.cells_hit), frame.columns, frame.rows, figure(figures.highest)) +
      in_cloud_text(static_cast<std::size_t>(observed.in_cloud)));
  outcome.warn(observed.warnings);
  if (years < climatology_years) {
    outcome.warnings.push_back(
        fmt::format("The period of {} days is too short for a climatology: lightning varies widely between seasons and "
                    "years. Use {:g} years or more.",
                    figure(years * days_a_year), climatology_years));
  }
  if (const double mean = observed.total / frame.columns / frame.rows; mean < few_per_cell) {
    outcome.warnings.push_back(
        fmt::format("A cell has {} strikes on average, so chance decides much of its value. Use "
                    "larger cells or a longer period.",
                    figure(mean, 2)));
  }
  return outcome;
}

Outcome density(const Request& request) {
  const Arguments& arguments = request.arguments;
  const double years = years_observed(arguments);
  const auto output = request.output();
  const SourcePtr source = request.layer("strokes", Shape::point);
  output->protect(source->about().files);
  const Crs crs = crs_of(*source, arguments.text("crs"));
  const Observed observed = read_observed(*source, arguments.text("count-field"), crs.full_turn(), request.feedback);
  const Frame frame = choose_frame(arguments, observed, crs, source->about().name);
  const double per_count =
      1 / (years * arguments.number("strokes-per-flash") * arguments.number("detection-efficiency"));
  const DensityFigures figures = write_density(observed, frame, per_count, *output, request.feedback);

  return sum_up(observed, years, frame, figures);
}

}  // namespace

Tool density_tool() {
  return {
      .name = "density",
      .title = "Make a flash-density grid",
      .group = "Prepare",
      .help =
          "Makes a grid of flashes per km² a year from stroke points, or from counts at cell centres, and the period "
          "observed. Each cell is divided by its true area. The grid covers the data's bounding box, where a cell "
          "with no lightning is 0, so use it only inside the area that was observed.",
      .example = "density strokes.csv --years 10 --cell-deg 0.1 -o flash_density.tif",
      .options =
          Options{
              {.name = "strokes",
               .type = OptionType::layer,
               .help = "Strokes, or counts at cell centres",
               .required = true,
               .positional = true},
              number_option("years", "Period observed (years)", "", 1e-6, 1000),
              number_option("days", "Period observed (days)", "", 1e-3, 1e6),
              {.name = "count-field", .help = "Count field: found by its name if not given"},
              number_option("cell-deg", "Cell size for data in degrees: that of the counts, or 0.1, if not given", "",
                            1e-9, 90),
              number_option("cell-m", "Cell size for projected data (m): that of the counts, or 10,000, if not given",
                            "", 1e-3, 1e7),
              advanced(number_option("strokes-per-flash", "Strokes in a flash: 1 if the rows are flashes", "1", 1, 20)),
              advanced(number_option("detection-efficiency", "Share of lightning that was detected", "1", 0.01, 1)),
              crs_option()} +
          output_options("Flash density", {"tif", "tiff"}),
      .layers = {{}},
      .figures = {"strikes"},
      .run = density};
}

}  // namespace surgeline
