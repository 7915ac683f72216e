#include "study/write/plan_pieces.h"

#include "gis/plant/plant_schema.h"
#include "gis/style/qml.h"
#include "platform/packing.h"

namespace surgeline {
namespace {

using enum FieldType;

constexpr const char* pieces_table = "surgeline_pieces";

enum PlanLayer : std::size_t {
  plan_sites = result_layer_count,
  plan_measures,
  plan_stretches,
  plan_uncured,
  plan_bill,
  plan_spending,
  plan_totals,
  plan_bounds,
  plan_reliance,
  plan_direct_lines,
  plan_stored_pieces
};

double to_cents(double sum) { return std::round(100 * sum) / 100; }

std::vector<Field> with_return(std::vector<Field> fields) {
  fields.insert(fields.end(), {{"damages_avoided_per_year", real, "Damages avoided (/year)"},
                               {"saving_per_year", real, "Saving (/year)"},
                               {"payback_years", real, "Payback (years)"}});
  return fields;
}

double gap_of(double cost, double lower_bound) { return cost > 0 ? 1 - lower_bound / cost : 0; }

Layer measures_layer() {
  const auto rule = [](std::string label, std::string_view kinds, Symbol symbol) {
    return Rule{std::move(label), fmt::format(R"("measure" IN ({}))", kinds), std::move(symbol)};
  };
  return {"measures", Geometry::point,
          with_return({{"priority", integer, "Priority"},
                       {"measure", text, "Measure"},
                       {"place", text, "Site, new joint or first cable"},
                       {"description", text, "Work"},
                       {"cost", real, "Cost"},
                       {"lines_cured", integer, "Lines that rely on it"},
                       {"exchange_id", text, "Exchange"},
                       {"new_joint", boolean, "New joint"},
                       {"pairs", integer, "Pairs protected"},
                       {"earth_ohm", real, "New earth (Ω)"},
                       {"bury_m", real, "Buried (m)"},
                       {"shield_m", real, "Shielded (m)"},
                       {"measure_id", text, "To accept or reject it"},
                       {"accepted", boolean, "Accepted by the planner"}}),
          rule_renderer(
              {rule("SPD with a new earth", "'spd+earth'", marker_symbol("star", "#ffd400", 5.4, 3, "#222222")),
               rule("SPD", "'spd'", marker_symbol("diamond", "#ffd400", 4.6, 2, "#222222")),
               rule("New or better earth", "'earth'", marker_symbol("triangle", "#ffd400", 3.8, 1, "#222222", 180)),
               rule("Bury or shield a stretch", "'bury', 'shield', 'bury+shield'",
                    marker_symbol("square", "#3f3a94", 3, 0))})};
}

Layer stretches_layer() {
  return {"stretches",
          Geometry::multi_line,
          {{"priority", integer, "Priority"}, {"measure", text, "Measure"}, {"cable_id", text, "Cable"}},
          rule_renderer({{"Cable to bury or shield", "", line_symbol("#90006d6f", 2.2, 0)}})};
}

void add_up(AreaPiece& total, const AreaPiece& area) {
  total.cost = to_cents(total.cost + area.cost);
  total.accepted_cost += area.accepted_cost;
  total.standard_cost += area.standard_cost;
  total.lower_bound = to_cents(total.lower_bound.value_or(0) + area.lower_bound.value_or(0));
  total.exceeding_before += area.exceeding_before;
  total.failing_before += area.failing_before;
  total.cured_by_accepted += area.cured_by_accepted;
  total.damages_avoided += area.damages_avoided;
  total.proved_cheapest = total.proved_cheapest && area.proved_cheapest;
  total.bill.resize(std::max(total.bill.size(), area.bill.size()));
  for (std::size_t i = 0; i < area.bill.size(); ++i) {
    const auto& [item, unit, quantity, cost] = area.bill[i];
    total.bill[i] = {item, unit, total.bill[i].quantity + quantity, total.bill[i].cost + cost};
  }
}

template <class... Cells>
void insert_one(GeoPackage& file, PlanLayer layer, const Cells&... cells) {
  Rows row;
  row.add_row(cells...);
  file.insert(layer, row);
}

void write_totals(const AreaPiece& total, const Pricing& pricing, GeoPackage& file) {
  for (const auto& [item, unit, quantity, cost] : total.bill) {
    if (quantity > 0) insert_one(file, plan_bill, item, quantity, unit, cost);
  }
  const double bound = total.lower_bound.value_or(0);
  Rows row;
  row.add_all(total.cost, to_cents(total.standard_cost + total.accepted_cost), total.exceeding_before,
              total.proved_cheapest, pricing.illustrative, total.failing_before, bound, gap_of(total.cost, bound),
              pricing.currency);
  add_return(row, total.cost, total.damages_avoided, pricing);
  row.end_row();
  file.insert(plan_totals, row);
}

}  // namespace

void add_return(Rows& rows, double cost, double damages_avoided, const Pricing& pricing) {
  const auto saving = pricing.fault_cost ? std::optional(*pricing.fault_cost * damages_avoided) : std::nullopt;
  rows.add_all(damages_avoided, saving, saving > 0 ? std::optional(cost / *saving) : std::nullopt);
}

std::vector<Layer> plan_layers(const std::vector<Field>& site_fields, bool is_part) {
  Layer sites = plant_layer(Role::sites);
  sites.fields = site_fields;
  const Field cost{"cost", real, "Cost"};
  const Field bound{"lower_bound", real, "Cost that no plan can beat"};
  const Field gap{"gap", real, "Share of the cost that might be saved"};
  std::vector<Layer> layers{
      sites,
      measures_layer(),
      stretches_layer(),
      {"uncured",
       Geometry::point,
       {{"line_id", text, "Line"},
        {"risk_ratio", real, "Risk / R_Ti"},
        {"reason", text, "Why it is not cured"},
        {"cautious_risk_ratio", real, "Cautious risk / R_Ti"}},
       rule_renderer({{"Line not cured", "", marker_symbol("cross_fill", "#8c0d25", 3.6, 0, "#ffffff", 45)}})},
      {"bill", Geometry::none, {{"item", text, "Item"}, {"quantity", real, "Quantity"}, {"unit", text, "Unit"}, cost}},
      {"spending", Geometry::none, {{"cost", real, "Spent"}, {"lines_cured", integer, "Lines cured"}}},
      {"plan", Geometry::none,
       with_return({cost,
                    {"standard_cost", real, "Cost by the standard's loop"},
                    {"exceeding_before", integer, "Lines exceeding before"},
                    {"proved_cheapest", boolean, "Proved cheapest"},
                    {"illustrative_prices", boolean, "The prices are illustrative"},
                    {"failing_before", integer, "Lines exceeding on either reading before"},
                    bound,
                    gap,
                    {"currency", text, "Currency"}})},
      {"bounds", Geometry::none, {{"exchange_id", text, "Exchange"}, cost, bound, gap}},
      {"reliance", Geometry::none, {{"priority", integer, "Measure"}, {"line_id", text, "Line that relies on it"}}},
      {"direct_lines",
       Geometry::none,
       {{"line_id", text, "Line that direct strikes alone fail"},
        {"direct_risk_before", real, "R_d before (/year)"},
        {"direct_risk", real, "R_d under the plan (/year)"},
        {"cured", boolean, "Cured"}}}};
  if (is_part) layers.push_back({pieces_table, Geometry::none, {{"kind", integer}, {"bytes", blob}}});
  return layers;
}

PlanPieces::PlanPieces(const OutputFile& beside) : spool_(beside) {
  while (kinds_.size() < kind_count) kinds_.emplace_back(spool_);
}

void PlanPieces::write(GeoPackage& file, bool is_part, const Feedback& feedback) const {
  for (const auto& each : {std::pair(sites, plan_sites), {uncured, plan_uncured}, {direct_lines, plan_direct_lines}}) {
    feedback.throw_if_cancelled();
    kinds_[each.first].read([&](std::string_view, std::string_view row) { file.insert_row(each.second, row); });
  }
  AreaPiece total;
  kinds_[areas].read([&](std::string_view, std::string_view bytes) {
    const auto area = Unpacker(bytes).next<AreaPiece>();
    add_up(total, area);
    if (const auto bound = area.lower_bound)
      insert_one(file, plan_bounds, area.exchange_id, area.cost, bound, gap_of(area.cost, *bound));
  });
  write_totals(total, pricing, file);

  double spent = total.accepted_cost;
  std::int64_t cured = total.cured_by_accepted;
  const auto add_point = [&] { insert_one(file, plan_spending, spent, std::max<std::int64_t>(0, cured)); };
  if (has_accepted) insert_one(file, plan_spending, 0.0, 0);
  add_point();
  kinds_[stages].read([&](std::string_view, std::string_view bytes) {
    feedback.throw_if_cancelled();
    const auto stage = Unpacker(bytes).next<StagePiece>();
    for (const StagePiece::Item& item : stage.items) {
      const std::int64_t priority = file.next_fid(plan_measures);
      file.insert_row(plan_measures, item.measure, priority);
      for (const std::string& row : item.stretches) file.insert_row(plan_stretches, row, priority);
      for (const std::string& row : item.reliances) file.insert_row(plan_reliance, row, priority);
    }
    if (!stage.is_on_curve) return;
    spent += stage.cost;
    cured += static_cast<std::int64_t>(stage.cured);
    add_point();
  });
  // The standard's loop may fit measures that later ones make needless. They cure nothing.
  if (std::exchange(spent, total.cost) < total.cost - 0.005) add_point();
  if (is_part) store(file);
}

void PlanPieces::store(GeoPackage& file) const {
  constexpr std::size_t row_bytes = std::size_t{1} << 18U;
  insert_one(file, plan_stored_pieces, std::size_t{kind_count},
             packed(pricing.illustrative, pricing.currency, pricing.fault_cost, has_accepted, complaints));
  for (std::size_t kind = 0; kind < kind_count; ++kind) {
    std::string bytes;
    kinds_[kind].read([&](std::string_view key, std::string_view row) {
      Packer{bytes}(key, row);
      if (bytes.size() >= row_bytes) insert_one(file, plan_stored_pieces, kind, std::exchange(bytes, {}));
    });
    insert_one(file, plan_stored_pieces, kind, bytes);
  }
}

void PlanPieces::add_part(const ResultFile& part) {
  if (part.database().count(fmt::format("{} WHERE kind = {}", pieces_table, std::size_t{kind_count})) != 1)
    throw InputError("{}: its table {} has been changed. Plan that part again.", part.name(), pieces_table);
  std::deque<SortedRows::Run> runs(kinds_.begin(), kinds_.end());
  for (Statement row = part.database().prepare(fmt::format("SELECT kind, bytes FROM {} ORDER BY fid", pieces_table));
       row.next();) {
    using Piece = std::pair<std::string_view, std::string_view>;
    if (const auto kind = static_cast<std::size_t>(row.integer(0)); kind < kind_count) {
      unpack_each<Piece>(row.bytes(1), [&](const Piece& piece) { runs[kind].add(piece.first, piece.second); });
      continue;
    }
    std::optional<std::vector<std::string>> own;
    Unpacker{row.bytes(1)}(pricing.illustrative, pricing.currency, pricing.fault_cost, has_accepted, own);
    if (!complaints) complaints = own;
    if (complaints && own)
      std::erase_if(*complaints, [&](const std::string& each) { return std::ranges::count(*own, each) == 0; });
  }
  for (SortedRows::Run& run : runs) run.close();
}

}  // namespace surgeline
