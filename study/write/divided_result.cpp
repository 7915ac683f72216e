#include "study/write/divided_result.h"

#include <tbb/parallel_invoke.h>

#include "gis/topology/problem_order.h"
#include "platform/sort_key.h"
#include "study/divide/packed_records.h"
#include "study/inputs/inputs.h"
#include "study/result/result_file.h"
#include "study/result/seal.h"
#include "study/result/styles.h"
#include "study/write/result_rows.h"

namespace surgeline {
namespace {

std::vector<Layer> layers_of(const DividedStudy& study, const std::vector<Field>& cable_fields,
                             const std::vector<Layer>& more) {
  std::vector<Layer> all = result_layers(cable_fields, study.plant.facts.multi_part, study.record.fields);
  all.insert(all.end(), more.begin(), more.end());
  return all;
}

}  // namespace

DividedResult::DividedResult(DividedStudy& study, const std::vector<Field>& cable_fields,
                             const std::vector<Layer>& more, OutputFile& output)
    : study_(study),
      full_turn_(study.plant.crs.full_turn()),
      output_(output),
      schema_(layers_of(study, cable_fields, more)),
      file_(output, study.plant.crs, schema_),
      spool_(output) {
  while (layers_.size() < result_layer_count) layers_.emplace_back(*spool_);
}

void DividedResult::add_sorted(const Problems& problems) {
  SortedRows::Run run(layers_[problems_layer]);
  Rows rows = file_.rows();
  add_problems(rows, problems, std::nullopt, study_.wording);
  for (std::size_t i = 0; i < problems.size(); ++i) {
    const Problem& each = problems[i];
    run.add(problem_key(each.code, each.feature_id, each.place, each.message), rows.row(i));
  }
  run.close();
}

void DividedResult::add(Study& batch, const Feedback& feedback) {
  if (study_.spec.part.number == 1) {
    sort_problems(batch.problems);
    add_sorted(batch.problems);
  }
  std::deque<SortedRows::Run> runs(layers_.begin(), layers_.end());
  std::size_t count = 0;
  StudyRows assessed(batch, batch.share, file_.rows(), full_turn_);
  assessed.assess({.is_cancelled = feedback.is_cancelled}, [&](Index area, const AreaRows& rows) {
    const std::string key = area_key(batch.model.feed.areas[area].exchange_id);
    for (const auto& [layer, own] : {std::pair(lines_layer, &rows.lines),
                                     {nodes_layer, &rows.nodes},
                                     {sections_layer, &rows.sections},
                                     {problems_layer, &rows.problems},
                                     {causes_layer, &rows.causes},
                                     {areas_layer, &rows.outline}}) {
      for (std::size_t i = 0; i < own->size(); ++i) runs[layer].add(key, own->row(i));
      count += own->size();
    }
  });
  assessed.list_cables(true, [&](std::span<const Index> cables, const Rows& rows) {
    for (std::size_t i = 0; i < cables.size(); ++i)
      runs[cables_layer].add(sort_key(batch.cables.number(cables[i])), rows.row(i));
    count += cables.size();
  });
  for (SortedRows::Run& run : runs) run.close();
  const std::scoped_lock lock(mutex_);
  longest_line_m_ = std::max(longest_line_m_, assessed.longest_line_m());
  rows_ += count;
}

void DividedResult::add_remaining_problems() {
  const Bins& stored = study_.plant.problems;
  const bool is_first = study_.spec.part.number == 1;
  SortedRows::Run of_reading(layers_[problems_layer]);
  const auto add_unsorted = [&](const Problem& problem) {
    // A part of a split network was read before it was known that a map gives the environment.
    if (study_.surroundings.environment && problem.code == name_of(Flag::assumed_environment)) return;
    Rows row = file_.rows();
    add_problems(row, {problem}, std::nullopt, study_.wording);
    of_reading.add("", row.row(0));
  };
  if (is_first) stored.read(0, [&](std::string_view bytes) { unpack_each<Problem>(bytes, add_unsorted); });
  Problems warnings;
  report_map_warnings(study_.surroundings, warnings);
  std::for_each(warnings.begin(), warnings.end(), add_unsorted);
  of_reading.close();
  for (std::size_t bin = 1; is_first && bin < stored.size(); ++bin) {
    Problems problems;
    stored.read(bin, [&](std::string_view bytes) {
      unpack_each<Problem>(bytes, [&](Problem&& problem) { problems.push_back(std::move(problem)); });
    });
    sort_problems(problems);
    add_sorted(problems);
  }
}

void DividedResult::finish(const Feedback& feedback, const std::function<void()>& fill_more) {
  add_remaining_problems();
  study_.plant.discard_batches();
  feedback.report("Writing", 0);
  constexpr std::size_t rows_a_report = 20'000;
  double done = 0;
  const auto copy = [&](ResultLayer layer, const std::function<std::int64_t(std::string_view)>& first_link) {
    std::string last_key;
    std::int64_t link = 0;
    std::size_t count = 0;
    layers_[layer].read([&](std::string_view key, std::string_view row) {
      if (first_link && key != last_key) link = first_link(last_key = key);
      file_.insert_row(layer, row, link);
      if (++count % rows_a_report != 0) return;
      const std::scoped_lock lock(mutex_);
      feedback.report("Writing", 0.7 * std::min(1.0, (done += rows_a_report) / static_cast<double>(rows_)));
    });
  };
  tbb::parallel_invoke(
      [&] {
        std::map<std::string, std::int64_t, std::less<>> first_section;
        copy(sections_layer,
             [&](std::string_view key) { return first_section[std::string(key)] = file_.next_fid(sections_layer); });
        copy(lines_layer, [&](std::string_view key) { return first_section[std::string(key)]; });
      },
      [&] { copy(cables_layer, {}); },
      [&] {
        for (const ResultLayer layer : {nodes_layer, problems_layer, causes_layer, areas_layer}) copy(layer, {});
      },
      fill_more);
  write_record(file_, study_.record, study_.plant.facts.ledger);
  file_.set_note(calibration_note(study_.spec.criteria.calibration));
  style_result(file_, {study_.plant.facts.cables, longest_line_m_});
  feedback.report("Indexing", 0.7);
  tbb::parallel_invoke([this] { file_.finish(); }, [this] { spool_.reset(); });
  if (study_.is_part) seal_part(output_, schema_);
}

void write_result(DividedStudy& study, OutputFile& output, const Feedback& feedback) {
  const PlantFacts& facts = study.plant.facts;
  DividedResult result(study, carried_fields(facts.cable_fields, facts.id_field_is_id), {}, output);
  for_each_study(study, "Assessing", feedback.part(0, 0.7),
                 [&](Study& batch, std::size_t) { result.add(batch, feedback); });
  result.finish(feedback.part(0.7, 1));
}

}  // namespace surgeline
