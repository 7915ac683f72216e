#pragma once

#include <geos_c.h>

#include <memory>
#include <span>

#include "core/network/point.h"

namespace surgeline {

/// A GEOS context. Each thread needs its own, and it must outlive what it owns.
class Geos {
 public:
  template <class T>
  struct Deleter {
    GEOSContextHandle_t handle = nullptr;
    void (*destroy)(GEOSContextHandle_t, T*) = nullptr;
    void operator()(T* object) const { destroy(handle, object); }
  };
  template <class T>
  using Owned = std::unique_ptr<T, Deleter<T>>;
  using Geometry = Owned<GEOSGeometry>;

  [[nodiscard]] GEOSContextHandle_t get() const { return handle_.get(); }

  [[nodiscard]] Geometry own(GEOSGeometry* geometry) const { return {geometry, {get(), &GEOSGeom_destroy_r}}; }

  [[nodiscard]] Geometry line(std::span<const Point> points) const {
    static_assert(sizeof(Point) == 2 * sizeof(double));
    return own(GEOSGeom_createLineString_r(
        get(), GEOSCoordSeq_copyFromBuffer_r(get(), &points.front().x, static_cast<unsigned>(points.size()), 0, 0)));
  }

  /// A geometry with that envelope, which is all that an index looks at.
  [[nodiscard]] Geometry diagonal(const Box& box) const { return line(std::array{box.low, box.high}); }

  [[nodiscard]] Owned<GEOSSTRtree> tree() const {
    return {GEOSSTRtree_create_r(get(), 10), {get(), &GEOSSTRtree_destroy_r}};
  }

  /// Calls `visit(item)` for each item of the tree whose envelope meets the geometry's.
  template <class Item, class Visit>
  void query(GEOSSTRtree* tree, const Geometry& around, Visit visit) const {
    const auto call = [](void* item, void* data) { (*static_cast<Visit*>(data))(*static_cast<const Item*>(item)); };
    GEOSSTRtree_query_r(get(), tree, around.get(), call, &visit);
  }

 private:
  std::unique_ptr<GEOSContextHandle_HS, decltype(&GEOS_finish_r)> handle_{GEOS_init_r(), &GEOS_finish_r};
};

}  // namespace surgeline
