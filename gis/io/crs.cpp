#include "gis/io/crs.h"

#include <ogr_spatialref.h>
#include <tbb/enumerable_thread_specific.h>

#include <cmath>
#include <mutex>
#include <numbers>

#include "core/error.h"
#include "gis/io/gdal.h"

namespace surgeline {

Crs::Crs(const OGRSpatialReference& reference)
    : reference_(reference.Clone(), [](OGRSpatialReference* r) { r->Release(); }) {
  if (reference_->IsCompound() != 0) reference_->StripVertical();
  reference_->SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
}

Crs Crs::parse(const std::string& definition) {
  const GdalErrors quiet;
  const bool bare_code = !definition.empty() && definition.find_first_not_of("0123456789") == std::string::npos;
  const std::array<const char*, 2> offline{"ALLOW_NETWORK_ACCESS=NO", nullptr};
  OGRSpatialReference reference;
  if (reference.SetFromUserInput((bare_code ? "EPSG:" + definition : definition).c_str(), offline.data()) ==
      OGRERR_NONE) {
    if (const auto crs = of(&reference)) return *crs;
  }
  throw InputError("\"{}\" is not a known geographic or projected CRS. Give a code such as EPSG:2154.", definition);
}

std::optional<Crs> Crs::of(const OGRSpatialReference* reference) {
  if (reference == nullptr || (reference->IsGeographic() == 0 && reference->IsProjected() == 0)) return std::nullopt;
  const Crs crs(*reference);
  return crs.name().starts_with("Undefined") ? std::nullopt : std::optional(crs);
}

Crs Crs::geographic() const {
  OGRSpatialReference angles;
  angles.CopyGeogCSFrom(ogr());
  if (std::abs(angles.GetAngularUnits() - std::numbers::pi / 180) > 1e-9) {
    angles.SetAngularUnits(SRS_UA_DEGREE, std::numbers::pi / 180);
  }
  return Crs(angles);
}

std::optional<double> Crs::full_turn() const {
  if (reference_->IsGeographic() == 0) return std::nullopt;
  return std::round(2e6 * std::numbers::pi / reference_->GetAngularUnits()) / 1e6;
}

geod_geodesic Crs::ellipsoid() const {
  const double inverse_flattening = reference_->GetInvFlattening();
  geod_geodesic ellipsoid{};
  geod_init(&ellipsoid, reference_->GetSemiMajor(), inverse_flattening == 0 ? 0 : 1 / inverse_flattening);
  return ellipsoid;
}

std::string Crs::name() const { return reference_->GetName() != nullptr ? reference_->GetName() : "unnamed"; }

std::string Crs::wkt() const {
  char* text = nullptr;
  const std::array<const char*, 2> format{"FORMAT=WKT2_2019", nullptr};
  reference_->exportToWkt(&text, format.data());
  const std::unique_ptr<char, decltype(&VSIFree)> owner(text, &VSIFree);
  return text != nullptr ? text : "";
}

struct Transform::PerThread {
  struct Worker {
    std::unique_ptr<OGRCoordinateTransformation> transformation;
    std::vector<double> x, y;
    std::vector<int> succeeded;
  };

  std::unique_ptr<OGRCoordinateTransformation> prototype;
  std::mutex cloning;
  tbb::enumerable_thread_specific<Worker> workers;
};

Transform::Transform(const Crs& from, const Crs& to) {
  if (from.ogr()->IsSame(to.ogr()) != 0) return;
  const GdalErrors errors;
  per_thread_ = std::make_shared<PerThread>();
  per_thread_->prototype.reset(OGRCreateCoordinateTransformation(from.ogr(), to.ogr()));
  if (!per_thread_->prototype) {
    throw InputError("There is no transformation from {} to {} ({}). Reproject one of the inputs.", from.name(),
                     to.name(), errors.message());
  }
}

bool Transform::apply(std::span<Point> points) const {
  const auto finite = [](Point p) { return std::isfinite(p.x) && std::isfinite(p.y); };
  if (per_thread_) {
    PerThread::Worker& worker = per_thread_->workers.local();
    if (!worker.transformation) {
      const std::scoped_lock lock(per_thread_->cloning);
      worker.transformation.reset(per_thread_->prototype->Clone());
      worker.transformation->SetEmitErrors(false);
    }
    worker.x.resize(points.size());
    worker.y.resize(points.size());
    worker.succeeded.assign(points.size(), 0);
    for (std::size_t i = 0; i < points.size(); ++i)
      std::tie(worker.x[i], worker.y[i]) = std::tie(points[i].x, points[i].y);
    const GdalErrors quiet;
    worker.transformation->Transform(static_cast<int>(points.size()), worker.x.data(), worker.y.data(), nullptr,
                                     worker.succeeded.data());
    for (std::size_t i = 0; i < points.size(); ++i) {
      points[i] = worker.succeeded[i] != 0 ? Point{worker.x[i], worker.y[i]} : Point{HUGE_VAL, HUGE_VAL};
    }
  }
  return std::all_of(points.begin(), points.end(), finite);
}

double distance_m(const geod_geodesic& ellipsoid, Point a, Point b) {
  double length_m = 0;
  geod_inverse(&ellipsoid, a.y, a.x, b.y, b.x, &length_m, nullptr, nullptr);
  return length_m;
}

}  // namespace surgeline
