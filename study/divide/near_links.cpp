#include "study/divide/near_links.h"

#include <bit>
#include <mutex>

#include "core/network/groups.h"
#include "gis/topology/gaps.h"

namespace surgeline {
namespace {

constexpr unsigned cell_bits = 14;
constexpr int cells_across = 1 << (tile_bits - cell_bits);
constexpr std::size_t tile_cells = std::size_t{cells_across} * cells_across;
/// No real map has this many pieces in 150 m. They are linked untested, which would take their square.
constexpr std::size_t crowded_cell = 5000;

/// From the corner of its tile.
Point within(const SketchPiece& piece, Dot dot) {
  return {static_cast<double>(static_cast<std::int32_t>(dot.x - piece.tile.x)),
          static_cast<double>(static_cast<std::int32_t>(dot.y - piece.tile.y))};
}

bool is_inside(const SketchPiece& piece, Dot dot) {
  return ((dot.x - piece.tile.x) | (dot.y - piece.tile.y)) >> tile_bits == 0;
}

/// In units, with room for their rounding and for the plane's changing scale.
double generous(const SketchPiece& piece, double metres) { return 1.002 * (metres + 0.01) * piece.units_a_metre + 4; }

/// The pieces of cable in a tile, by cell. Those in its margin count as in the cells at its edge.
class TileGrid {
 public:
  template <class Wanted>
  TileGrid(std::span<const SketchPiece> all, Wanted wanted)
      : all_(all), pieces_(tile_cells, [&](auto add) {
          for (Index i = 0; i < all.size(); ++i) {
            if (all[i].is(SketchPiece::site) || !wanted(all[i])) continue;
            cells_near(within(all[i], all[i].from), within(all[i], all[i].to), 0, [&](Index cell) { add(cell, i); });
          }
        }) {}

  template <class Visit>
  static void cells_near(Point a, Point b, double reach, Visit visit) {
    const auto cell = [](double at) {
      return static_cast<int>(std::clamp(at / (1U << cell_bits), 0.0, cells_across - 1.0));
    };
    const int east = cell(std::max(a.x, b.x) + reach);
    const int north = cell(std::max(a.y, b.y) + reach);
    for (int row = cell(std::min(a.y, b.y) - reach); row <= north; ++row) {
      for (int column = cell(std::min(a.x, b.x) - reach); column <= east; ++column)
        visit(static_cast<Index>(row * cells_across + column));
    }
  }

  [[nodiscard]] std::span<const Index> in(Index cell) const { return pieces_[cell]; }

  /// For each cell whose pieces all have one owner, a feature of theirs; otherwise `no_index`.
  template <class Owner>
  [[nodiscard]] std::vector<Index> sole_features(Owner owner) const {
    std::vector<Index> sole(tile_cells, no_index);
    for (Index cell = 0; cell < tile_cells; ++cell) {
      const auto own = in(cell);
      if (own.empty()) continue;
      const Index first = owner(all_[own[0]].feature);
      if (std::all_of(own.begin(), own.end(), [&](Index i) { return owner(all_[i].feature) == first; }))
        sole[cell] = all_[own[0]].feature;
    }
    return sole;
  }

 private:
  std::span<const SketchPiece> all_;
  Groups pieces_;
};

class TileLinker {
 public:
  TileLinker(std::span<const SketchPiece> all, const Snapping& snapping, Links& links)
      : all_(all),
        snapping_(snapping),
        links_(links),
        grid_(all, [](const SketchPiece& each) { return each.is(SketchPiece::copper); }) {}

  void run(bool has_exchanges) {
    link_equal_ends();
    for (Index cell = 0; cell < tile_cells; ++cell) {
      for (const Index i : grid_.in(cell).size() > crowded_cell ? grid_.in(cell) : std::span<const Index>())
        links_.join(all_[i].feature, all_[grid_.in(cell)[0]].feature);
    }
    sole_ = grid_.sole_features([this](Index feature) { return links_.find(feature); });
    for (const SketchPiece& piece : all_) {
      if (piece.is(SketchPiece::site)) link_site(piece);
      if (!piece.is(SketchPiece::copper)) continue;
      if (piece.is(SketchPiece::starts_strand)) link_end(piece, piece.from);
      if (piece.is(SketchPiece::ends_strand)) link_end(piece, piece.to);
      if (!has_exchanges) link_passing(piece);
    }
  }

