#include "tools/inspect/topology.h"

#include "gis/plant/inspection.h"
#include "gis/topology/advice.h"
#include "report/summary/ledger_table.h"
#include "report/summary/summary.h"
#include "text/words.h"
#include "tools/run/study_spec.h"

namespace surgeline {
namespace {

void advise_exchanges(const Study& study, Outcome& outcome) {
  TextTable table{.header = {"Give", "Cables fed", "km", "Why"}};
  outcome.json["likely_exchanges"] = Json::array();
  for (const auto& [id, place, why, cables, length_m] :
       likely_exchanges(study.model, sites_called_exchanges(study.model.plant, study.sites))) {
    const int digits = study.crs.full_turn() ? 7 : 2;
    const std::string option =
        id.empty() || id.find(',') != std::string::npos
            ? fmt::format("{} {:.{}f},{:.{}f}", OptionName("exchange-at"), place.x, digits, place.y, digits)
            : fmt::format("{} ", OptionName("exchanges")) + shell_quoted(id);
    table.rows.push_back({option, grouped(cables), figure(length_m / 1000), why});
    outcome.json["likely_exchanges"].push_back({{"option", option},
                                                {"id", id},
                                                {"x", place.x},
                                                {"y", place.y},
                                                {"cables", cables},
                                                {"cable_km", length_m / 1000},
                                                {"why", why}});
  }
  if (!table.rows.empty())
    outcome.document.heading("Likely exchanges, for the largest parts that have none").table(table);
}

void advise_snapping(const std::vector<SnapChoice>& choices, Outcome& outcome) {
  TextTable table{.header = {"Give", "Parts", "Cables fed", "Loops"}};
  outcome.json["snap_choices"] = Json::array();
  for (const auto& [snap_m, parts, cables_fed, loops] : choices) {
    table.rows.push_back({fmt::format("{} {:g}{}", OptionName("snap-m"), snap_m, table.rows.empty() ? " (as now)" : ""),
                          grouped(parts), grouped(cables_fed), grouped(loops)});
    outcome.json["snap_choices"].push_back(
        {{"snap_m", snap_m}, {"parts", parts}, {"cables_fed", cables_fed}, {"loops", loops}});
  }
  if (!choices.empty())
    outcome.document.heading("Snapping distances that the gaps suggest; more loops mean false joins").table(table);
}

}  // namespace

void inspect_topology(const Request& request, const PlantLayers& layers, Outcome& outcome) {
  Drawing as_drawn;
  const StudySpec spec = spec_of(request, layers);
  const Study study = prepare_study(spec, nullptr, request.feedback.part(0, 0.6), &as_drawn);
  const Feed& feed = study.model.feed;
  std::size_t lines = 0;
  for (const Area& area : feed.areas) lines += area.endings.size();
  std::map<LeftOut, std::size_t> left_out;
  for (const Cable& cable : study.model.plant.cables) {
    if (const auto why = cable.left_out()) ++left_out[*why];
  }
  const auto assumed =
      std::count_if(feed.areas.begin(), feed.areas.end(), [](const Area& area) { return area.assumed; });
  add_ledger(study.ledger, outcome.document);
  outcome.json["ledger"] = to_json(study.ledger);
  outcome.document.heading("Topology")
      .paragraph(
          study.model.network.edges.empty() && !left_out.empty()
              ? fmt::format(
                    "Nothing can be assessed: every cable is left out ({}), and K.46 covers copper pairs in service.",
                    left_out_text(left_out))
              : fmt::format("{} from {}{}; {} that no exchange feeds.{}", count_of(lines, "line"),
                            count_of(feed.areas.size(), "exchange"),
                            assumed > 0 ? " (assumed, as the data has none)" : "", count_of(feed.unfed.size(), "part"),
                            left_out.empty() ? "" : " Cables left out: " + left_out_text(left_out) + '.'));
  const auto kinds = kinds_of(study.problems);
  outcome.json.update({{"lines", lines},
                       {"exchanges", feed.areas.size()},
                       {"unfed_parts", feed.unfed.size()},
                       {"problems", to_json(kinds)}});
  advise_exchanges(study, outcome);
  const bool in_pieces = !feed.unfed.empty() || assumed > 1;
  advise_snapping(
      in_pieces ? snap_choices(as_drawn, spec.snapping, request.feedback.part(0.6, 1)) : std::vector<SnapChoice>(),
      outcome);
  if (!kinds.empty()) outcome.document.heading("Problems and assumptions").table(problem_table(kinds));
}

}  // namespace surgeline
