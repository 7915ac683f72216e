#include "study/write/result_writer.h"

#include "study/result/result_file.h"
#include "study/result/styles.h"
#include "study/write/result_rows.h"

namespace surgeline {
namespace {

void write_study_rows(const Study& study, const Share& share, const RowDigests& digests, bool is_new, GeoPackage& file,
                      RowMap& map, const Feedback& feedback) {
  const auto insert = [&](ResultLayer layer, const Rows& rows, std::int64_t first_linked_fid = 0) {
    const std::int64_t first = file.next_fid(layer);
    file.insert(layer, rows, first_linked_fid);
    return FidRange{first, file.next_fid(layer)};
  };
  Rows problems = file.rows();
  add_problems(problems, study.problems, std::nullopt, study.wording);
  map.problems = insert(problems_layer, problems);

  StudyRows assessed(study, share, file.rows(), study.crs.full_turn());
  assessed.assess(feedback.part(0, 0.55), [&](Index area, const AreaRows& rows) {
    const std::int64_t first_section = file.next_fid(sections_layer);
    map.areas[study.model.feed.areas[area].exchange_id] = {
        .digest = digests.areas[area],
        .lines = insert(lines_layer, rows.lines, first_section),
        .nodes = insert(nodes_layer, rows.nodes),
        .sections = insert(sections_layer, rows.sections, first_section),
        .problems = insert(problems_layer, rows.problems),
        .causes = insert(causes_layer, rows.causes),
        .outline = insert(areas_layer, rows.outline)};
  });
  assessed.list_cables(is_new, [&](std::span<const Index> cables, const Rows& rows) {
    feedback.report("Writing", 0.55 + 0.3 * cables.front() / static_cast<double>(study.cables.size()));
    std::int64_t fid = file.next_fid(cables_layer);
    for (const Index cable : cables) map.cables.emplace_back(digests.cables[cable], fid++);
    file.insert(cables_layer, rows);
  });
  write_record(file, study.record, study.ledger);
  file.set_note(calibration_note(study.model.criteria.calibration));
  style_result(file, {study.cables.size(), assessed.longest_line_m()});
  feedback.report("Indexing", 0.85);
  file.finish();
}

}  // namespace

RowMap renew_result(const Study& study, const RowDigests& digests, const RowMap* earlier, OutputFile& output,
                    const Feedback& feedback) {
  std::optional<Renewal> renewal = earlier != nullptr ? plan_renewal(study, digests, *earlier) : std::nullopt;
  const std::vector<Layer> layers =
      result_layers(carried_fields(study.cables.fields(), study.id_field_is_id), study.multi_part, study.record.fields);
  GeoPackage file = renewal ? GeoPackage(output, renewal->kept.path, layers) : GeoPackage(output, study.crs, layers);
  RowMap map;
  if (renewal) {
    for (const auto& [layer, rows] : renewal->gone) file.remove(layer, rows);
    map = std::move(renewal->kept);
  }
  const auto kept = static_cast<std::ptrdiff_t>(map.cables.size());
  write_study_rows(study, renewal ? renewal->share : study.share, digests, !renewal, file, map, feedback);
  std::sort(map.cables.begin() + kept, map.cables.end());
  std::inplace_merge(map.cables.begin(), map.cables.begin() + kept, map.cables.end());
  map.path = output.target();
  map.common = digests.common;
  return map;
}

}  // namespace surgeline