 private:
  /// This settles nearly all of a tidy map, so that few cells need a closer look.
  void link_equal_ends() {
    std::vector<std::pair<std::uint64_t, Index>> table(std::bit_ceil(4 * all_.size()), {0, no_index});
    const auto note = [&](Dot dot, Index feature) {
      const auto key = std::bit_cast<std::uint64_t>(dot);
      std::size_t at = (key * 0x9e3779b97f4a7c15U) >> 32U;
      while (table[at &= table.size() - 1].second != no_index && table[at].first != key) ++at;
      table[at].second == no_index ? void(table[at] = {key, feature}) : links_.join(table[at].second, feature);
    };
    for (const SketchPiece& piece : all_) {
      if (!piece.is(SketchPiece::copper) || piece.is(SketchPiece::wired)) continue;
      if (piece.is(SketchPiece::starts_strand)) note(piece.from, piece.feature);
      if (piece.is(SketchPiece::ends_strand)) note(piece.to, piece.feature);
    }
  }

  /// Visits the pieces that may be in reach and are not yet linked to this one.
  template <class Visit>
  void strangers_near(const SketchPiece& piece, Point a, Point b, double reach, Visit visit) {
    TileGrid::cells_near(a, b, reach, [&](Index cell) {
      if (sole_[cell] != no_index && links_.find(sole_[cell]) == links_.find(piece.feature)) return;
      for (const Index i : grid_.in(cell)) {
        if (links_.find(all_[i].feature) != links_.find(piece.feature)) visit(all_[i]);
      }
    });
  }

  static double distance_to(const SketchPiece& other, Point point) {
    return std::sqrt(nearest_on_segment(within(other, other.from), within(other, other.to), point).second);
  }

  void link_end(const SketchPiece& piece, Dot end) {
    if (!is_inside(piece, end)) return;
    const Point at = within(piece, end);
    const double reach = generous(piece, snapping_.cable_m);
    strangers_near(piece, at, at, reach, [&](const SketchPiece& other) {
      if (!(piece.is(SketchPiece::wired) && other.is(SketchPiece::wired)) && distance_to(other, at) <= reach)
        links_.join(piece.feature, other.feature);
    });
  }

  void link_passing(const SketchPiece& piece) {
    const Point a = within(piece, piece.from);
    const Point b = within(piece, piece.to);
    const double reach = generous(piece, near_part_m(snapping_));
    strangers_near(piece, a, b, reach, [&](const SketchPiece& other) {
      if (nearest_between(a, b, within(other, other.from), within(other, other.to)).second <= reach * reach)
        links_.join(piece.feature, other.feature);
    });
  }

  /// Fills `found_`, and returns the distances to the nearest end and to the nearest point.
  std::pair<double, double> search(Point at, double reach) {
    found_.clear();
    std::pair<double, double> nearest(INFINITY, INFINITY);
    TileGrid::cells_near(at, at, reach, [&](Index cell) {
      for (const Index i : grid_.in(cell)) {
        const SketchPiece& other = all_[i];
        const Point a = within(other, other.from);
        const Point b = within(other, other.to);
        const double squared = nearest_on_segment(a, b, at).second;
        if (squared > reach * reach) continue;
        const auto to_end = [&](SketchPiece::Trait trait, Point end) {
          return other.is(trait) ? std::sqrt(nearest_on_segment(end, end, at).second) : INFINITY;
        };
        const Found& added = found_.emplace_back(
            Found{other.feature, std::min(to_end(SketchPiece::starts_strand, a), to_end(SketchPiece::ends_strand, b)),
                  std::sqrt(squared)});
        nearest = {std::min(nearest.first, added.to_end), std::min(nearest.second, added.to_foot)};
      }
    });
    return nearest;
  }

