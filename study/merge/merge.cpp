#include "study/merge/merge.h"

#include "gis/source/ogr_source.h"
#include "study/inputs/spec.h"
#include "study/merge/layer_merge.h"
#include "study/result/styles.h"
#include "study/write/plan_pieces.h"
#include "study/write/protected_plant.h"
#include "study/write/result_rows.h"
#include "text/paths.h"
#include "text/words.h"

namespace surgeline {
namespace {

using Parts = std::deque<ResultFile>;

bool has_plan(const ResultFile& part) { return part.database().has_table("plan"); }

void check_alike(const ResultFile& first, const ResultFile& other, const std::set<std::string>& paths_in) {
  if (has_plan(first) != has_plan(other)) {
    throw InputError("{}: of it and {}, one is a plan and the other is not. Merge the parts of one run.", other.name(),
                     first.name());
  }
  for (const auto& [field, value] : first.run()) {
    // Machines may reach the same inputs by different paths; the fingerprint compares their content.
    if (field == "part" || paths_in.contains(field) || first.setting(field) == other.setting(field)) continue;
    const std::string cause = field == "fingerprint" ? "other input data"
                                                     : fmt::format("{} \"{}\" and not \"{}\"", field,
                                                                   other.setting(field), first.setting(field));
    throw InputError(
        "{}: it does not match {}, as it was made with {}. Run all parts with the same inputs and options.",
        other.name(), first.name(), cause);
  }
}

void check_complete(const Parts& parts, const std::set<std::string>& paths_in) {
  std::map<unsigned, std::string> seen;
  unsigned count = 0;
  for (const ResultFile& result : parts) {
    if (result.setting("part").empty()) {
      throw InputError("{}: it is a whole result. Merge only results of the parts of split, or of assess {}.",
                       result.name(), Setting::part);
    }
    const Part part = parse_part(result.setting("part"));
    if (count != 0 && part.count != count) {
      throw InputError("{}: it is one of {} parts, and {} is one of {}. Merge the parts of one run.", result.name(),
                       part.count, parts.front().name(), count);
    }
    count = part.count;
    if (const auto [other, added] = seen.emplace(part.number, result.name()); !added) {
      throw InputError("{}: it repeats part {}/{} from {}. Give each part once.", result.name(), part.number, count,
                       other->second);
    }
    check_alike(parts.front(), result, paths_in);
  }
  for (unsigned number = 1; number <= count; ++number) {
    if (!seen.contains(number))
      throw InputError("Part {0}/{1} is missing. Run part-{0}.gpkg, or assess {2} {0}/{1}, and give its result too.",
                       number, count, Setting::part);
  }
}

void check_same_fields(const ResultFile& first, const ResultFile& other) {
  const auto fields_of = [](const ResultFile& part, std::string_view layer) {
    Statement row = part.database().prepare("SELECT group_concat(name) FROM pragma_table_info(?)");
    return row.bind(layer).next() ? row.text(0) : "";
  };
  for (const Layer& layer : result_layers({}, false, {})) {
    if (fields_of(first, layer.name) == fields_of(other, layer.name)) continue;
    throw InputError("{} and {} have other fields in the layer {}. Run the part again whose result has been edited.",
                     first.name(), other.name(), layer.name);
  }
}

/// The inputs of the parts are those of the merged result too. Their paths are as they were typed, and a source that
/// only the settings name is known by its file's name.
void protect_sources(const ResultFile& part, const std::set<std::string>& fields, const OutputFile& output) {
  for (const std::string& field : fields) output.protect({split_layer(part.setting(field)).first});
  const std::string name = display_name(output.target());
  if (on_disk(output.target()) && (part.setting("inputs") + ' ').find(" from " + name + ' ') != std::string::npos) {
    throw InputError("{}: it has the name of the network, which is never replaced. Choose another output name.",
                     output.target());
  }
}

std::vector<Field> stored_fields(const ResultFile& part, const std::string& layer) {
  return open_layers(part.path(), {}, layer).front()->about().fields;
}

/// Parts of an earlier release keep the fields that they have.
std::vector<Layer> layers_like(const ResultFile& part, const TextMap& run_aliases) {
  const bool multi =
      part.database().count(
          "gpkg_geometry_columns WHERE table_name = 'cables' AND geometry_type_name = 'MULTILINESTRING'") > 0;
  std::vector<Layer> layers = result_layers(
      has_plan(part) ? carried_fields(restated_fields(Role::cables, {}), true) : std::vector<Field>(), multi, {});
  while (layers.size() > ledger_layer && !part.has_layer(layers.back().name)) layers.pop_back();
  if (has_plan(part))
    std::ranges::move(plan_layers(restated_fields(Role::sites, {}), false), std::back_inserter(layers));
  for (Layer& layer : layers) {
    std::vector<Field> stored = stored_fields(part, layer.name);
    for (std::size_t i = 0; i < std::min(stored.size(), layer.fields.size()) && stored[i].name == layer.fields[i].name;
         ++i)
      stored[i] = layer.fields[i];
    layer.fields = std::move(stored);
  }
  for (Field& field : layers[run_layer].fields) {
    if (const auto found = run_aliases.find(field.name); found != run_aliases.end()) field.alias = found->second;
  }
  return layers;
}

void merge_plans(const std::vector<const ResultFile*>& parts, const OutputFile& output, GeoPackage& file,
                 const Feedback& feedback) {
  PlanPieces pieces(output);
  for (const ResultFile* part : parts) pieces.add_part(*part);
  if (pieces.complaints && !pieces.complaints->empty()) throw InputError("{}", pieces.complaints->front());
  pieces.write(file, false, feedback);
}

}  // namespace

void merge_parts(const std::vector<std::string>& paths, const RunFields& fields, OutputFile& output,
                 const Feedback& feedback) {
  if (paths.empty())
    throw InputError("No part is given. Name the results of the parts of split, or of assess {}.", Setting::part);
  Parts opened;
  for (const std::string& path : paths) opened.emplace_back(path);
  check_complete(opened, fields.paths);
  std::vector<const ResultFile*> parts(opened.size());
  for (const ResultFile& part : opened) parts[parse_part(part.setting("part")).number - 1] = &part;
  const ResultFile& first = *parts.front();

  for (const ResultFile* part : parts) {
    check_same_fields(first, *part);
    protect_sources(*part, fields.paths, output);
  }

  const std::vector<Layer> layers = layers_like(first, fields.aliases);
  GeoPackage file(output, first.crs(), layers);
  if (has_plan(first)) merge_plans(parts, output, file, feedback);
  const PlantSize size = merge_layers(parts, layers, file, feedback.part(0, 0.75));
  if (layers.size() >= result_layer_count) {
    file.set_note(first.calibration_note());
    style_result(file, size);
  } else {
    style_earlier_result(file);
  }
  RunRecord record;
  for (const auto& [field, value] : first.run())
    record.values.push_back(field == "part" || field == "fingerprint" ? Value() : value);
  write_record(file, record, first.ledger());  // every part has the whole ledger
  feedback.report("Indexing", 0.75);
  file.finish();
}

}  // namespace surgeline
