#include "core/network/sectioner.h"

#include <cmath>

namespace surgeline {
namespace {

/// Lengths this close are equal, so that rounding in the geometry decides nothing.
constexpr double same_length_m = 0.001;
constexpr double node_spacing_m = min_section_m - same_length_m;

std::optional<double> line_mean(const HazardField& field, Integral integral, double length_m, Flags& flags) {
  const bool holes = !field.profiles.empty() && integral.covered_m < length_m - same_length_m;
  if (!field.fallback && integral.covered_m < std::max(length_m / 2 - same_length_m, length_m / 4)) {
    flags.set(Flag::no_hazard);
    return std::nullopt;
  }
  flags.set(field.fallback ? Flag::fallback_hazard : Flag::partial_coverage, holes);
  return mean_of(field, integral, length_m);
}

/// A site's own withstand voltage, or else the run's for its kind.
std::optional<double> equipment_at(const Site& site, const Criteria& criteria) {
  if (site.withstand_kv || site.kind == SiteKind::joint) return site.withstand_kv;
  return site.starts_lines() ? criteria.exchange_withstand_kv : criteria.subscriber_withstand_kv;
}

}  // namespace

Sectioner::Sectioner(const Model& model, const Area& area, const Changes& changes)
    : model_(model), area_(area), changes_(changes) {}

Sectioner::Sites Sectioner::sites_at(Index vertex, Index own_subscriber) const {
  Sites sites;
  const auto add = [&](const Site& site) {
    const auto equipment_kv = equipment_at(site, model_.criteria);
    sites.any = true;
    sites.start_equipment = sites.start_equipment || (site.starts_lines() && equipment_kv);
    sites.flags |= site.flags;
    sites.fittings.absorb({.earth_ohm = site.kind == SiteKind::exchange ? site.earth_ohm.value_or(0) : site.earth_ohm,
                           .spd = site.spd || site.kind == SiteKind::remote,
                           .withstand_kv = equipment_kv.value_or(Fittings().withstand_kv),
                           .loss = site.loss});
    if (site.tolerable_risk) {
      sites.tolerable_risk = std::min(*site.tolerable_risk, sites.tolerable_risk.value_or(*site.tolerable_risk));
    }
    sites.direct_risk = std::max(sites.direct_risk, site.direct_risk);
  };
  for (const Index index : model_.network.sites_at[vertex]) {
    const Site& site = changes_.site(model_.plant, index);
    if (site.kind != SiteKind::subscriber || index == own_subscriber) add(site);
  }
  if (const auto joint = changes_.joints.find(vertex); joint != changes_.joints.end()) add(joint->second);
  return sites;
}

/// At the vertex that a step leaves.
Sectioner::Sites Sectioner::sites_before(Index step) const {
  const Step& own = area_.steps[step];
  Sites sites = sites_at(area_.steps[own.parent].vertex, no_index);
  if (own.depth != 1) return sites;
  if (const auto& equipment_kv = model_.criteria.exchange_withstand_kv; !sites.start_equipment) {
    if (equipment_kv) sites.fittings.absorb({.withstand_kv = *equipment_kv});
    sites.flags.set(Flag::no_start_equipment, !equipment_kv);
  }
  if (area_.assumed && own.parent == 0 && !sites.fittings.earth_ohm) sites.fittings.earth_ohm = 0;
  return sites;
}

void Sectioner::pop(std::size_t depth) {
  reached_.resize(depth);
  // A mark depends on the cable after it, so the one at the last kept vertex goes too.
  while (!marks_.empty() && marks_.back().depth + 1 >= depth) marks_.pop_back();
  while (!openings_.empty() && openings_.back().mark >= marks_.size()) openings_.pop_back();
}

void Sectioner::forget_from(Index step) {
  const Index depth = area_.steps[step].depth;
  if (depth >= path_.size() || path_[depth] != step) return;
  pop(depth);
  path_.resize(depth);
}

void Sectioner::push(Index index) {
  ++steps_taken_;
  const Step& step = area_.steps[index];
  if (step.parent == no_index) {
    reached_.emplace_back().flags.set(Flag::assumed_exchange, area_.assumed && index == 0);
    return;
  }
  const Reached before = reached_.back();
  const Edge& edge = model_.network.edges[step.edge];
  const Index cable = model_.plant.routes.strands[edge.strand].cable;
  const bool first = step.depth == 1;

  Reached here{.cable = changes_.cable(model_.plant, cable), .flags = model_.plant.cables[cable].flags};
  if (const auto rival = takes_rivals_ ? model_.feed.rivals.find(step.edge) : model_.feed.rivals.end();
      rival != model_.feed.rivals.end() && rival->second.cable != no_index) {
    std::tie(here.cable, here.detour) = std::tie(model_.plant.cables[rival->second.cable].kind, rival->second.detour);
  }
  if (edge.zone) {
    here.cable.environment = *edge.zone;
    here.flags.clear(Flag::assumed_environment);
  }
  here.source_factor = here.detour * source_factor(here.cable);
  if (!first && !before.cable.shield_ohm_km && here.cable.shield_ohm_km) {
    here.cable.shield_ohm_km.reset();
    here.flags.set(Flag::shield_gap);
  }
  here.totals = advance(before.totals, step, edge.length_m(), here);
  here.flags.set(Flag::loop, step.vertex == no_index);
  here.flags.set(Flag::ambiguous_route, step.ambiguous);
  here.flags |= before.flags;

  Sites sites = sites_before(index);
  here.flags |= sites.flags;
  if (first || sites.any || here.cable != before.cable) {
    sites.fittings.absorb({.withstand_kv = here.cable.withstand_kv});
    if (!first) sites.fittings.absorb({.withstand_kv = before.cable.withstand_kv});
    add_mark(step.depth - 1, here.cable, sites.fittings);
  }
  reached_.push_back(here);
}

void Sectioner::add_mark(Index depth, const CableKind& after, const Fittings& own) {
  const std::size_t mark = marks_.size();
  marks_.push_back({.depth = depth,
                    .after = after,
                    .own = own,
                    .gathered = own,
                    .hidden_changes = mark == 0 ? 0 : marks_.back().hidden_changes});
  if (mark == 0) {
    openings_.push_back({.mark = 0});
  } else if (const std::size_t last = openings_.back().mark; mark_m(mark) - mark_m(last) >= node_spacing_m) {
    openings_.push_back({.mark = mark, .section_before = main_cable(last, mark, mark_m(mark))});
  } else {
    marks_[mark].gathered.absorb(marks_[mark - 1].gathered);
    if (after != marks_[mark - 1].after) ++marks_[mark].hidden_changes;
  }
}

CableKind Sectioner::main_cable(std::size_t first_mark, std::size_t end_mark, double end_m) const {
  if (end_mark == first_mark + 1) return marks_[first_mark].after;
  std::vector<std::pair<CableKind, double>> lengths;
  for (std::size_t mark = first_mark; mark < end_mark; ++mark) {
    auto found = std::find_if(lengths.begin(), lengths.end(), [&](auto& l) { return l.first == marks_[mark].after; });
    if (found == lengths.end()) found = lengths.insert(found, {marks_[mark].after, 0});
    found->second += (mark + 1 < end_mark ? mark_m(mark + 1) : end_m) - mark_m(mark);
  }
  const auto* longest = &lengths.front();
  for (const auto& length : lengths) {
    if (length.second > longest->second + same_length_m) longest = &length;
  }
  return longest->first;
}

Sectioner::Totals Sectioner::advance(const Totals& from, const Step& step, double length_m, const Reached& on) const {
  const Edge& edge = model_.network.edges[step.edge];
  const double start_m = step.forward ? edge.from_m : edge.to_m;
  const double end_m = step.forward ? start_m + length_m : start_m - length_m;
  const Plant& plant = model_.plant;
  return {.chainage_m = from.chainage_m + length_m,
          .flash_density = from.flash_density + plant.flash_density.profiles.integrate(edge.strand, start_m, end_m),
          .resistivity = from.resistivity + plant.resistivity.profiles.integrate(edge.strand, start_m, end_m),
          .source_m = from.source_m + length_m * on.source_factor,
          .direct_damages = from.direct_damages + on.detour * direct_.on(step, length_m, on.cable)};
}

Sectioner::Totals Sectioner::totals_at(double chainage_m) const {
  const auto after = std::partition_point(reached_.begin() + 1, reached_.end() - 1,
                                          [&](const Reached& r) { return r.totals.chainage_m < chainage_m; });
  const Totals& before = std::prev(after)->totals;
  const Step& step = area_.steps[path_[static_cast<std::size_t>(after - reached_.begin())]];
  return advance(before, step, chainage_m - before.chainage_m, *after);
}

void Sectioner::add_section(SectionedLine& line, const CableKind& cable, Index from_depth, Index to_depth,
                            const Fittings& end, bool cautiously) const {
  Totals from = reached_[from_depth].totals;
  const Totals& last = reached_[to_depth].totals;
  const double start_m = from.chainage_m;
  const double length_m = last.chainage_m - start_m;
  const auto& limit_m = model_.criteria.max_section_m;
  const auto pieces = static_cast<Index>(limit_m ? std::max(1.0, std::ceil((length_m - same_length_m) / *limit_m)) : 1);

  line.nodes.back().fittings.absorb({.withstand_kv = cable.withstand_kv});
  for (Index piece = 1; piece <= pieces; ++piece) {
    const Totals to = piece == pieces ? last : totals_at(start_m + length_m * piece / pieces);
    const double piece_m = to.chainage_m - from.chainage_m;
    line.sections.push_back(
        {.length_m = piece_m,
         .cable = cable,
         .flash_density = mean_of(model_.plant.flash_density, to.flash_density - from.flash_density, piece_m),
         .resistivity_ohm_m = mean_of(model_.plant.resistivity, to.resistivity - from.resistivity, piece_m),
         .source_weight =
             cautiously && piece_m > 0 ? (to.source_m - from.source_m) / (piece_m * source_factor(cable)) : 1,
         .direct_damages = to.direct_damages - from.direct_damages});
    line.nodes.push_back({.chainage_m = to.chainage_m,
                          .fittings = piece == pieces ? end : Fittings(),
                          .step = path_[to_depth],
                          .pieces_before = pieces - piece});
    line.nodes.back().fittings.absorb({.withstand_kv = cable.withstand_kv});
    from = to;
  }
}

/// A free cable end is taken for a subscriber, also where a joint stands at it.
void Sectioner::equip_end(const Ending& ending, Sites& sites) const {
  const Site* own = ending.site == no_index ? nullptr : &changes_.site(model_.plant, ending.site);
  if (own != nullptr && equipment_at(*own, model_.criteria)) return;
  const bool free_end = own == nullptr || own->kind == SiteKind::joint;
  if (const auto& equipment_kv = model_.criteria.subscriber_withstand_kv; free_end && equipment_kv) {
    sites.fittings.absorb({.withstand_kv = *equipment_kv});
  } else {
    sites.flags.set(Flag::no_equipment);
  }
}

/// What cannot be assessed has no R_d either.
void Sectioner::add_direct_risk(SectionedLine& line) const {
  const Criteria& criteria = model_.criteria;
  if (criteria.direct == direct::Method::none || line.flags.has(Flag::no_hazard) || line.flags.has(Flag::bad_input))
    return;
  line.direct_is_calculated = true;
  line.direct_risk = reached_.back().totals.direct_damages * criteria.direct_loss;
}

void Sectioner::add_hazard(SectionedLine& line) const {
  const Totals& totals = reached_.back().totals;
  line.flash_density = line_mean(model_.plant.flash_density, totals.flash_density, totals.chainage_m, line.flags);
  line.resistivity_ohm_m = line_mean(model_.plant.resistivity, totals.resistivity, totals.chainage_m, line.flags);
}

void Sectioner::move_to(const Ending& ending) {
  walk_to(
      area_, path_, ending.step, [this](std::size_t depth) { pop(depth); }, [this](Index step) { push(step); });
}

std::size_t Sectioner::last_opening() const {
  std::size_t last = openings_.size() - 1;
  while (last > 0 && reached_.back().totals.chainage_m - mark_m(openings_[last].mark) < node_spacing_m) --last;
  return last;
}

/// Each mark after the last node joins the nearer of that node and the line's end.
bool Sectioner::joins_last_node(std::size_t mark, std::size_t last_mark) const {
  return mark_m(mark) - mark_m(last_mark) <= reached_.back().totals.chainage_m - mark_m(mark) + same_length_m;
}

/// A mark that went to a node on the other side of the shield's end goes to this node instead.
void Sectioner::cut_at_shield_end(const Fittings& at_end) {
  const auto bare = std::partition_point(marks_.begin(), marks_.end(),
                                         [](const Mark& mark) { return mark.after.shield_ohm_km.has_value(); });
  const auto shield_end = static_cast<std::size_t>(bare - marks_.begin());
  const auto next =
      std::partition_point(cuts_.begin(), cuts_.end(), [&](const Cut& cut) { return cut.mark < shield_end; });
  if (next->mark == shield_end) return;
  Cut& before = next[-1];
  const bool is_last = next + 1 == cuts_.end();
  Cut own{shield_end, bare->own, main_cable(before.mark, shield_end, mark_m(shield_end))};
  before.fittings = marks_[before.mark].own;
  if (is_last) next->fittings = at_end;
  for (std::size_t mark = before.mark + 1; mark < next->mark; ++mark) {
    if (mark == shield_end) continue;
    const bool upstream = !is_last || joins_last_node(mark, before.mark);
    (upstream != (mark < shield_end) ? own : upstream ? before : *next).fittings.absorb(marks_[mark].own);
  }
  next->section_before =
      main_cable(shield_end, next->mark, is_last ? reached_.back().totals.chainage_m : mark_m(next->mark));
  cuts_.insert(next, own);
}

SectionedLine Sectioner::read(const Ending& ending, bool cautiously) {
  move_to(ending);
  const Reached& end = reached_.back();
  const double end_m = end.totals.chainage_m;
  Sites sites = sites_at(area_.steps[ending.step].vertex, ending.site);
  equip_end(ending, sites);
  sites.fittings.absorb({.withstand_kv = end.cable.withstand_kv});

  const std::size_t last = last_opening();
  const std::size_t last_mark = openings_[last].mark;
  cuts_.clear();
  for (std::size_t node = 0; node <= last; ++node) {
    cuts_.push_back({openings_[node].mark,
                     node == last ? marks_[last_mark].own : marks_[openings_[node + 1].mark - 1].gathered,
                     openings_[node].section_before});
  }
  cuts_.push_back({marks_.size(), sites.fittings, main_cable(last_mark, marks_.size(), end_m)});
  for (std::size_t mark = last_mark + 1; mark < marks_.size(); ++mark)
    cuts_[joins_last_node(mark, last_mark) ? last : last + 1].fittings.absorb(marks_[mark].own);
  if (cautiously) cut_at_shield_end(sites.fittings);

  SectionedLine line{.total_risk = sites.tolerable_risk.value_or(model_.criteria.tolerable_risk),
                     .direct_risk = sites.direct_risk.value_or(model_.criteria.direct_risk),
                     .flags = end.flags};
  line.nodes.reserve(cuts_.size());
  line.sections.reserve(cuts_.size() - 1);
  line.nodes.push_back({.fittings = cuts_.front().fittings, .step = path_.front()});
  const auto depth = [&](const Cut& cut) {
    return cut.mark < marks_.size() ? marks_[cut.mark].depth : area_.steps[ending.step].depth;
  };
  for (std::size_t node = 1; node < cuts_.size(); ++node) {
    add_section(line, cuts_[node].section_before, depth(cuts_[node - 1]), depth(cuts_[node]), cuts_[node].fittings,
                cautiously);
  }
  line.flags |= sites.flags;
  line.flags.set(Flag::short_line, end_m < node_spacing_m);
  line.flags.set(Flag::calibrated, model_.criteria.calibration != 1);
  add_hazard(line);
  if (!sites.direct_risk) add_direct_risk(line);
  return line;
}

SectionedLine Sectioner::line(const Ending& ending) { return read(ending, false); }

SectionedLine Sectioner::cautious_line(const Ending& ending) { return read(ending, true); }

bool Sectioner::merges_cables(const Ending& ending) {
  move_to(ending);
  const std::size_t last_mark = openings_[last_opening()].mark;
  const auto differs = [&](const Mark& mark) { return mark.after != marks_[last_mark].after; };
  return marks_[last_mark].hidden_changes > 0 ||
         std::any_of(marks_.begin() + static_cast<std::ptrdiff_t>(last_mark), marks_.end(), differs);
}

std::vector<Stretch> Sectioner::merged_stretches(const Ending& ending) {
  const double end_m = read(ending, false).length_m();
  std::vector<Stretch> found;
  for (std::size_t node = 1; node < cuts_.size(); ++node) {
    for (std::size_t mark = cuts_[node - 1].mark; mark < cuts_[node].mark; ++mark) {
      const Stretch own{mark_m(mark), mark + 1 < marks_.size() ? mark_m(mark + 1) : end_m, marks_[mark].after,
                        cuts_[node].section_before};
      if (own.cable == own.counted_as) continue;
      const bool goes_on = !found.empty() && found.back().to_m == own.from_m && found.back().cable == own.cable;
      goes_on ? void(found.back().to_m = own.to_m) : found.push_back(own);
    }
  }
  return found;
}

std::vector<Sectioner::Station> Sectioner::stations(const Ending& ending) {
  move_to(ending);
  std::vector<Station> all;
  for (std::size_t depth = 0; depth < path_.size(); ++depth) {
    const bool at_end = depth + 1 == path_.size();
    Sites sites = at_end ? sites_at(area_.steps[ending.step].vertex, ending.site) : sites_before(path_[depth + 1]);
    if (at_end) equip_end(ending, sites);
    const Totals& totals = reached_[depth].totals;
    all.push_back(
        {path_[depth], totals.chainage_m, sites.any, sites.fittings, totals.flash_density, totals.resistivity});
  }
  return all;
}

}  // namespace surgeline
