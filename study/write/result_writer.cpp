#include "study/write/result_writer.h"

#include "core/network/causes.h"
#include "gis/io/overlap.h"
#include "study/result/result_file.h"
#include "study/result/styles.h"
#include "study/write/area_rows.h"

namespace surgeline {
namespace {

constexpr std::size_t batch_cables = 2048;

class ResultWriter {
 public:
  ResultWriter(const Study& study, OutputFile& output, const Feedback& feedback, const ExtraLayers& extra,
               const Renewal* renewal = nullptr)
      : study_(study),
        share_(renewal != nullptr ? renewal->share : study.share),
        model_(study.model),
        feedback_(feedback),
        multi_part_(has_multi_part_cables(model_.plant.routes)),
        skipped_field_(id_field()),
        file_(renewal != nullptr ? GeoPackage(output, renewal->kept.path, layers(extra))
                                 : GeoPackage(output, study.crs, layers(extra))),
        cables_(model_.plant.cables.size()) {
    if (renewal == nullptr) return;
    for (const auto& [layer, rows] : renewal->gone) file_.remove(layer, rows);
    cable_fids_follow_ = true;
  }

  /// Has the place of each row that is written noted in the map. Both must outlive the writer.
  void note_rows(const RowDigests& digests, RowMap& map) {
    digests_ = &digests;
    map_ = &map;
  }

  void run(const ExtraLayers& extra) {
    Rows problems = file_.rows();
    if (study_.part.number == 1) add_problems(problems, study_.problems, std::nullopt, study_.wording);
    const FidRange general = insert(problems_layer, problems);
    if (map_ != nullptr) map_->problems = general;
    write_areas();
    complete_cables();
    write_cables();
    Rows run;
    for (const Value& value : study_.record.values) run.add(value);
    run.end_row();
    file_.insert(run_layer, run);
    write_ledger();
    std::vector<Rows> more(extra.layers.size(), file_.rows());
    if (extra.fill) extra.fill(more);
    for (std::size_t i = 0; i < more.size(); ++i) file_.insert(result_layer_count + i, more[i]);
    file_.set_note(calibration_note(model_.criteria.calibration));
    style_result(file_, {study_.cables.size(), longest_line_m_});
    feedback_.report("Indexing", 0.85);
    file_.finish();
  }

 private:
  struct CableTotal {
    Tally tally;
    double length_m = 0;
    Index area = no_index;
    double caused = 0;           ///< Damages a year.
    double caused_by_drops = 0;  ///< Assumed ones that hang from it, which have no row of their own.
  };
  /// Areas are taken a few at a time where they are small.
  struct AreaBatch {
    std::span<const Index> areas;
    std::vector<AreaRows> rows;
    std::vector<std::vector<CableResult>> cables;
    double longest_line_m = 0;
  };
  struct CableBatch {
    Index first = 0;
    Index end = 0;
    Rows rows;
  };

  /// The input's field `id`, where our own `id` repeats it.
  [[nodiscard]] std::optional<std::size_t> id_field() const {
    const std::vector<Field>& fields = study_.cables.fields();
    const auto found =
        std::find_if(fields.begin(), fields.end(), [](const Field& field) { return field.name == "id"; });
    if (found == fields.end() || !study_.id_field_is_id) return std::nullopt;
    return found - fields.begin();
  }

  [[nodiscard]] std::vector<Layer> layers(const ExtraLayers& extra) const {
    std::vector<Field> fields = study_.cables.fields();
    if (skipped_field_) fields.erase(fields.begin() + static_cast<std::ptrdiff_t>(*skipped_field_));
    std::vector<Layer> all = result_layers(fields, multi_part_, study_.record.fields);
    all.insert(all.end(), extra.layers.begin(), extra.layers.end());
    return all;
  }

  FidRange insert(ResultLayer layer, const Rows& rows, std::int64_t first_linked_fid = 0) {
    const std::int64_t first = file_.next_fid(layer);
    file_.insert(layer, rows, first_linked_fid);
    return {first, file_.next_fid(layer)};
  }

  void write_ledger() {
    Rows rows;
    for (const auto& [source, layer, role, fate, reason, features] : study_.ledger) {
      rows.add_row(source, layer, role ? std::optional(name_of(*role)) : std::nullopt, name_of(fate), reason, features);
    }
    file_.insert(ledger_layer, rows);
  }

