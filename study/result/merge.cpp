#include "study/result/merge.h"

#include <deque>
#include <map>
#include <queue>

#include "gis/source/ogr_source.h"
#include "study/inputs/spec.h"
#include "study/result/result_file.h"
#include "study/result/schema.h"
#include "study/result/styles.h"
#include "text/words.h"

namespace surgeline {
namespace {

using Parts = std::deque<ResultFile>;

void check_alike(const ResultFile& first, const ResultFile& other, const std::set<std::string>& paths_in) {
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
      throw InputError("{}: it is a whole result. Merge only results of assess {}.", result.name(), Setting::part);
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
      throw InputError("Part {0}/{1} is missing. Run assess {2} {0}/{1}, and give its result too.", number, count,
                       Setting::part);
  }
}

class Merger {
 public:
  Merger(const Parts& parts, OutputFile& output, const Feedback& feedback)
      : parts_(parts),
        feedback_(feedback),
        layers_(layers_of(parts.front())),
        file_(output, parts.front().crs(), layers_) {}

  void run() {
    double done = 0;
    for (const ResultLayer layer : {sections_layer, lines_layer, nodes_layer, cables_layer, problems_layer}) {
      feedback_.report("Merging", done++ / 6);
      merge(layer);
    }
    if (layers_.size() == result_layer_count) {
      merge(causes_layer);
      merge(areas_layer);
      file_.set_note(parts_.front().calibration_note());
      style_result(file_, size());
    } else {
      style_earlier_result(file_);
    }
    const auto first =
        std::find_if(parts_.begin(), parts_.end(), [](auto& part) { return part.setting("part").starts_with("1/"); });
    Rows run;
    for (const auto& [field, value] : first->run())
      run.add(field == "part" || field == "fingerprint" ? Value() : value);
    run.end_row();
    file_.insert(run_layer, run);
    if (layers_.size() > ledger_layer) copy_ledger(*first);
    feedback_.report("Indexing", done / 6);
    file_.finish();
  }

 private:
  static std::vector<Layer> layers_of(const ResultFile& part) {
    const bool multi = part.database()
                           .prepare(
                               "SELECT 1 FROM gpkg_geometry_columns WHERE table_name = 'cables' AND "
                               "geometry_type_name = 'MULTILINESTRING'")
                           .next();
    // Parts of an earlier release keep the fields that they have.
    std::vector<Layer> layers = result_layers({}, multi, {});
    while (layers.size() > ledger_layer && !part.has_layer(layers.back().name)) layers.pop_back();
    for (Layer& layer : layers) {
      std::vector<Field> stored = open_layers(part.path(), {}, layer.name).front()->about().fields;
      for (std::size_t i = 0;
           i < std::min(stored.size(), layer.fields.size()) && stored[i].name == layer.fields[i].name; ++i)
        stored[i] = layer.fields[i];
      layer.fields = std::move(stored);
    }
    return layers;
  }

  [[nodiscard]] PlantSize size() const {
    PlantSize size;
    for (const ResultFile& part : parts_) {
      size.cables += part.database().count("cables");
      if (Statement row = part.database().prepare("SELECT max(length_m) FROM lines"); row.next())
        size.longest_line_m = std::max(size.longest_line_m, row.real(0));
    }
    return size;
  }

  /// Every part reads the whole input.
  void copy_ledger(const ResultFile& part) {
    Rows rows;
    for (Statement row = part.database().prepare("SELECT * FROM ledger ORDER BY fid"); row.next();) {
      for (int column = 1; column < row.columns(); ++column) rows.add(row.value(column));
      rows.end_row();
    }
    file_.insert(ledger_layer, rows);
  }

  /// Each part has its rows in the order of a single run: cables by id, and the rest by exchange.
  void merge(ResultLayer layer) {
    std::string sql = "SELECT fid, exchange_id, geom";
    for (const Field& field : layers_[layer].fields) sql += ", " + quote_name(field.name);
    std::vector<Statement> cursors;
    using Head = std::pair<Value, std::size_t>;
    std::priority_queue<Head, std::vector<Head>, std::greater<>> heads;
    const auto key = [&](std::size_t part) { return cursors[part].value(layer == cables_layer ? 0 : 1); };
    for (const ResultFile& part : parts_) {
      cursors.push_back(part.database().prepare(sql + " FROM " + layers_[layer].name + " ORDER BY fid"));
      if (cursors.back().next()) heads.emplace(key(cursors.size() - 1), cursors.size() - 1);
    }
    Rows rows = file_.rows();
    while (!heads.empty()) {
      const std::size_t part = heads.top().second;
      heads.pop();
      copy_row(layer, cursors[part], rows);
      if (cursors[part].next()) heads.emplace(key(part), part);
      if (rows.size() < 4096 && !heads.empty()) continue;
      feedback_.throw_if_cancelled();
      file_.insert(layer, std::exchange(rows, file_.rows()));
    }
  }

  void copy_row(ResultLayer layer, const Statement& row, Rows& rows) {
    if (layer == cables_layer) rows.add(Fid{row.integer(0)});
    if (layer == sections_layer) {
      section_shift_.try_emplace(row.text(1),
                                 file_.next_fid(layer) + static_cast<std::int64_t>(rows.size()) - row.integer(0));
    }
    row.bytes(2).empty() ? rows.add(std::nullopt) : rows.add(GeometryBlob{row.bytes(2)});
    int column = 3;
    for (const Field& field : layers_[layer].fields) {
      Value value = row.value(column++);
      const bool link = layer != cables_layer && (field.name == "previous_section" || field.name == "last_section");
      if (auto* fid = std::get_if<std::int64_t>(&value); link && fid != nullptr) *fid += section_shift_[row.text(1)];
      rows.add(value);
    }
    rows.end_row();
  }

  const Parts& parts_;
  const Feedback& feedback_;
  std::vector<Layer> layers_;
  GeoPackage file_;
  std::map<std::string, std::int64_t> section_shift_;  ///< By exchange: from its sections' old ids to their new ones.
};

}  // namespace

void merge_parts(const std::vector<std::string>& paths, const std::set<std::string>& paths_in, OutputFile& output,
                 const Feedback& feedback) {
  if (paths.empty()) throw InputError("No part is given. Name the results of assess {}.", Setting::part);
  Parts parts;
  for (const std::string& path : paths) parts.emplace_back(path);
  check_complete(parts, paths_in);
  Merger(parts, output, feedback).run();
}

}  // namespace surgeline
