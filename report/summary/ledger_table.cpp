#include "report/summary/ledger_table.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_ledger_rows = 25;

struct LayerTotals {
  std::string source;
  std::array<std::size_t, 3> by_fate{};
  std::vector<std::string> reasons;
  bool counted = true;

  [[nodiscard]] std::size_t of(Fate fate) const { return by_fate.at(static_cast<std::size_t>(fate)); }
  [[nodiscard]] std::size_t all() const { return of(Fate::used) + of(Fate::left_out) + of(Fate::error); }
  void add(const LedgerEntry& entry) {
    by_fate.at(static_cast<std::size_t>(entry.fate)) += entry.features.value_or(0);
    counted = counted && entry.features.has_value();
    if (!entry.reason.empty())
      reasons.push_back(entry.features > 0 ? fmt::format("{} ({})", entry.reason, grouped(*entry.features))
                                           : entry.reason);
  }
};

}  // namespace

void add_ledger(const Ledger& ledger, Document& document) {
  if (ledger.empty()) return;
  std::vector<LayerTotals> layers;
  LayerTotals sum;
  for (const LedgerEntry& entry : ledger) {
    if (layers.empty() || layers.back().source != entry.source) layers.push_back({entry.source});
    layers.back().add(entry);
    sum.add(entry);
  }
  std::stable_partition(layers.begin(), layers.end(),
                        [](const LayerTotals& layer) { return layer.of(Fate::used) + layer.of(Fate::error) > 0; });
  TextTable table{.header = {"Layer", "Features", "Used", "Left out", "Errors", "Why not used"}};
  for (const LayerTotals& layer : std::span(layers).first(std::min(layers.size(), max_ledger_rows))) {
    table.rows.push_back({layer.source, layer.counted ? grouped(layer.all()) : "–", grouped(layer.of(Fate::used)),
                          layer.counted ? grouped(layer.of(Fate::left_out)) : "–", grouped(layer.of(Fate::error)),
                          fmt::format("{}", fmt::join(layer.reasons, "; "))});
  }
  document
      .heading(fmt::format("Input: {} of {} used, {} left out, {} in error", grouped(sum.of(Fate::used)),
                           count_of(sum.all(), "feature"), grouped(sum.of(Fate::left_out)),
                           grouped(sum.of(Fate::error))))
      .table(table);
  if (layers.size() > max_ledger_rows)
    document.paragraph(fmt::format("The result's table ledger lists all {} layers.", grouped(layers.size())));
}

Json to_json(const Ledger& ledger) {
  Json list = Json::array();
  for (const auto& [source, layer, role, fate, reason, features] : ledger) {
    list.push_back({{"source", source},
                    {"layer", layer},
                    {"used_as", role ? Json(name_of(*role)) : Json()},
                    {"outcome", name_of(fate)},
                    {"reason", reason},
                    {"features", or_null(features)}});
  }
  return list;
}

}  // namespace surgeline
