#include "study/divide/sketch.h"

#include <tbb/parallel_for.h>

#include <bit>
#include <numbers>
#include <unordered_map>

#include "core/network/sectioner.h"
#include "gis/io/limits.h"
#include "gis/topology/gaps.h"
#include "gis/topology/placeholders.h"
#include "platform/packing.h"

namespace surgeline {
namespace {

constexpr double units_a_radian = 0x1p31 / std::numbers::pi;
constexpr std::size_t sketch_bins = 1024;
/// A building of up to this radius stays within the margin of its tile.
constexpr double house_m = 40;
/// About 88° of latitude.
constexpr double polar_y = 4;
constexpr double longest_piece = 0x1p17 / units_a_radian;

float scale_at(Point point) { return static_cast<float>(units_a_radian / metres_per_unit(point)); }

bool is_wired(const CableRecord& record) {
  const auto& [from, to] = record.nodes;
  return !from.empty() && !to.empty() && from != to && record.end_strand == record.first_strand + 1 &&
         !may_be_placeholder(from) && !may_be_placeholder(to);
}

}  // namespace

Dot dot_at(Point on_plane) {
  const auto whole = [](double angle) {
    return static_cast<std::uint32_t>(static_cast<std::int64_t>(angle * units_a_radian));
  };
  return {whole(on_plane.x), whole(on_plane.y)};
}

Sketch::Sketch(Spool& spool, const Snapping& snapping)
    : bins_(spool),
      margin_m_(std::max({snapping.site_m, snapping.drop_m, near_part_m(snapping)}) + 2 * snapping.cable_m + house_m) {}

bool Sketch::is_too_polar(Point point, Index feature) {
  if (std::abs(point.y) > polar_y - 0.2 && (polar_.empty() || polar_.back() != feature)) polar_.push_back(feature);
  return std::abs(point.y) > polar_y;
}

void Sketch::file(SketchPiece piece, Dot to, double margin_m) {
  const auto margin = static_cast<std::int64_t>(1.02 * (margin_m + 2) * piece.units_a_metre);
  const auto tiles = [margin](std::uint32_t a, std::uint32_t b) {
    const std::int64_t end = std::int64_t{a} + static_cast<std::int32_t>(b - a);
    return std::pair((std::min<std::int64_t>(a, end) - margin) >> tile_bits,
                     (std::max<std::int64_t>(a, end) + margin) >> tile_bits);
  };
  const auto [west, east] = tiles(piece.from.x, to.x);
  const auto [south, north] = tiles(piece.from.y, to.y);
  for (std::int64_t column = west; column <= east; ++column) {
    for (std::int64_t row = south; row <= north; ++row) {
      piece.tile = {static_cast<std::uint32_t>(column) << tile_bits, static_cast<std::uint32_t>(row) << tile_bits};
      const std::size_t bin = ((piece.tile.x >> tile_bits) * 37 + (piece.tile.y >> tile_bits)) % sketch_bins;
      bins_.add(bin, {reinterpret_cast<const char*>(&piece), sizeof piece});
    }
  }
}

void Sketch::add_segment(Point from, Point to, SketchPiece piece) {
  if (std::abs(to.x - from.x) > std::numbers::pi) to.x += std::copysign(2 * std::numbers::pi, from.x - to.x);
  const auto count = 1 + static_cast<int>(std::max(std::abs(to.x - from.x), std::abs(to.y - from.y)) / longest_piece);
  const std::uint32_t traits = piece.traits;
  for (int i = 0; i < count; ++i) {
    const Point start = between(from, to, static_cast<double>(i) / count);
    if (is_too_polar(start, piece.feature)) continue;
    piece.traits =
        traits & ~(i > 0 ? SketchPiece::starts_strand : 0U) & ~(i + 1 < count ? SketchPiece::ends_strand : 0U);
    piece.from = dot_at(start);
    piece.to = dot_at(between(from, to, static_cast<double>(i + 1) / count));
    piece.units_a_metre = scale_at(start);
    file(piece, piece.to, margin_m_);
  }
}

void Sketch::add(const CableRecord& record, Index feature) {
  has_left_out_ = has_left_out_ || record.cable.left_out();
  const std::uint32_t kind =
      (record.is_copper() ? SketchPiece::copper : 0U) | (is_wired(record) ? SketchPiece::wired : 0U);
  for (Index strand = record.first_strand; strand < record.end_strand; ++strand) {
    const auto points = record.on_plane(strand);
    const bool takes_joints = record.is_copper() && record.survey->routes.length_m(strand) >= 2 * min_section_m;
    for (std::size_t i = 1; i < points.size(); ++i) {
      add_segment(points[i - 1], points[i],
                  {.feature = feature,
                   .traits = kind | (takes_joints ? SketchPiece::takes_joints : 0U) |
                             (i == 1 ? SketchPiece::starts_strand : 0U) |
                             (i + 1 == points.size() ? SketchPiece::ends_strand : 0U)});
    }
  }
}

void Sketch::add(const SiteRecord& record, Index feature, bool may_start) {
  const Site& site = record.site;
  if (record.unplaced || !(site.in_service() || may_start) || is_too_polar(record.on_plane, feature)) return;
  double radius_m = 0;
  for (const auto& ring : record.outline.rings) {
    for (const Outline::Corner& corner : ring) radius_m = std::max(radius_m, apart_m(record.on_plane, corner.on_plane));
  }
  const bool wide = radius_m > house_m;
  SketchPiece mark{
      .feature = feature,
      .traits = SketchPiece::site |
                (site.kind == SiteKind::subscriber || record.unknown_kind ? SketchPiece::may_subscribe : 0U) |
                (site.kind == SiteKind::remote ? SketchPiece::remote : 0U) |
                (record.outline.rings.empty() ? 0U : SketchPiece::building) | (wide ? SketchPiece::wide : 0U),
      .from = dot_at(record.on_plane),
      .units_a_metre = scale_at(record.on_plane)};
  mark.to.x = static_cast<std::uint32_t>(std::ceil(std::min(radius_m, limits::building_m) * mark.units_a_metre));
  file(mark, mark.from, wide ? std::min(radius_m, limits::building_m) : -2);
}

void Sketch::for_each_tile(const std::function<void(std::span<const SketchPiece>)>& visit) const {
  tbb::parallel_for(std::size_t{0}, bins_.size(), [&](std::size_t bin) {
    std::unordered_map<std::uint64_t, std::vector<SketchPiece>> tiles;
    bins_.read(bin, [&](std::string_view bytes) {
      for (SketchPiece piece; !bytes.empty();) {
        unpack(bytes, piece);
        tiles[std::bit_cast<std::uint64_t>(piece.tile)].push_back(piece);
      }
    });
    for (const auto& tile : tiles) visit(tile.second);
  });
}

}  // namespace surgeline
