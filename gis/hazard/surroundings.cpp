#include "gis/hazard/surroundings.h"

#include <tbb/parallel_for.h>

#include "core/error.h"
#include "core/k46/factors.h"
#include "gis/hazard/grid_sampler.h"
#include "gis/hazard/polygon_sampler.h"
#include "gis/source/ogr_source.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// The layer of polygons that a source holds, or null if it is a grid.
SourcePtr polygons_of(const MapChoice& choice) {
  if (!choice.polygons && choice.field.empty()) {
    start_gdal();
    const GdalErrors quiet;
    const std::string path = split_layer(choice.source).first;
    const auto opens_as = [&](unsigned kind) { return Dataset(GDALDataset::Open(path.c_str(), kind)) != nullptr; };
    if (opens_as(GDAL_OF_RASTER) || !opens_as(GDAL_OF_VECTOR)) return nullptr;
  }
  SourcePtr polygons = choice.polygons ? choice.polygons : open_only_layer(choice.source, Shape::polygon);
  polygons->prepare();
  return polygons;
}

[[noreturn]] void ask_for_field(const FeatureSource& polygons, const MapChoice& choice) {
  std::vector<std::string> names;
  for (const Field& field : polygons.about().fields) names.push_back(field.name);
  throw InputError("{}: choose the field of its polygons with {}: {}.", polygons.about().name,
                   settings_of(choice.grid.quantity).field, list_of(names));
}

Reading read_or_refuse(const FeatureSource& source, const Feature& feature, std::size_t field, Attribute attribute,
                       const TextMap& own_words, Habits habits = {}) {
  const Reading reading = read_value(attribute, feature.values[field], own_words, habits);
  if (!reading.is_fault()) return reading;
  const auto [cause, remedy] = explain_fault(attribute, reading);
  throw InputError("{}, feature {}: {} \"{}\" {}. {}", source.about().name, feature.fid,
                   source.about().fields[field].name, text_of(feature.values[field]), cause, remedy);
}

/// The one that has the attribute's own name, or else a usual one.
std::optional<std::size_t> environment_field(const FeatureSource& polygons) {
  const std::string names =
      fmt::format("{} {}", name_of(Attribute::environment), vocabulary_of(Attribute::environment).field_names);
  for (const std::string& name : split(names, ' ')) {
    if (const auto field = find_field(polygons.about().fields, name)) return field;
  }
  return std::nullopt;
}

double environment_factor(const Reading& reading) {
  const auto environment = reading.choice<k46::Environment>();
  return environment ? k46::environment_factor(*environment) : NAN;
}

Decode grid_classes(const MapChoice& choice, const TextMap& own_words, const GridFacts& facts) {
  std::map<double, double> classes;
  for (const auto& [code, label] : facts.labels) {
    if (const Reading reading = read_value(Attribute::environment, label, own_words); reading.value())
      classes[code] = environment_factor(reading);
  }
  for (const auto& [theirs, ours] : own_words) {
    if (const auto code = parse_plain_number(theirs)) {
      classes[*code] = environment_factor(read_value(Attribute::environment, ours));
    }
  }
  if (classes.empty()) {
    throw InputError(
        "{}: the meaning of its classes is not given. Map each under [values.environment] in the settings "
        "file, for example 1 = \"urban\".",
        display_name(choice.source));
  }
  return [classes](double code) { return !std::isnan(code) && classes.contains(code) ? classes.at(code) : NAN; };
}

/// A class's number is no value, and its label is mostly a range, so the user says what each stands for.
Decode hazard_classes(const GridFacts& facts, const HazardSpec& spec, Attribute attribute, const std::string& name) {
  std::map<double, double> values;
  for (const auto& [theirs, ours] : spec.classes) {
    const double value = spec.unit.conversion()(read_value(attribute, ours).value().value_or(NAN));
    const auto labelled =
        std::find_if(facts.labels.begin(), facts.labels.end(),
                     [&, &word = theirs](const auto& label) { return fold(label.second) == fold(word); });
    if (const auto code = parse_plain_number(theirs)) {
      values[*code] = value;
    } else if (labelled != facts.labels.end()) {
      values[labelled->first] = value;
    }
  }
  const auto remedy = fmt::format(
      "Give each class its value under [values.{}] in the settings file, as in 3 = 16; of a range, take the worse end.",
      name_of(attribute));
  if (values.empty()) {
    std::vector<std::string> known;
    for (const auto& [code, label] : facts.labels) {
      if (known.size() < 12) known.push_back(fmt::format("{:g} is \"{}\"", code, label));
    }
    throw InputError("{}: its cells are classes, and not values{}. {}{}", name,
                     known.empty() ? "" : ": " + list_of(known, "and"), remedy,
                     known.empty() ? fmt::format(" If they are values with a colour table, give {} 1.",
                                                 settings_of(spec.map.grid.quantity).band)
                                   : "");
  }
  return [values, name, remedy](double code) {
    if (!std::isnan(code) && !values.contains(code))
      throw InputError("{}: its class {:g} has no value. {}", name, code, remedy);
    return std::isnan(code) ? code : values.at(code);
  };
}

Profiles sample_wanted(const Sampler& sampler, const Routes& routes, const std::vector<bool>& wanted) {
  constexpr Index batch = 1024;
  const auto count = static_cast<Index>(routes.strands.size());
  std::vector<Profiles> batches((count + batch - 1) / batch);
  tbb::parallel_for(Index{0}, static_cast<Index>(batches.size()), [&](Index i) {
    const Index stop = std::min(count, (i + 1) * batch);
    for (Index first = i * batch; first < stop;) {
      Index end = first;
      while (end < stop && wanted[routes.strands[end].cable]) ++end;
      batches[i].append(sampler.sample(routes, first, end));
      if (end < stop) batches[i].close_strand();
      first = end + 1;
    }
  });
  Profiles all;
  for (const Profiles& each : batches) all.append(each);
  return all;
}

}  // namespace

