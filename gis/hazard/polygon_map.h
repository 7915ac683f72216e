#pragma once

#include <deque>
#include <vector>

#include "gis/io/geos.h"

namespace surgeline {

/// Polygons with an index, for finding those at a point or along a segment. Not for use by two threads at once.
class PolygonMap {
 public:
  /// Adds a polygon from its rings, each outer one before its `holes`. Its parts may overlap.
  /// Polygons are numbered from 0 as they are added. All are added before the first question is asked.
  void add(const std::vector<Polyline>& rings, const std::vector<bool>& holes);

  [[nodiscard]] const Box& extent() const { return extent_; }

  /// The polygons that contain or touch a point, in their order.
  [[nodiscard]] std::vector<Index> at(Point point) const;

  /// The shares of the way from `a` to `b` at which the segment meets any boundary, rising, and then 1.
  [[nodiscard]] std::vector<double> crossings(Point a, Point b) const;

 private:
  struct Ring {
    Index polygon = 0;
    Index part = 0;
    Geos::Geometry area;
    Geos::Owned<const GEOSPreparedGeometry> prepared;
  };
  struct Side {
    Point from;
    Point to;
  };

  Geos geos_;
  std::deque<Ring> rings_;
  std::deque<Side> sides_;
  Geos::Owned<GEOSSTRtree> ring_tree_ = geos_.tree();
  Geos::Owned<GEOSSTRtree> side_tree_ = geos_.tree();
  Index count_ = 0;
  Box extent_;
};

}  // namespace surgeline
