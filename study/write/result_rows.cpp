#include "study/write/result_rows.h"

#include "core/network/causes.h"
#include "gis/io/overlap.h"

namespace surgeline {
namespace {

constexpr std::size_t cables_a_task = 2048;

std::optional<std::size_t> repeated_id_field(const std::vector<Field>& fields, bool id_field_is_id) {
  const auto found = std::find_if(fields.begin(), fields.end(), [](const Field& field) { return field.name == "id"; });
  if (found == fields.end() || !id_field_is_id) return std::nullopt;
  return found - fields.begin();
}

}  // namespace

std::vector<Field> carried_fields(std::vector<Field> fields, bool id_field_is_id) {
  if (const auto skipped = repeated_id_field(fields, id_field_is_id))
    fields.erase(fields.begin() + static_cast<std::ptrdiff_t>(*skipped));
  return fields;
}

StudyRows::StudyRows(const Study& study, const Share& share, Rows empty, std::optional<double> full_turn)
    : study_(study),
      share_(share),
      model_(study.model),
      empty_(std::move(empty)),
      full_turn_(full_turn),
      skipped_field_(repeated_id_field(study.cables.fields(), study.id_field_is_id)),
      cables_(model_.plant.cables.size()) {}

void StudyRows::assess(const Feedback& feedback, const std::function<void(Index, const AreaRows&)>& take) {
  // Areas are taken a few at a time where they are small.
  struct Task {
    std::span<const Index> areas;
    std::vector<AreaRows> rows;
    std::vector<std::vector<CableResult>> cables;
    double longest_line_m = 0;
  };
  std::span<const Index> left = share_.areas;
  const auto produce = [&](Task& task) {
    std::size_t count = 0;
    for (std::size_t steps = 0; count < left.size() && steps < cables_a_task / 2;)
      steps += model_.feed.areas[left[count++]].steps.size();
    task.areas = left.first(count);
    left = left.subspan(count);
    return count > 0;
  };
  const auto work = [&](Task& task) {
    for (const Index index : task.areas) {
      feedback.throw_if_cancelled();
      AreaAssessment assessed = assess_area(study_, index);
      task.rows.push_back(rows_of(study_, index, assessed, empty_, full_turn_));
      for (const LineResult& line : assessed.lines) task.longest_line_m = std::max(task.longest_line_m, line.length_m);
      task.cables.push_back(std::move(assessed.cables));
    }
  };
  double done = 0;
  overlap<Task>(produce, work, [&](const Task& task) {
    for (std::size_t i = 0; i < task.areas.size(); ++i, ++done) {
      take(task.areas[i], task.rows[i]);
      tally(task.areas[i], task.cables[i]);
    }
    longest_line_m_ = std::max(longest_line_m_, task.longest_line_m);
    feedback.report("Assessing", done / static_cast<double>(share_.areas.size()));
  });
  complete_cables();
}

void StudyRows::tally(Index area, const std::vector<CableResult>& results) {
  for (const CableResult& result : results) {
    CableTotal& total = cables_[result.cable];
    total.tally.add(result.tally);
    total.length_m += result.length_m;
    total.area = std::min(total.area, area);
    total.caused += result.caused_damages_per_year;
    if (result.cable < study_.cables.size()) continue;
    if (const Index host = host_of_drop(model_, model_.feed.areas[area], result.step); host != no_index)
      cables_[host].caused_by_drops += result.caused_damages_per_year;
  }
}

/// Gives a verdict to the cables that no line runs on.
void StudyRows::complete_cables() {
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

void StudyRows::list_cables(bool numbered, const std::function<void(std::span<const Index>, const Rows&)>& take) const {
  struct Task {
    std::vector<Index> cables;
    Rows rows;
  };
  Index next = 0;
  const auto produce = [&](Task& task) {
    for (; next < study_.cables.size() && task.cables.size() < cables_a_task; ++next) {
      if (share_.cables[next] && study_.cables.number(next) != no_index) task.cables.push_back(next);
    }
    return !task.cables.empty();
  };
  const auto encode = [&](Task& task) {
    task.rows = empty_;
    for (const Index cable : task.cables) {
      if (numbered) task.rows.add(Fid{std::int64_t{study_.cables.number(cable)} + 1});
      add_cable(task.rows, cable);
    }
  };
  overlap<Task>(produce, encode, [&](const Task& task) { take(task.cables, task.rows); });
}

void StudyRows::add_cable(Rows& rows, Index cable) const {
  const auto& [tally, length_m, area, caused, caused_by_drops] = cables_[cable];
  add_cable_geometry(rows, model_.plant.routes, cable, study_.multi_part);
  const auto left_out = model_.plant.cables[cable].left_out();
  rows.add(model_.plant.cables[cable].id);
  left_out ? rows.add(std::nullopt) : rows.add(name_of(tally.lines == 0 ? Status::no_data : tally.status));
  rows.add_all(tally.risk_ratio, tally.lines, tally.exceeding);
  area == no_index ? rows.add(std::nullopt) : rows.add(model_.feed.areas[area].exchange_id);
  rows.add(length_m);
  left_out ? rows.add(name_of(*left_out)) : rows.add(std::nullopt);
  rows.add(tally.cautious_risk_ratio);
  tally.risk_ratio || caused_by_drops > 0 ? rows.add_all(caused + caused_by_drops, per_km(caused, length_m).value_or(0))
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

void write_record(GeoPackage& file, const RunRecord& record, const Ledger& ledger) {
  Rows run;
  for (const Value& value : record.values) run.add(value);
  run.end_row();
  file.insert(run_layer, run);
  Rows rows;
  for (const auto& [source, layer, role, fate, reason, features] : ledger)
    rows.add_row(source, layer, role ? std::optional(name_of(*role)) : std::nullopt, name_of(fate), reason, features);
  if (!ledger.empty()) file.insert(ledger_layer, rows);
}

void add_cable_geometry(Rows& rows, const Routes& routes, Index cable, bool multi_part) {
  std::vector<Polyline> parts;
  for (auto [strand, end] = routes.strands_of(cable); strand < end; ++strand) parts.push_back(routes.drawing(strand));
  rows.add_lines(parts, multi_part);
}

}  // namespace surgeline
