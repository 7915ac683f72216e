#include "ui/setup/exchange_picker.h"

#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include <QAbstractButton>

#include "ui/map/marks.h"

namespace surgeline::ui {
namespace {

std::optional<Point> on_cable(const QList<QgsVectorLayer*>& layers, const QgsCoordinateReferenceSystem& crs,
                              Point click, double reach) {
  const QgsGeometry at = to_geometry(click);
  std::optional<std::tuple<bool, double, Point>> best;  // ends come first
  const auto offer = [&](bool is_interior, const QgsPoint& point) {
    const std::tuple found(is_interior, point.distance(click.x, click.y), Point{point.x(), point.y()});
    if (std::get<double>(found) <= reach && (!best || found < *best)) best = found;
  };
  for (QgsVectorLayer* layer : layers) {
    QgsFeatureRequest request;
    request.setDestinationCrs(crs, QgsProject::instance()->transformContext())
        .setFilterRect(at.boundingBox().buffered(reach))
        .setNoAttributes();
    QgsFeature feature;
    for (QgsFeatureIterator features = layer->getFeatures(request); features.nextFeature(feature);) {
      const QgsGeometry cable = feature.geometry();
      if (cable.isEmpty()) continue;
      offer(false, cable.vertexAt(0));
      offer(false, cable.vertexAt(cable.constGet()->nCoordinates() - 1));
      offer(true, cable.nearestPoint(at).vertexAt(0));
    }
  }
  return best ? std::optional(std::get<Point>(*best)) : std::nullopt;
}

}  // namespace

void pick_exchanges(Workbench& bench, QAbstractButton& button, std::function<QList<QgsVectorLayer*>()> cables,
                    std::function<void(const std::string&)> placed) {
  const auto crs = [&bench] { return bench.cables_crs(); };
  new MapPicker(bench.canvas(), button, crs,
                [&bench, &button, cables = std::move(cables), placed = std::move(placed)](Point click, double reach) {
                  const QgsCoordinateReferenceSystem own = bench.cables_crs();
                  if (!own.isValid()) return;
                  const auto place = on_cable(cables(), own, click, reach);
                  if (!place)
                    return emit bench.jobs().informed(
                        QObject::tr("No cable is there. Click on the cable where the exchange is."));
                  const int digits = own.isGeographic() ? 8 : 3;
                  placed(fmt::format("{:.{}f},{:.{}f}", place->x, digits, place->y, digits));
                  button.setChecked(false);
                });
}

}  // namespace surgeline::ui
