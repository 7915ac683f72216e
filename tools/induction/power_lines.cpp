#include "tools/induction/power_lines.h"

#include "gis/io/geos.h"
#include "text/marks.h"

namespace surgeline {
namespace {

std::vector<Polyline> joined(const std::vector<Polyline>& parts) {
  const Geos geos;
  GEOSContextHandle_t context = geos.get();
  std::vector<GEOSGeometry*> lines;
  lines.reserve(parts.size());
  for (const Polyline& part : parts) lines.push_back(geos.line(part).release());  // the collection takes them over
  const Geos::Geometry all = geos.own(
      GEOSGeom_createCollection_r(context, GEOS_MULTILINESTRING, lines.data(), static_cast<unsigned>(lines.size())));
  const Geos::Geometry merged = geos.own(GEOSLineMerge_r(context, all.get()));
  std::vector<Polyline> runs;
  for (int i = 0; merged && i < GEOSGetNumGeometries_r(context, merged.get()); ++i) {
    const GEOSGeometry* run = GEOSGetGeometryN_r(context, merged.get(), i);
    Polyline& points = runs.emplace_back(static_cast<std::size_t>(GEOSGeomGetNumPoints_r(context, run)));
    GEOSCoordSeq_copyToBuffer_r(context, GEOSGeom_getCoordSeq_r(context, run), &points.data()->x, 0, 0);
  }
  return runs;
}

double current_at(const FeatureSource& source, const Feature& feature, std::size_t field, Marks marks) {
  const std::string text = text_of(feature.values[field]);
  const auto number = number_in(feature.values[field], marks);
  if (!number || number->value < 0 || (!number->unit.empty() && number->unit != "a" && number->unit != "ka")) {
    throw InputError("{}, feature {}: its current \"{}\" cannot be read. Give amperes, as a plain number.",
                     source.about().name, feature.fid, text);
  }
  return number->value * (number->unit == "ka" ? 1000 : 1);
}

}  // namespace

std::vector<sheath::Circuit> read_circuits(const Request& request, const Crs& crs, const OutputFile& output) {
  const Arguments& arguments = request.arguments;
  const SourcePtr source = request.layer("source", Shape::line);
  output.protect(source->about().files);
  std::optional<std::size_t> field =
      arguments.given("current-a") ? std::nullopt : find_field(source->about().fields, "current_a");
  if (arguments.given("source-field")) field = require_field(*source, arguments.text("source-field"));
  if (!field && !arguments.given("current-a")) {
    throw InputError("{}: the inducing current is not known. Give {}, or name its field with {}.", source->about().name,
                     OptionName("current-a"), OptionName("source-field"));
  }
  const Transform to_cables(crs_of(*source, arguments.text("crs")), crs);
  std::map<double, std::vector<Polyline>> by_current;
  const Marks marks = field ? source->habits_of(*field).marks : Marks::usual;
  source->rewind();
  for (Feature feature; source->next(feature);) {
    if (feature.shape == Shape::none) continue;
    const double current_a = field ? current_at(*source, feature, *field, marks) : arguments.number("current-a");
    for (Polyline& part : feature.parts) {
      if (feature.shape != Shape::line || part.size() < 2 || !to_cables.apply(part)) {
        throw InputError(
            "{}, feature {}: it is not a line that can be placed on the cables' map. Correct or remove it.",
            source->about().name, feature.fid);
      }
      by_current[current_a].push_back(part);
    }
  }
  std::vector<sheath::Circuit> circuits;
  for (const auto& [current_a, parts] : by_current) {
    for (Polyline& run : joined(parts)) circuits.push_back({std::move(run), current_a});
  }
  if (circuits.empty())
    throw InputError("{}: it has no line. Give the power lines or the railway.", source->about().name);
  return circuits;
}

}  // namespace surgeline