  void write_areas() {
    std::span<const Index> left = share_.areas;
    const auto produce = [&](AreaBatch& batch) {
      std::size_t count = 0;
      for (std::size_t steps = 0; count < left.size() && steps < batch_cables / 2;) {
        steps += model_.feed.areas[left[count++]].steps.size();
      }
      batch.areas = left.first(count);
      left = left.subspan(count);
      return count > 0;
    };
    overlap<AreaBatch>(
        produce, [this](AreaBatch& batch) { assess(batch); }, [this](AreaBatch& batch) { write(batch); });
  }

  void assess(AreaBatch& batch) const {
    for (const Index index : batch.areas) {
      feedback_.throw_if_cancelled();
      AreaAssessment assessed = assess_area(study_, index);
      batch.rows.push_back(rows_of(study_, index, assessed, file_.rows(), full_turn_));
      for (const LineResult& line : assessed.lines)
        batch.longest_line_m = std::max(batch.longest_line_m, line.length_m);
      batch.cables.push_back(std::move(assessed.cables));
    }
  }

  void write(const AreaBatch& batch) {
    for (std::size_t i = 0; i < batch.areas.size(); ++i) {
      const auto& [lines, nodes, sections, problems, causes, outline] = batch.rows[i];
      const std::int64_t first_section = file_.next_fid(sections_layer);
      const RowMap::AreaPlace place{.digest = map_ != nullptr ? digests_->areas[batch.areas[i]] : 0,
                                    .lines = insert(lines_layer, lines, first_section),
                                    .nodes = insert(nodes_layer, nodes),
                                    .sections = insert(sections_layer, sections, first_section),
                                    .problems = insert(problems_layer, problems),
                                    .causes = insert(causes_layer, causes),
                                    .outline = insert(areas_layer, outline)};
      if (map_ != nullptr) map_->areas[model_.feed.areas[batch.areas[i]].exchange_id] = place;
      for (const CableResult& result : batch.cables[i]) {
        CableTotal& total = cables_[result.cable];
        total.tally.add(result.tally);
        total.length_m += result.length_m;
        total.area = std::min(total.area, batch.areas[i]);
        total.caused += result.caused_damages_per_year;
        if (result.cable < study_.cables.size()) continue;
        if (const Index host = host_of_drop(model_, model_.feed.areas[batch.areas[i]], result.step); host != no_index)
          cables_[host].caused_by_drops += result.caused_damages_per_year;
      }
    }
    longest_line_m_ = std::max(longest_line_m_, batch.longest_line_m);
    areas_done_ += batch.areas.size();
    feedback_.report("Assessing", 0.55 * static_cast<double>(areas_done_) / static_cast<double>(share_.areas.size()));
  }

  /// Gives a verdict to the cables that no line runs on.
  void complete_cables() {
    const std::vector<Strand>& strands = model_.plant.routes.strands;
    for (const auto& part : model_.feed.unfed) {
      for (const Index edge : part) {
        cables_[strands[model_.network.edges[edge].strand].cable].tally.add({.status = Status::no_data});
      }
    }
    for (const Twin& twin : model_.network.twins) {
      const CableTotal& original = cables_[strands[twin.original].cable];
      CableTotal& copy = cables_[strands[twin.copy].cable];
      if (copy.tally.lines == 0) copy.tally.add(original.tally);
      copy.tally.add({.risk_ratio = original.tally.risk_ratio,
                      .status = original.tally.status,
                      .cautious_risk_ratio = original.tally.cautious_risk_ratio});
      copy.area = std::min(copy.area, original.area);
    }
  }

  void write_cables() {
    std::int64_t fid = file_.next_fid(cables_layer);
    for (Index cable = 0; map_ != nullptr && cable < study_.cables.size(); ++cable) {
      if (share_.cables[cable]) map_->cables.emplace_back(digests_->cables[cable], fid++);
    }
    Index next = 0;
    const auto produce = [&](CableBatch& batch) {
      feedback_.report("Writing", 0.55 + 0.3 * next / static_cast<double>(study_.cables.size()));
      batch = {next, static_cast<Index>(std::min(next + batch_cables, study_.cables.size())), file_.rows()};
      next = batch.end;
      return batch.first < batch.end;
    };
    const auto encode = [this](CableBatch& batch) {
      for (Index cable = batch.first; cable < batch.end; ++cable) {
        if (share_.cables[cable]) add_cable(batch.rows, cable);
      }
    };
    overlap<CableBatch>(produce, encode, [this](const CableBatch& batch) { file_.insert(cables_layer, batch.rows); });
  }

