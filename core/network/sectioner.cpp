#include "core/network/sectioner.h"

#include <cmath>

namespace surgeline {
namespace {

/// Lengths this close are equal, so that rounding in the geometry decides nothing.
constexpr double same_length_m = 0.001;
constexpr double node_spacing_m = min_section_m - same_length_m;

std::optional<double> mean_of(const HazardField& field, Integral integral, double length_m) {
  if (field.profiles.empty()) return field.fallback;
  if (field.fallback) return (integral.sum + *field.fallback * std::max(0.0, length_m - integral.covered_m)) / length_m;
  if (integral.covered_m < std::min(same_length_m, length_m / 2)) return std::nullopt;
  return integral.sum / integral.covered_m;
}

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

  Reached here{.totals = advance(before.totals, step, edge.length_m()),
               .cable = changes_.cable(model_.plant, cable),
               .flags = model_.plant.cables[cable].flags};
  if (edge.zone) {
    here.cable.environment = *edge.zone;
    here.flags.clear(Flag::assumed_environment);
  }
  if (!first && !before.cable.shield_ohm_km && here.cable.shield_ohm_km) {
    here.cable.shield_ohm_km.reset();
    here.flags.set(Flag::shield_gap);
  }
  here.flags.set(Flag::loop, step.vertex == no_index);
  here.flags.set(Flag::ambiguous_route, step.ambiguous);
  here.flags |= before.flags;

  Sites sites = sites_at(area_.steps[step.parent].vertex, no_index);
  here.flags |= sites.flags;
  if (first && !sites.start_equipment) {
    const auto& equipment_kv = model_.criteria.exchange_withstand_kv;
    if (equipment_kv) sites.fittings.absorb({.withstand_kv = *equipment_kv});
    here.flags.set(Flag::no_start_equipment, !equipment_kv);
  }
  if (first || sites.any || here.cable != before.cable) {
    sites.fittings.absorb({.withstand_kv = here.cable.withstand_kv});
    if (!first) sites.fittings.absorb({.withstand_kv = before.cable.withstand_kv});
    if (first && before.flags.has(Flag::assumed_exchange) && !sites.fittings.earth_ohm) sites.fittings.earth_ohm = 0;
    add_mark(step.depth - 1, here.cable, sites.fittings);
  }
  reached_.push_back(here);
}

void Sectioner::add_mark(Index depth, const CableKind& after, const Fittings& own) {
  const std::size_t mark = marks_.size();
  marks_.push_back({.depth = depth, .after = after, .own = own, .gathered = own});
  if (mark == 0) {
    openings_.push_back({.mark = 0});
  } else if (const std::size_t last = openings_.back().mark; mark_m(mark) - mark_m(last) >= node_spacing_m) {
    openings_.push_back({.mark = mark, .section_before = main_cable(last, mark, mark_m(mark))});
  } else {
    marks_[mark].gathered.absorb(marks_[mark - 1].gathered);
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

Sectioner::Totals Sectioner::advance(const Totals& from, const Step& step, double length_m) const {
  const Edge& edge = model_.network.edges[step.edge];
  const double start_m = step.forward ? edge.from_m : edge.to_m;
  const double end_m = step.forward ? start_m + length_m : start_m - length_m;
  const Plant& plant = model_.plant;
  return {.chainage_m = from.chainage_m + length_m,
          .flash_density = from.flash_density + plant.flash_density.profiles.integrate(edge.strand, start_m, end_m),
          .resistivity = from.resistivity + plant.resistivity.profiles.integrate(edge.strand, start_m, end_m)};
}

Sectioner::Totals Sectioner::totals_at(double chainage_m) const {
  const auto after = std::partition_point(reached_.begin() + 1, reached_.end() - 1,
                                          [&](const Reached& r) { return r.totals.chainage_m < chainage_m; });
  const Totals& before = std::prev(after)->totals;
  const Step& step = area_.steps[path_[static_cast<std::size_t>(after - reached_.begin())]];
  return advance(before, step, chainage_m - before.chainage_m);
}

void Sectioner::add_section(SectionedLine& line, const CableKind& cable, Index from_depth, Index to_depth,
                            const Fittings& end) const {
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
         .resistivity_ohm_m = mean_of(model_.plant.resistivity, to.resistivity - from.resistivity, piece_m)});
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

void Sectioner::add_hazard(SectionedLine& line) const {
  const Totals& totals = reached_.back().totals;
  line.flash_density = line_mean(model_.plant.flash_density, totals.flash_density, totals.chainage_m, line.flags);
  line.resistivity_ohm_m = line_mean(model_.plant.resistivity, totals.resistivity, totals.chainage_m, line.flags);
}

SectionedLine Sectioner::line(const Ending& ending) {
  walk_to(
      area_, path_, ending.step, [this](std::size_t depth) { pop(depth); }, [this](Index step) { push(step); });
  const Reached& end = reached_.back();
  const double end_m = end.totals.chainage_m;
  Sites sites = sites_at(area_.steps[ending.step].vertex, ending.site);
  equip_end(ending, sites);

  std::size_t last = openings_.size() - 1;
  while (last > 0 && end_m - mark_m(openings_[last].mark) < node_spacing_m) --last;

  // Each mark after the last node joins the nearer of that node and the line's end.
  const std::size_t last_mark = openings_[last].mark;
  Fittings last_node = marks_[last_mark].own;
  Fittings end_node = sites.fittings;
  end_node.absorb({.withstand_kv = end.cable.withstand_kv});
  for (std::size_t mark = last_mark + 1; mark < marks_.size(); ++mark) {
    const bool upstream = mark_m(mark) - mark_m(last_mark) <= end_m - mark_m(mark) + same_length_m;
    (upstream ? last_node : end_node).absorb(marks_[mark].own);
  }
  const auto fittings = [&](std::size_t node) {
    return node == last ? last_node : marks_[openings_[node + 1].mark - 1].gathered;
  };
  const auto depth = [&](std::size_t node) { return marks_[openings_[node].mark].depth; };

  SectionedLine line{.total_risk = sites.tolerable_risk.value_or(model_.criteria.tolerable_risk),
                     .direct_risk = sites.direct_risk.value_or(model_.criteria.direct_risk),
                     .flags = end.flags};
  line.nodes.reserve(last + 2);
  line.sections.reserve(last + 1);
  line.nodes.push_back({.fittings = fittings(0), .step = path_.front()});
  for (std::size_t node = 1; node <= last; ++node) {
    add_section(line, openings_[node].section_before, depth(node - 1), depth(node), fittings(node));
  }
  add_section(line, main_cable(last_mark, marks_.size(), end_m), depth(last), area_.steps[ending.step].depth, end_node);
  line.flags |= sites.flags;
  line.flags.set(Flag::short_line, end_m < node_spacing_m);
  add_hazard(line);
  return line;
}

}  // namespace surgeline