std::vector<double> HazardSource::values_at(const Polyline& points) const {
  std::vector<double> values = sampler ? sampler->values_at(points) : std::vector<double>(points.size(), NAN);
  std::replace_if(
      values.begin(), values.end(), [](double value) { return std::isnan(value); }, fallback.value_or(NAN));
  return values;
}

HazardSource open_hazard(const HazardSpec& spec, const Crs& crs) {
  const MapChoice& choice = spec.map;
  const Conversion conversion = spec.unit.conversion();
  const bool flash = choice.grid.quantity == Quantity::flash_density;
  const Attribute attribute = flash ? Attribute::flash_density : Attribute::resistivity;
  const auto refuse_zero = [](Setting setting) {
    return InputError("{} 0 would pass every line that it applies to. Give a number above 0, or confirm it with {}.",
                      setting, Setting::real_zero);
  };
  if (flash && spec.fallback == 0 && !conversion.zero_counts) throw refuse_zero(Setting::flash_fallback);
  HazardSource hazard{.conversion = conversion, .fallback = spec.fallback};
  const Setting option = settings_of(choice.grid.quantity).source;
  if (choice.source.empty() && !choice.polygons) {
    hazard.from_cables = true;
    if (!choice.field.empty()) return hazard;
    throw InputError("{} is missing. Give a number, a grid or polygons, or name a field of the cables with {}.", option,
                     settings_of(choice.grid.quantity).field);
  }
  if (const auto number = parse_number(choice.source); number && number->unit.empty()) {
    if (number->comma && number->as_thousands) {
      throw InputError("{} {} may mean {:g} or {:g}. Write it with a decimal point and no thousands mark.", option,
                       choice.source, number->value, *number->as_thousands);
    }
    hazard.fallback = conversion(number->value);
    if (std::isfinite(*hazard.fallback)) return hazard;
    if (flash && number->value == 0) throw refuse_zero(option);
    throw InputError("{} {} is not possible. Give a number above 0, a grid or polygons.", option, choice.source);
  }
  if (const SourcePtr polygons = polygons_of(choice)) {
    if (choice.field.empty()) ask_for_field(*polygons, choice);
    const std::size_t field = require_field(*polygons, choice.field);
    const Habits habits = polygons->habits_of(field);
    const auto value_of = [&](const Feature& feature) {
      return conversion(
          read_or_refuse(*polygons, feature, field, attribute, spec.classes, habits).value().value_or(NAN));
    };
    hazard.sampler =
        std::make_shared<PolygonSampler>(*polygons, crs_of(*polygons, choice.grid.fallback_crs), crs, value_of);
    hazard.files = polygons->about().files;
  } else {
    const std::string name = display_name(address_in(choice.source).path);
    hazard.grid = std::make_shared<Grid>(choice.source, choice.grid, [&](const GridFacts& facts) -> Decode {
      const auto is_code = [](const auto& word) { return parse_plain_number(word.first).has_value(); };
      if (facts.has_classes ||
          (spec.classes.size() > 1 && std::all_of(spec.classes.begin(), spec.classes.end(), is_code)))
        return hazard_classes(facts, spec, attribute, name);
      hazard.conversion = conversion_for(facts, spec.unit, choice.grid.quantity, name);
      if (hazard.conversion.scale != conversion.scale || hazard.conversion.reciprocal != conversion.reciprocal)
        hazard.stated_unit = facts.unit.empty() ? "day" : facts.unit;
      return hazard.conversion;
    });
    hazard.sampler = std::make_shared<GridSampler>(hazard.grid, crs);
    hazard.files = hazard.grid->files();
  }
  return hazard;
}

void open_environment(const MapChoice& choice, const TextMap& own_words, const Crs& crs, Surroundings& surroundings) {
  if (choice.source.empty() && !choice.polygons) return;
  std::vector<std::string> files;
  if (const SourcePtr polygons = polygons_of(choice)) {
    const auto field = choice.field.empty() ? environment_field(*polygons) : require_field(*polygons, choice.field);
    if (!field) ask_for_field(*polygons, choice);
    const auto value_of = [&](const Feature& feature) {
      return environment_factor(read_or_refuse(*polygons, feature, *field, Attribute::environment, own_words));
    };
    surroundings.environment =
        std::make_shared<PolygonSampler>(*polygons, crs_of(*polygons, choice.grid.fallback_crs), crs, value_of);
    files = polygons->about().files;
  } else {
    const auto grid = std::make_shared<Grid>(
        choice.source, choice.grid, [&](const GridFacts& facts) { return grid_classes(choice, own_words, facts); });
    surroundings.environment = std::make_shared<GridSampler>(grid, crs);
    files = grid->files();
  }
  surroundings.files.insert(surroundings.files.end(), files.begin(), files.end());
}

void sample_environment(const Surroundings& surroundings, Plant& plant) {
  if (const auto& sampler = surroundings.environment)
    plant.environment = sample_wanted(*sampler, plant.routes, std::vector<bool>(plant.cables.size(), true));
}

void sample_hazard(const Surroundings& surroundings, const std::vector<bool>& wanted, Plant& plant) {
  if (const auto& sampler = surroundings.flash_density.sampler) {
    plant.flash_density.profiles = sample_wanted(*sampler, plant.routes, wanted);
  }
  if (const auto& sampler = surroundings.resistivity.sampler) {
    plant.resistivity.profiles = sample_wanted(*sampler, plant.routes, wanted);
  }
}

}  // namespace surgeline