  void add_cable(Rows& rows, Index cable) const {
    const auto& [tally, length_m, area, caused, caused_by_drops] = cables_[cable];
    if (!cable_fids_follow_) rows.add(Fid{cable + 1});
    add_cable_geometry(rows, model_.plant.routes, cable, multi_part_);
    const auto left_out = model_.plant.cables[cable].left_out();
    rows.add(model_.plant.cables[cable].id);
    left_out ? rows.add(std::nullopt) : rows.add(name_of(tally.lines == 0 ? Status::no_data : tally.status));
    rows.add_all(tally.risk_ratio, tally.lines, tally.exceeding);
    area == no_index ? rows.add(std::nullopt) : rows.add(model_.feed.areas[area].exchange_id);
    rows.add(length_m);
    left_out ? rows.add(name_of(*left_out)) : rows.add(std::nullopt);
    rows.add(tally.cautious_risk_ratio);
    tally.risk_ratio || caused_by_drops > 0
        ? rows.add_all(caused + caused_by_drops, per_km(caused, length_m).value_or(0))
        : rows.add_all(std::nullopt, std::nullopt);
    std::string_view cells = study_.cables.cells(cable);
    if (skipped_field_) {
      const std::string_view all = cells;
      for (std::size_t i = 0; i < *skipped_field_; ++i) std::ignore = Datum::take(cells);
      rows.add_cells(all.substr(0, all.size() - cells.size()));
      std::ignore = Datum::take(cells);
    }
    rows.add_cells(cells);
    rows.end_row();
  }

  const Study& study_;
  const Share& share_;
  const Model& model_;
  const Feedback& feedback_;
  std::optional<double> full_turn_ = study_.crs.full_turn();
  bool multi_part_;
  std::optional<std::size_t> skipped_field_;
  GeoPackage file_;
  std::vector<CableTotal> cables_;
  std::size_t areas_done_ = 0;
  double longest_line_m_ = 0;
  bool cable_fids_follow_ = false;  ///< Those of the earlier file, and not the cables' positions.
  const RowDigests* digests_ = nullptr;
  RowMap* map_ = nullptr;
};

}  // namespace

bool has_multi_part_cables(const Routes& routes) {
  return std::adjacent_find(routes.strands.begin(), routes.strands.end(), [](const Strand& a, const Strand& b) {
           return a.cable == b.cable;
         }) != routes.strands.end();
}

void add_cable_geometry(Rows& rows, const Routes& routes, Index cable, bool multi_part) {
  std::vector<Polyline> parts;
  for (auto [strand, end] = routes.strands_of(cable); strand < end; ++strand) parts.push_back(routes.drawing(strand));
  rows.add_lines(parts, multi_part);
}

void write_result(const Study& study, OutputFile& output, const Feedback& feedback, const ExtraLayers& extra) {
  ResultWriter(study, output, feedback, extra).run(extra);
}

RowMap renew_result(const Study& study, const RowDigests& digests, const RowMap* earlier, OutputFile& output,
                    const Feedback& feedback) {
  std::optional<Renewal> renewal = earlier != nullptr ? plan_renewal(study, digests, *earlier) : std::nullopt;
  ResultWriter writer(study, output, feedback, {}, renewal ? &*renewal : nullptr);
  RowMap map = renewal ? std::move(renewal->kept) : RowMap();
  const auto kept = static_cast<std::ptrdiff_t>(map.cables.size());
  writer.note_rows(digests, map);
  writer.run({});
  std::sort(map.cables.begin() + kept, map.cables.end());
  std::inplace_merge(map.cables.begin(), map.cables.begin() + kept, map.cables.end());
  map.path = output.target();
  map.common = digests.common;
  return map;
}

}  // namespace surgeline
