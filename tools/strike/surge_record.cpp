#include "tools/strike/surge_record.h"

#include "gis/style/palette.h"
#include "report/summary/summary.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_listed = 100;

enum SurgeLayer : std::size_t { peaks_layer, places_layer, strokes_layer, waveforms_layer };

std::vector<Layer> surge_layers() {
  using enum FieldType;
  const std::vector<Field> figures{{"peak_v", real, "Peak (V)"},
                                   {"withstand_v", real, "Withstand (V)"},
                                   {"withstand_ratio", real, "Peak / withstand"},
                                   {"strokes_over", integer, "Strokes over the withstand"},
                                   {"worst_stroke", integer, "Worst stroke"},
                                   {"shielded", boolean, "The voltage is the shield's"}};
  const auto with_figures = [&](std::vector<Field> fields) {
    fields.insert(fields.end(), figures.begin(), figures.end());
    return fields;
  };
  std::vector<ColourClass> classes = ratio_classes("withstand");
  const auto line = [](const ColourClass& each, int level) { return line_symbol(each.colour, each.width_mm, level); };
  const auto dot = [](const ColourClass& each, int level) {
    return marker_symbol("circle", each.colour, 2.6, level, "#222222");
  };
  std::vector<Rule> damaged = class_rules("withstand_ratio", classes, dot, R"("withstand_ratio" > 1)");
  damaged.resize(static_cast<std::size_t>(
      std::count_if(classes.begin(), classes.end(), [](auto& each) { return each.limit > 1; })));
  return {{"peaks", Geometry::line,
           with_figures({{"cable_id", text, "Cable"}, {"excited", boolean, "Excited by the field"}}),
           rule_renderer(class_rules("withstand_ratio", classes, line))},
          {"places", Geometry::point,
           with_figures({{"rank", integer, "Rank"}, {"id", text, "Place"}, {"kind", text, "Kind"}}),
           rule_renderer(damaged)},
          {"strokes",
           Geometry::point,
           {{"stroke", integer, "Stroke"},
            {"time", text, "Time"},
            {"peak_ka", real, "Peak current (kA)"},
            {"direct", boolean, "Direct strike"}},
           rule_renderer({{"Stroke", R"(NOT "direct")", marker_symbol("star", "#ffd400", 5, 0, "#222222")},
                          {"Direct strike, outside the model", R"("direct")",
                           marker_symbol("star", "#b5179e", 6, 1, "#222222")}})},
          {"waveforms",
           Geometry::none,
           {{"id", text, "Place"}, {"time_us", real, "Time (µs)"}, {"voltage_v", real, "Voltage (V)"}}}};
}

}  // namespace

Polyline thinned_waveform(const std::vector<float>& samples_v, double start_us, double step_us) {
  const auto stride = static_cast<std::ptrdiff_t>(samples_v.size() / 250 + 1);
  Polyline points;
  for (auto first = samples_v.begin(); first != samples_v.end();) {
    const auto end = first + std::min(stride, samples_v.end() - first);
    const auto [low, high] = std::minmax_element(std::exchange(first, end), end);
    const auto add = [&](auto sample) {
      points.push_back({start_us + step_us * static_cast<double>(sample - samples_v.begin()), *sample});
    };
    add(std::min(low, high));
    if (low != high) add(std::max(low, high));
  }
  return points;
}

SurgeRecord::SurgeRecord(const Request& request, const Study& study, OutputFile* output)
    : request_(request), model_(study.model), output_(output) {
  if (output != nullptr) file_.emplace(*output, study.crs, surge_layers());
}

void SurgeRecord::add_cells(const transient::Mesh& mesh, const transient::Damage& damage) {
  Rows rows = file_->rows();
  for (Index i = 0; i < mesh.nodes.size(); ++i) {
    const transient::MeshNode& node = mesh.nodes[i];
    if (node.parent == no_index) continue;
    const Cable& cable = model_.plant.cables[node.cable];
    const Index worse = damage.peak_v[node.parent] > damage.peak_v[i] ? node.parent : i;
    const double peak_v = damage.peak_v[worse];
    const double withstand_v = 1000 * cable.kind.withstand_kv;
    rows.add_row(Polyline{mesh.nodes[node.parent].place, node.place}, cable.id, node.aerial, peak_v, withstand_v,
                 peak_v / withstand_v, peak_v > withstand_v ? damage.strokes_over[worse] : 0,
                 damage.worst_stroke[worse], node.shielded);
  }
  file_->insert(peaks_layer, rows);
}

