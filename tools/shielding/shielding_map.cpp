#include "tools/shielding/shielding_map.h"

#include "gis/geopackage/geopackage.h"
#include "gis/plant/plant_reader.h"
#include "gis/plant/recognition.h"
#include "gis/style/palette.h"
#include "report/summary/summary.h"
#include "text/words.h"
#include "tools/option/wording.h"
#include "tools/run/study_spec.h"
#include "tools/shielding/calculator.h"

namespace surgeline {
namespace {

Layer shielding_layer(Role role) {
  using enum FieldType;
  const bool towers = role == Role::sites;
  const auto symbol = [towers](const ColourClass& each, int level) {
    return towers ? marker_symbol("triangle", each.colour, 5, level, "#222222") : line_symbol(each.colour, 1.2, level);
  };
  std::vector<Rule> rules =
      class_rules("worst_factor", rising_classes({0.05, 0.1, 0.2, 0.3, 0.5, 0.7}, "of the current"), symbol);
  rules.push_back({"Not calculated", R"("problem" IS NOT NULL)", symbol({.colour = std::string(no_data_colour)}, 0)});
  return {towers ? "towers" : "cables",
          towers ? Geometry::point : Geometry::multi_line,
          {{"id", text, "Id"},
           {"kind", text, "Arrangement"},
           {"shielding_factor", real, "Factor by K.101's equation"},
           {"solved_factor", real, "Factor as solved"},
           {"worst_factor", real, "The higher of the two"},
           {"current_ka", real, "Current in the cable (kA)"},
           {"problem", text, "Problem"}},
          rule_renderer(rules)};
}

class ShieldingMap {
 public:
  ShieldingMap(const Request& request, const Crs& crs)
      : request_(request), crs_(crs), dimensions_(shielding_dimensions()) {}

  void add_layer(const InputLayer& layer, Role role, Rows& rows) {
    const std::vector<Field>& fields = layer.source->about().fields;
    const auto id = recognise(layer, role, request_.settings.mapping)[Attribute::id].field;
    const Transform to_map(crs_of(layer, request_.arguments.text("crs")), crs_);
    std::map<std::string, std::size_t> found;
    for (const Option& option : dimensions_ + Options{{.name = "tower"}}) {
      const auto field = find_field(fields, option.key());
      if (field && (option.name.ends_with("-mm") || option.type != OptionType::number)) found[option.name] = *field;
    }
    layer.source->rewind();
    for (Feature feature; layer.source->next(feature);) {
      request_.feedback.throw_if_cancelled();
      TextMap values;
      for (const auto& [name, field] : found) {
        // Many formats store 0 for an empty number, and no dimension is 0.
        if (const std::string text = text_of(feature.values[field]); !means_missing(text) && text != "0")
          values[name] = text;
      }
      const std::string kind = kind_of(role, values);
      if (kind.empty() || feature.parts.empty()) continue;
      for (Polyline& part : feature.parts) to_map.apply(part);
      role == Role::sites ? rows.add(feature.parts[0][0]) : rows.add_lines(feature.parts, true);
      add_feature(layer.source->about().name, id ? text_of(feature.values[*id]) : std::to_string(feature.fid), kind,
                  values, rows);
    }
  }

  Outcome outcome() && {
    outcome_.json["calculated"] = table_.rows.size();
    outcome_.json["not_calculated"] = failed_;
    outcome_.document.paragraph(
        fmt::format("{} calculated, for a stroke of {} kA. The factors are not applied to any K.46 verdict.",
                    count_of(table_.rows.size(), "arrangement"), request_.arguments.text("current-ka")));
    table_.rows.resize(std::min<std::size_t>(table_.rows.size(), 20));
    outcome_.document.table(table_);
    if (failed_ > 1)
      outcome_.warnings.push_back(fmt::format("{} more could not be calculated. See the field problem.", failed_ - 1));
    return std::move(outcome_);
  }

 private:
  static std::string kind_of(Role role, TextMap& values) {
    if (role == Role::cables) {
      if (values.contains("wire-radius-mm")) return "guard-wire";
      return values.contains("bar-radius-mm") || values.contains("bar-height-mm") ? "ladder-tray" : "";
    }
    const auto tower = values.extract("tower");
    const std::string word = tower ? fold_word(tower.mapped()) : "";
    if (word.empty() || word == "no" || word == "none") return "";
    if (word.starts_with("tub")) return "tubular-tower";
    if (word.starts_with("three") || word.starts_with('3')) return "three-leg-tower";
    return word.starts_with("four") || word.starts_with('4') ? "four-leg-tower" : tower.mapped();
  }

  void add_feature(const std::string& file, const std::string& id, const std::string& kind, const TextMap& values,
                   Rows& rows) {
    try {
      if (!lists_word("guard-wire ladder-tray tubular-tower three-leg-tower four-leg-tower", kind)) {
        throw InputError("tower \"{}\" is not known. Give tubular, three-leg or four-leg.", kind);
      }
      Arguments given(dimensions_);
      for (const auto& [name, value] : values)
        given.set(name, name.ends_with("-mm") ? replace_all(value, "mm", "") : value);
      const Shielding found = calculate_shielding(kind, given);
      const double worst = std::max(found.standard.value_or(0), found.shares.front());
      const double current_ka = worst * request_.arguments.number("current-ka");
      rows.add_row(id, kind, found.standard, found.shares.front(), worst, current_ka, std::nullopt);
      table_.rows.push_back(
          {id, kind, figure_or_dash(found.standard), figure(found.shares.front()), figure(current_ka)});
    } catch (const InputError& error) {
      // Here each dimension is a field.
      const std::string problem =
          worded(replace_all(error.what(), fmt::format("; {} says what it is", OptionName("help")), ""),
                 [](const std::string& name) { return replace_all(name, "-", "_"); });
      rows.add_row(id, kind, std::nullopt, std::nullopt, std::nullopt, std::nullopt, problem);
      if (failed_++ == 0) outcome_.warnings.push_back(fmt::format("{}, feature {}: {}", file, id, problem));
    }
  }

  const Request& request_;
  const Crs& crs_;
  Options dimensions_;
  TextTable table_{.header = {"Id", "Arrangement", "K.101", "Solved", "Current kA"}};
  std::size_t failed_ = 0;
  Outcome outcome_;
};

}  // namespace

Outcome map_shielding(const Request& request) {
  const auto output = request.output();
  const PlantLayers layers = open_plant(request);
  const Crs crs = crs_of(layers.cables.front(), request.arguments.text("crs"));
  GeoPackage file(*output, crs, {shielding_layer(Role::cables), shielding_layer(Role::sites)});
  ShieldingMap map(request, crs);
  std::size_t found = 0;
  for (const Role role : {Role::cables, Role::sites}) {
    Rows rows = file.rows();
    for (const InputLayer& layer : role == Role::cables ? layers.cables : layers.sites) {
      output->protect(layer.source->about().files);
      map.add_layer(layer, role, rows);
    }
    file.insert(static_cast<std::size_t>(role), rows);
    found += rows.size();
  }
  if (found == 0) {
    throw InputError(
        "{}: no cable has wire_radius_mm or bar_radius_mm, and no site has tower. Add the fields that "
        "docs/shielding.md lists.",
        layers.cables.front().source->about().name);
  }
  file.finish();
  output->commit();
  return std::move(map).outcome();
}

}  // namespace surgeline
