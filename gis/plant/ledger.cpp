#include "gis/plant/ledger.h"

#include <fmt/format.h>

#include "core/error.h"
#include "core/network/site.h"
#include "gis/io/gdal.h"
#include "gis/plant/layer_search.h"
#include "text/words.h"

namespace surgeline {
namespace {

std::string unread_remedy(const PlantLayers& layers, const InputLayer& unread, Role role, Shape shape) {
  std::vector<std::string> names;
  bool same_source = role == Role::cables || unread.settings.source == layers.sites_source;
  for (const InputLayer& layer : layers.of(role)) {
    names.push_back(layer.source->about().layer);
    same_source = same_source && layer.settings.source == unread.settings.source;
  }
  const Setting option = role == Role::cables ? Setting::cable_layers : Setting::site_layers;
  const std::string without = names.empty() ? "none" : shell_quoted(join_names(names));
  names.push_back(unread.source->about().layer);
  return fmt::format("To read them, {}. If they are no {}, rule them out with {} {}.",
                     shape == Shape::none ? "give the table columns named x and y, or WKT"
                     : same_source        ? fmt::format("give {} {}", option, shell_quoted(join_names(names)))
                                   : fmt::format("list each source under [[{}]] in the settings file", name_of(role)),
                     name_of(role), option, without);
}

/// What a table or a layer of polygons seems to hold, by its name or its fields.
std::optional<Role> apparent_role(const FeatureSource::Description& about, Shape shape) {
  const std::string name = fold_word(about.layer);
  const auto has = [&](Attribute attribute) { return find_field(about.fields, name_of(attribute)).has_value(); };
  const std::string singular = name.ends_with('s') ? name.substr(0, name.size() - 1) : name;
  const auto kind = read_value(Attribute::kind, singular).choice<SiteKind>();
  if (singular == "site" || kind == SiteKind::subscriber || has(Attribute::withstand_kv) || has(Attribute::earth_ohm) ||
      has(Attribute::spd))
    return Role::sites;
  if (shape == Shape::none && (singular == "cable" || (has(Attribute::from_node) && has(Attribute::to_node))))
    return Role::cables;
  return std::nullopt;
}

void report_warnings(const std::vector<const InputLayer*>& readings, Problems& problems) {
  std::map<std::string, std::size_t> warnings;
  for (const InputLayer* layer : readings)
    warnings.insert(layer->source->about().warnings.begin(), layer->source->about().warnings.end());
  for (std::string& message : warnings_of(readings.front()->source->about().name, warnings))
    problems.push_back({.code = "reader_warning", .message = std::move(message)});
}

void enter_undelivered(const FeatureSource::Description& about, Ledger& ledger) {
  for (const auto& [reason, count] : about.passed_over)
    ledger.push_back({about.name, about.layer, std::nullopt, Fate::left_out, reason, count});
}

}  // namespace

Bookkeeper::Bookkeeper(const PlantLayers& layers) : layers_(layers) {
  for (const Role role : {Role::cables, Role::sites}) {
    for (const InputLayer& layer : layers.of(role)) {
      const auto found = std::find_if(accounts_.begin(), accounts_.end(), [&](const Account& account) {
        return is_same_layer(*account.readings.front(), layer);
      });
      (found != accounts_.end() ? *found : accounts_.emplace_back()).readings.push_back(&layer);
    }
  }
}

void Bookkeeper::open(const InputLayer& layer, Role role) {
  role_ = role;
  for (Account& account : accounts_) {
    if (std::find(account.readings.begin(), account.readings.end(), &layer) != account.readings.end())
      current_ = &account;
  }
}

void Bookkeeper::note(const Feature& feature, Fate fate, std::string_view reason) {
  add(feature.fid, role_, fate, reason, Shape::none);
}

void Bookkeeper::pass_over(const Feature& feature) {
  add(feature.fid, std::nullopt, Fate::left_out, {}, feature.shape);
}

void Bookkeeper::add(std::int64_t fid, std::optional<Role> role, Fate fate, std::string_view reason, Shape shape) {
  std::vector<Heap>& heaps = current_->heaps;
  std::size_t at = 0;
  while (at < heaps.size() && std::tie(heaps[at].role, heaps[at].fate, heaps[at].reason, heaps[at].shape) !=
                                  std::tie(role, fate, reason, shape))
    ++at;
  if (at == heaps.size()) heaps.push_back({role, fate, std::string(reason), shape});
  if (current_->readings.size() > 1) {
    const auto [entry, added] = current_->heap_of.try_emplace(fid, at);
    Heap& before = heaps[entry->second];
    if (!added && std::pair(role.has_value(), fate) <= std::pair(before.role.has_value(), before.fate)) return;
    if (!added) --before.count;
    entry->second = at;
  }
  ++heaps[at].count;
}

Ledger Bookkeeper::close(Problems& problems) {
  Ledger ledger;
  for (const Account& account : accounts_) close_account(account, ledger, problems);
  for (const InputLayer& layer : layers_.unread) close_unread(layer, ledger, problems);
  for (const auto& [source, cause] : layers_.unopened) {
    const bool ruled_out = layers_.rules_out(source, Role::cables) && layers_.rules_out(source, Role::sites);
    ledger.push_back({display_name(source), "", std::nullopt, ruled_out ? Fate::left_out : Fate::error,
                      "it cannot be opened", std::nullopt});
    if (!ruled_out) {
      problems.push_back({.code = "unread_layer",
                          .severity = Severity::error,
                          .message = fmt::format("{} It lies beside the plant, and may hold some. If it does not, move "
                                                 "it, or name the layers with {} and {}.",
                                                 cause, Setting::cable_layers, Setting::site_layers)});
    }
  }
  return ledger;
}

void Bookkeeper::close_account(const Account& account, Ledger& ledger, Problems& problems) const {
  const InputLayer& layer = *account.readings.front();
  const auto& about = layer.source->about();
  const std::size_t first = ledger.size();
  std::size_t seen = 0;
  for (const Heap& heap : account.heaps) {
    seen += heap.count;
    if (heap.count == 0) continue;
    heap.role ? ledger.push_back({about.name, about.layer, heap.role, heap.fate, heap.reason, heap.count})
              : enter_unread(layer, heap.shape, heap.count, ledger, problems);
  }
  const bool filtered = std::all_of(account.readings.begin(), account.readings.end(),
                                    [](const InputLayer* each) { return each->source->about().is_filtered; });
  // With no filter and no count of its own, a second reading would only repeat the first.
  const std::size_t total = filtered || (about.count && !about.is_filtered) ? layer.source->total() : seen;
  if (seen > total || (seen < total && !filtered)) {
    throw InputError(
        "{}: it says that it has {}, but {} were read. The source is damaged or has changed; copy or export it again.",
        about.name, count_of(total, "feature"), grouped(seen));
  }
  if (seen < total)
    ledger.push_back(
        {about.name, about.layer, std::nullopt, Fate::left_out, "outside the filter or selection", total - seen});
  enter_undelivered(about, ledger);
  if (ledger.size() == first) ledger.push_back({about.name, about.layer, std::nullopt, Fate::left_out, "empty", 0});
  report_warnings(account.readings, problems);
}

void Bookkeeper::close_unread(const InputLayer& layer, Ledger& ledger, Problems& problems) const {
  FeatureSource& source = *layer.source;
  const auto& about = source.about();
  const auto is_ruled_out = [&](Role role) {
    return layers_.rules_out(layer.settings.source, role) ||
           (about.shape && (*about.shape == Shape::polygon || !may_be(*about.shape, role)));
  };
  if (about.is_result || (is_ruled_out(Role::cables) && is_ruled_out(Role::sites) && !on_disk(layer.settings.source))) {
    ledger.push_back({about.name, about.layer, std::nullopt, Fate::left_out,
                      about.is_result ? "a result of Surgeline" : "not a chosen layer", about.count});
    return;
  }
  std::map<Shape, std::size_t> shapes;
  if (about.shape) {
    shapes[*about.shape] = source.total();
  } else {
    source.rewind();
    for (Feature feature; source.next(feature);) ++shapes[feature.shape];
  }
  std::erase_if(shapes, [](const auto& entry) { return entry.second == 0; });
  for (const auto& [shape, count] : shapes) enter_unread(layer, shape, count, ledger, problems);
  enter_undelivered(about, ledger);
  if (shapes.empty()) ledger.push_back({about.name, about.layer, std::nullopt, Fate::left_out, "empty", 0});
}

void Bookkeeper::enter_unread(const InputLayer& layer, Shape shape, std::size_t count, Ledger& ledger,
                              Problems& problems) const {
  const auto& about = layer.source->about();
  const bool is_read = std::any_of(accounts_.begin(), accounts_.end(),
                                   [&](const Account& account) { return account.readings.front() == &layer; });
  LedgerEntry& entry =
      ledger.emplace_back(LedgerEntry{about.name, about.layer, std::nullopt, Fate::left_out, "", count});
  const bool plain = shape == Shape::none || shape == Shape::polygon;
  const auto apparent = plain && !is_read ? apparent_role(about, shape) : std::nullopt;
  if (plain && !apparent) {
    entry.reason = shape == Shape::none ? "rows with no geometry" : "polygons that are no sites";
    return;
  }
  const Role role = apparent.value_or(shape == Shape::point ? Role::sites : Role::cables);
  const std::string noun =
      std::array{"row", "point", "line", "polygon", "unreadable shape"}.at(static_cast<std::size_t>(shape));
  if (layer.settings.source.empty() || layers_.rules_out(layer.settings.source, role)) {
    entry.reason = fmt::format("{}s that are not chosen as {}", noun, name_of(role));
    return;
  }
  entry.fate = Fate::error;
  entry.reason = noun + "s that are neither read nor ruled out";
  problems.push_back({.code = "unread_layer",
                      .severity = Severity::error,
                      .feature_id = about.layer,
                      .message = fmt::format("{}: it has {} that may be {}, and that {} not read. {}", about.name,
                                             count_of(count, noun), name_of(role), count == 1 ? "was" : "were",
                                             unread_remedy(layers_, layer, role, shape)),
                      .count = count});
}

void set_aside(Ledger& ledger, const std::string& source, Role role, const std::string& reason, std::size_t count) {
  const auto with = [&](Fate fate, const std::string& why) {
    return std::find_if(ledger.begin(), ledger.end(), [&](const LedgerEntry& entry) {
      return entry.source == source && entry.role == role && entry.fate == fate && entry.reason == why;
    });
  };
  // A source that is read through several filters may have several entries.
  for (auto used = with(Fate::used, ""); count > 0 && used != ledger.end(); used = with(Fate::used, "")) {
    const std::size_t moved = std::min(count, *used->features);
    count -= moved;
    if (with(Fate::left_out, reason) == ledger.end())
      ledger.insert(used + 1, {source, used->layer, role, Fate::left_out, reason, 0});
    *with(Fate::left_out, reason)->features += moved;
    if (const auto left = with(Fate::used, ""); (*left->features -= moved) == 0) ledger.erase(left);
  }
}

}  // namespace surgeline