  /// A point takes the nearest end, or else the nearest place, or one on the same pole. A building is first moved to
  /// some point of itself.
  void link_site(const SketchPiece& site) {
    const bool building = site.is(SketchPiece::building);
    if (!building && links_.is_seated(site.feature)) return;
    const Point at = within(site, site.from);
    const double radius = site.to.x;
    const double same_pole = generous(site, snapping_.cable_m);
    const double close = generous(site, building ? std::max(snapping_.site_m, snapping_.cable_m) : snapping_.site_m);
    const double farthest = std::max(close, generous(site, snapping_.drop_m)) + radius;
    auto [to_end, to_foot] = search(at, building ? farthest : close);
    if (!building && generous(site, 0) + 1.005 * to_foot < snapping_.site_m * site.units_a_metre) {
      links_.seat(site.feature);
    } else if (!building && site.is(SketchPiece::may_subscribe)) {
      std::tie(to_end, to_foot) = search(at, farthest);
    }
    const double reach = site.is(SketchPiece::wide) ? farthest
                         : building                 ? std::max(close + radius, to_foot + 2 * radius + same_pole)
                                                    : to_foot + same_pole;
    for (const Found& each : found_) {
      if (each.to_foot <= reach || (each.to_end <= close && each.to_end <= to_end + same_pole))
        links_.join(site.feature, each.feature);
    }
  }

  struct Found {
    Index feature = 0;
    double to_end = 0;
    double to_foot = 0;
  };

  std::span<const SketchPiece> all_;
  Snapping snapping_;
  Links& links_;
  TileGrid grid_;
  std::vector<Index> sole_;
  std::vector<Found> found_;
};

}  // namespace

void link_by_position(const Sketch& sketch, const Snapping& snapping, bool has_exchanges, Links& links,
                      const Feedback& feedback) {
  for (const Index feature : sketch.polar()) links.join(feature, sketch.polar().front());
  sketch.for_each_tile([&](std::span<const SketchPiece> tile) {
    feedback.throw_if_cancelled();
    TileLinker(tile, snapping, links).run(has_exchanges);
  });
}

void find_guests(const Sketch& sketch, const Snapping& snapping, bool for_joints, const std::vector<Index>& batch_of,
                 Links& links, std::vector<Guest>& guests) {
  if (!for_joints && !sketch.has_left_out()) return;
  std::mutex adding;
  sketch.for_each_tile([&](std::span<const SketchPiece> tile) {
    const auto batch = [&](Index feature) { return batch_of[feature]; };
    if (std::ranges::all_of(tile,
                            [&](const SketchPiece& each) { return batch(each.feature) == batch(tile[0].feature); }))
      return;
    const TileGrid grid(tile, [&](const SketchPiece& each) { return for_joints || !each.is(SketchPiece::copper); });
    std::map<std::pair<Index, Index>, Index> hosts;  // by cable and batch
    for (const SketchPiece& host : tile) {
      const bool is_site = host.is(SketchPiece::site);
      if (is_site ? !host.is(SketchPiece::remote) && links.is_seated(host.feature)
                  : !for_joints || !host.is(SketchPiece::takes_joints))
        continue;
      const Point a = within(host, host.from);
      const Point b = is_site ? a : within(host, host.to);
      const double reach = generous(host, std::max(snapping.site_m, snapping.cable_m) + 1) + (is_site ? host.to.x : 0);
      TileGrid::cells_near(a, b, reach, [&](Index cell) {
        for (const Index i : grid.in(cell)) {
          const SketchPiece& other = tile[i];
          if (other.is(SketchPiece::copper) != is_site && batch(other.feature) != batch(host.feature) &&
              nearest_between(a, b, within(other, other.from), within(other, other.to)).second <= reach * reach)
            hosts.try_emplace({other.feature, batch(host.feature)}, host.feature);
        }
      });
    }
    const std::scoped_lock lock(adding);
    for (const auto& [key, host] : hosts) guests.push_back({key.first, host});
  });
}

}  // namespace surgeline
