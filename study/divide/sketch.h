#pragma once

#include "gis/plant/records.h"
#include "gis/topology/drawing.h"
#include "platform/spool.h"
#include "study/divide/links.h"

namespace surgeline {

/// A point of the plane in whole units, of which 2³² go round the earth: under a centimetre each. They wrap, so the
/// antimeridian is no edge.
struct Dot {
  std::uint32_t x = 0;
  std::uint32_t y = 0;
};

[[nodiscard]] Dot dot_at(Point on_plane);

/// A tile is 2¹⁹ units wide, which is 4.9 km at the equator.
inline constexpr unsigned tile_bits = 19;

/// A straight piece of a cable, or a site.
struct SketchPiece {
  enum Trait : std::uint32_t {
    site = 1U << 0U,
    copper = 1U << 1U,
    starts_strand = 1U << 2U,
    ends_strand = 1U << 3U,
    wired = 1U << 4U,  ///< Its cable states both ends, and so joins no other such cable by position.
    takes_joints = 1U << 5U,
    may_subscribe = 1U << 6U,
    remote = 1U << 7U,
    building = 1U << 8U,
    wide = 1U << 9U,  ///< A building that reaches beyond the margin of its tile, and so is in every tile around.
  };

  Dot tile;  ///< The corner of the one that this copy is in.
  Index feature = 0;
  std::uint32_t traits = 0;
  Dot from;
  Dot to;  ///< For a site, `x` is its radius.
  float units_a_metre = 0;

  [[nodiscard]] bool is(Trait trait) const { return (traits & trait) != 0; }
};

/// Where the plant is, and no more, sorted into tiles on a spool. A tile has all the pieces that anything in it can
/// reach.
class Sketch {
 public:
  /// The spool must outlive it.
  Sketch(Spool& spool, const Snapping& snapping);

  void add(const CableRecord& record, Index feature);
  /// `may_start`: the planner may yet name it as an exchange.
  void add(const SiteRecord& record, Index feature, bool may_start);
  void finish() { bins_.flush(); }

  /// Calls `visit` for each tile, on all threads.
  void for_each_tile(const std::function<void(std::span<const SketchPiece>)>& visit) const;

  /// Features so near a pole that the plane has no useful scale. They are in no tile, or not wholly.
  [[nodiscard]] const std::vector<Index>& polar() const { return polar_; }
  [[nodiscard]] bool has_left_out() const { return has_left_out_; }

 private:
  void add_segment(Point from, Point to, SketchPiece piece);
  void file(SketchPiece piece, Dot to, double margin_m);
  bool is_too_polar(Point point, Index feature);

  Bins bins_;
  double margin_m_;
  std::vector<Index> polar_;
  bool has_left_out_ = false;
};

}  // namespace surgeline
