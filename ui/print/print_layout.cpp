#include "ui/print/print_layout.h"

#include <qgsfeedback.h>
#include <qgslayertree.h>
#include <qgslayoutatlas.h>
#include <qgslayoutexporter.h>
#include <qgslayoutitemlegend.h>
#include <qgslayoutitemmap.h>
#include <qgslayoutitemscalebar.h>
#include <qgslayoutmanager.h>
#include <qgslegendrenderer.h>
#include <qgsprintlayout.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include "core/error.h"
#include "ui/map/output_layers.h"
#include "ui/map/versions.h"

// After the versions, which keep Qt WebKit out of it.
#include <qgslayoutitemlabel.h>

namespace surgeline::ui {
namespace {

QFont font_of(int points, bool bold = false) { return {"Sans Serif", points, bold ? QFont::Bold : QFont::Normal}; }

/// The frame is in millimetres on a landscape A4 page.
template <class Item>
Item& add_item(QgsLayout& layout, const QString& id, const QRectF& frame) {
  Item* item = Item::create(&layout);
  item->setId(id);
  layout.addLayoutItem(item);
  item->attemptSetSceneRect(frame);
  return *item;
}

/// Users' text reaches a label only as the value of a field, which QGIS does not evaluate again.
void add_label(QgsLayout& layout, const QString& id, const QString& text, const QRectF& frame, const QFont& font) {
  auto& label = add_item<QgsLayoutItemLabel>(layout, id, frame);
  label.setText(text);
  set_font(label, font);
  label.setHAlign(Qt::AlignLeft);
}

void add_legend(QgsLayout& layout, QgsLayoutItemMap& map, const QList<QgsMapLayer*>& layers) {
  auto& legend = add_item<QgsLayoutItemLegend>(layout, "legend", {216, 88, 70, 92});
  legend.setLinkedMap(&map);
  legend.setAutoUpdateModel(false);
  legend.setBoxSpace(0);
  set_font(legend.rstyle(LegendPart::SymbolLabel), font_of(8));
  legend.setSymbolHeight(3);
  legend.rstyle(LegendPart::Symbol).setMargin(QgsLegendStyle::Top, 1);
  legend.setLegendFilterByMapEnabled(true);
  QgsLayerTree& shown = *legend.model()->rootGroup();
  shown.clear();
  for (QgsMapLayer* layer : layers) QgsLegendRenderer::setNodeLegendStyle(shown.addLayer(layer), LegendPart::Hidden);
  legend.adjustBoxSize();
}

void add_scale_bar(QgsLayout& layout, QgsLayoutItemMap& map) {
  auto& bar = add_item<QgsLayoutItemScaleBar>(layout, "scale", {214, 184, 60, 10});
  bar.setLinkedMap(&map);
  bar.setStyle("Line Ticks Up");
  bar.setUnits(kilometres);
  bar.setUnitLabel("km");
  bar.setNumberOfSegments(2);
  bar.setNumberOfSegmentsLeft(0);
  bar.setSegmentSizeMode(fit_width);
  bar.setMinimumBarWidth(25);
  bar.setMaximumBarWidth(58);
  bar.setHeight(2);
  bar.setLabelBarSpace(1);
  bar.setTextFormat(QgsTextFormat::fromQFont(font_of(9)));
}

}  // namespace

QList<QgsMapLayer*> base_map_of(const QgsProject& project) {
  const QgsLayerTree& root = *project.layerTreeRoot();
  QList<QgsMapLayer*> layers;
  for (QgsMapLayer* layer : root.layerOrder()) {
    QgsLayerTreeLayer* node = root.findLayer(layer);
    if (node != nullptr && node->isVisible() && !node->parent()->customProperty(output_group_key).isValid())
      layers.append(layer);
  }
  return layers;
}

void mark_print_layouts(QgsProject& project, const QString& pages, const QString& remark) {
  const QgsMapLayer* coverage = find_output_layer(project, pages, "pages");
  for (QgsPrintLayout* layout : project.layoutManager()->printLayouts()) {
    if (coverage == nullptr || layout->atlas()->coverageLayer() != coverage) continue;
    if (layout->itemById("remark") == nullptr && !remark.isEmpty())
      add_label(*layout, "remark", "", {10, 3, 277, 7}, font_of(14, true));
    if (auto* label = qobject_cast<QgsLayoutItemLabel*>(layout->itemById("remark"))) label->setText(remark.toUpper());
    // Its labels show a copy of the page's row, which a project that has just been opened does not have.
    const bool has_row = layout->reportContext().feature().isValid();
    if (QgsLayoutAtlas& atlas = *layout->atlas(); (remark.isEmpty() || !has_row) && atlas.updateFeatures() > 0)
      atlas.seekTo(std::clamp(atlas.currentFeatureNumber(), 0, atlas.count() - 1));
  }
}

QgsPrintLayout& add_print_layout(QgsProject& project, const QString& result, const QString& pages, const QString& name,
                                 const QList<QgsMapLayer*>& base_map) {
  const auto shown = [&](const QString& path, const char* layer) {
    if (find_output_layer(project, path, layer) == nullptr) show_output(project, path, {{layer, path == result}}, name);
    return find_output_layer(project, path, layer);
  };
  QList<QgsMapLayer*> layers{shown(result, "nodes"), shown(result, "lines"), shown(result, "cables")};
  // A result of an earlier release has no areas, and its cables show what its lines do.
  QgsMapLayer* areas = shown(result, "areas");
  areas != nullptr ? layers.append(areas) : layers.removeAt(1);
  auto* coverage = qobject_cast<QgsVectorLayer*>(shown(pages, "pages"));
  if (coverage == nullptr || layers.contains(nullptr))
    throw InputError("{}: QGIS cannot open it. Assess again.", result.toStdString());
  // One that is there already keeps the planner's changes, and shows the refreshed layers.
  for (QgsPrintLayout* existing : project.layoutManager()->printLayouts()) {
    if (existing->atlas()->coverageLayer() == coverage) return *existing;
  }

  auto* layout = new QgsPrintLayout(&project);
  QString unused = name;
  for (int n = 2; project.layoutManager()->layoutByName(unused) != nullptr; ++n)
    unused = QString("%1 (%2)").arg(name).arg(n);
  layout->setName(unused);
  project.layoutManager()->addLayout(layout);
  layout->initializeDefaults();
  layout->atlas()->setCoverageLayer(coverage);
  layout->atlas()->setHideCoverage(true);
  layout->atlas()->setPageNameExpression(R"("title")");
  layout->atlas()->setEnabled(true);

  auto& map = add_item<QgsLayoutItemMap>(*layout, "map", {10, 22, 200, 172});
  map.setCrs(coverage->crs());
  map.setLayers(layers + base_map);
  map.setKeepLayerSet(true);
  map.zoomToExtent(coverage->extent());
  map.setFrameEnabled(true);
  map.setAtlasDriven(true);
  map.setAtlasScalingMode(QgsLayoutItemMap::Auto);
  map.setAtlasMargin(0.05);
  add_label(*layout, "title", R"([% "title" %])", {10, 10, 277, 10}, font_of(17, true));
  add_label(*layout, "summary", R"([% "summary" %])", {216, 22, 71, 64}, font_of(9));
  add_label(*layout, "method",
            QObject::tr("ITU-T K.46, induced surges only. Page %1 of %2.")
                .arg("[% @atlas_featurenumber %]", "[% @atlas_totalfeatures %]"),
            {10, 196, 277, 6}, font_of(8));
  add_legend(*layout, map, layers);
  add_scale_bar(*layout, map);
  return *layout;
}

int export_atlas(QgsPrintLayout& layout, const QString& path, QgsFeedback* feedback) {
  QgsLayoutExporter::PdfExportSettings settings;
  settings.textRenderFormat = Qgis::TextRenderFormat::AlwaysText;
  settings.appendGeoreference = false;
  settings.exportMetadata = false;
  QString error;
  const auto status = QgsLayoutExporter::exportToPdf(layout.atlas(), path, settings, error, feedback);
  if (status == QgsLayoutExporter::Canceled) throw Cancelled();
  if (status != QgsLayoutExporter::Success)
    throw InputError("The PDF could not be written ({}). Check that the disk has room.", error.toStdString());
  return layout.atlas()->count();
}

}  // namespace surgeline::ui