void SurgeRecord::add_peaks(const transient::Mesh& mesh, const transient::Damage& damage) {
  if (file_) add_cells(mesh, damage);
  const auto place_at = [&](Index i, const std::string& id, const char* kind) {
    const transient::MeshNode& node = mesh.nodes[i];
    return Place{id,
                 kind,
                 node.place,
                 damage.peak_v[i],
                 1000 * node.withstand_kv,
                 damage.strokes_over[i],
                 damage.worst_stroke[i],
                 node.shielded};
  };
  std::vector<bool> is_terminal(mesh.nodes.size());
  for (const transient::Terminal& terminal : mesh.terminals) {
    is_terminal[terminal.node] = true;
    const Place place = place_at(terminal.node, terminal.id, terminal.starts ? "start" : "end");
    // An exchange is listed once, by its most stressed cable.
    const bool repeats =
        terminal.starts && !places_.empty() && places_.back().id == place.id && places_.back().kind == place.kind;
    if (!repeats) places_.push_back(place);
    if (place.ratio() > places_.back().ratio()) places_.back() = place;
    peak_v_[terminal.id] = std::max<double>(peak_v_[terminal.id], damage.peak_v[terminal.node]);
  }
  std::map<Index, Place> cables;
  for (Index i = 0; i < mesh.nodes.size(); ++i) {
    const transient::MeshNode& node = mesh.nodes[i];
    if (node.parent == no_index) continue;
    any_buried_ = any_buried_ || !node.aerial;
    any_shielded_ = any_shielded_ || node.shielded;
    if (is_terminal[i] || damage.strokes_over[i] == 0 || damage.peak_v[i] <= cables[node.cable].peak_v) continue;
    cables[node.cable] = place_at(i, model_.plant.cables[node.cable].id, "cable");
  }
  for (auto& entry : cables) places_.push_back(std::move(entry.second));
}

void SurgeRecord::add_stroke(const LocatedStroke& stroke, const std::string& hit) {
  if (!hit.empty() && direct_count_++ < max_listed) {
    direct_.push_back(
        {{"stroke", stroke.number}, {"time", stroke.time}, {"peak_ka", stroke.peak_ka}, {"exchange_id", hit}});
  }
  if (!file_) return;
  Rows rows = file_->rows();
  rows.add_row(stroke.place, stroke.number, stroke.time, stroke.peak_ka, !hit.empty());
  file_->insert(strokes_layer, rows);
}

void SurgeRecord::add_waveform(const std::string& place, const Polyline& waveform) {
  if (!file_) return;
  Rows rows = file_->rows();
  for (const Point sample : waveform) rows.add_row(place, sample.x, sample.y);
  file_->insert(waveforms_layer, rows);
}

Outcome SurgeRecord::finish(const std::string& lead) {
  std::stable_sort(places_.begin(), places_.end(),
                   [](const Place& a, const Place& b) { return a.ratio() > b.ratio(); });
  Rows rows = file_ ? file_->rows() : Rows();
  Json ranking = Json::array();
  TextTable table{.header = {"Place", "Kind", "Peak V", "Withstand V", "Ratio", "Strokes over"}};
  std::size_t damaged = 0;
  for (const Place& place : places_) {
    damaged += place.ratio() > 1 ? 1 : 0;
    rows.add_row(place.point, rows.size() + 1, place.id, place.kind, place.peak_v, place.withstand_v, place.ratio(),
                 place.strokes_over, place.worst_stroke, place.shielded);
    if (ranking.size() == max_listed) continue;
    ranking.push_back({{"id", place.id},
                       {"kind", place.kind},
                       {"peak_v", place.peak_v},
                       {"withstand_v", place.withstand_v},
                       {"strokes_over", place.strokes_over},
                       {"worst_stroke", place.worst_stroke}});
    if (ranking.size() > 10) continue;
    table.rows.push_back({place.id, place.kind, fmt::format("{:.0f}", place.peak_v),
                          fmt::format("{:.0f}", place.withstand_v), ratio_text(place.ratio()),
                          grouped(place.strokes_over)});
  }
  if (file_) {
    file_->insert(places_layer, rows);
    file_->finish();
    request_.feedback.report("Saving", 1);
    output_->commit();
  }

  Outcome outcome{.json = {{"peak_v", Json::object()},
                           {"places_over_withstand", damaged},
                           {"ranking", ranking},
                           {"direct_strike", direct_count_ > 0},
                           {"direct_strike_count", direct_count_},
                           {"direct_strikes", direct_},
                           {"notes", Json::array()}}};
  for (const auto& [id, volts] : peak_v_) outcome.json["peak_v"].get_ref<Json::object_t&>().emplace_back(id, volts);
  outcome.document
      .paragraph(lead + (places_.empty()
                             ? ""
                             : fmt::format(" The withstand voltage is passed at {}.", count_of(damaged, "place"))))
      .table(table);
  const auto note = [&](const char* text) {
    outcome.json["notes"].push_back(text);
    outcome.document.paragraph(text);
  };
  if (any_buried_) note("Buried stretches carry the surge at their own impedance, but the field does not excite them.");
  if (any_shielded_) {
    note(request_.arguments.flag("pair-voltage")
             ? "On shielded cable the voltage is that between the pairs and the shield."
             : "On shielded cable the voltage is that from the shield to earth, which overstates the stress on its "
               "pairs.");
  }
  if (direct_count_ > 0) {
    outcome.warnings.push_back(
        count_of(direct_count_, "direct strike") +
        " on the plant: outside this model and left out of its figures, but likely to do damage.");
  }
  return outcome;
}

}  // namespace surgeline
