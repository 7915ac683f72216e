#include "ui/run/themes.h"

#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include "ui/map/output_layers.h"
#include "ui/map/text.h"

namespace surgeline::ui {
namespace {

constexpr const char* remark_key = "surgeline/remark";

bool is_of_file(const QgsMapLayer* layer, const QString& path) {
  return layer != nullptr && !path.isEmpty() && layer->source().section('|', 0, 0) == path;
}

bool is_theme_group(const QgsLayerTreeNode* node) { return node->customProperty(output_group_key).isValid(); }

/// The groups that hold a file's layers, and those of its layers that are in none of ours.
std::set<QgsLayerTreeNode*> nodes_of(const QgsProject& project, const QString& path) {
  std::set<QgsLayerTreeNode*> nodes;
  for (QgsLayerTreeLayer* node : project.layerTreeRoot()->findLayers()) {
    if (is_of_file(node->layer(), path)) nodes.insert(is_theme_group(node->parent()) ? node->parent() : node);
  }
  return nodes;
}

void set_remark(QgsLayerTreeNode& node, const QString& remark) {
  const QString before = node.customProperty(remark_key).toString();
  const QString suffix = remark.isEmpty() ? remark : " (" + remark + ")";
  if (before == suffix && node.name().endsWith(suffix)) return;
  node.setName(node.name().chopped(node.name().endsWith(before) ? before.size() : 0) + suffix);
  node.setCustomProperty(remark_key, suffix);
}

}  // namespace

void replace_theme(QgsProject& project, const QString& before, const Theme& theme, bool restyle) {
  for (QgsMapLayer* layer : project.mapLayers()) {
    if (before == theme.path || !is_of_file(layer, before)) continue;
    const QString address = layer->source().mid(before.size());
    const auto is_it = [&](const OutputLayer& each) {
      return (address + '|').contains("|layername=" + qt(each.name) + '|') || each.name.empty();
    };
    if (std::none_of(theme.layers.begin(), theme.layers.end(), is_it)) {
      project.removeMapLayer(layer);
      continue;
    }
    layer->setDataSource(theme.path + address, layer->name(), layer->providerType(), QgsDataProvider::ProviderOptions(),
                         restyle);
    layer->isValid() ? announce_new_data(*layer) : project.removeMapLayer(layer);
  }
  for (QgsLayerTreeNode* node : nodes_of(project, theme.path)) {
    if (is_theme_group(node)) node->setCustomProperty(output_group_key, theme.path);
  }
  std::vector<OutputLayer> wanted = theme.layers;
  if (before != theme.path && has_theme(project, before.isEmpty() ? before : theme.path))
    std::erase_if(
        wanted, [&](const OutputLayer& each) { return find_output_layer(project, theme.path, each.name) != nullptr; });
  const bool is_new = !has_theme(project, theme.path);
  if (!wanted.empty()) show_output(project, theme.path, wanted, theme.title, restyle);
  // A grid would be named after its file, which the planner did not choose.
  if (QgsMapLayer* grid = find_output_layer(project, theme.path, "");
      is_new && grid != nullptr && wanted.front().name.empty())
    grid->setName(grid->name().section("surgeline-", -1));
}

void show_only(QgsProject& project, const QString& path) {
  const std::set<QgsLayerTreeNode*> own = nodes_of(project, path);
  if (own.empty()) return;
  for (QgsLayerTreeGroup* group : project.layerTreeRoot()->findGroups(true)) {
    const bool shown = own.contains(group);
    if (!is_theme_group(group) || group->itemVisibilityChecked() == shown) continue;
    group->setItemVisibilityChecked(shown);
    group->setExpanded(shown);
  }
}

void mark_theme(QgsProject& project, const QString& path, const QString& remark) {
  for (QgsLayerTreeNode* node : nodes_of(project, path)) set_remark(*node, remark);
}

bool has_theme(const QgsProject& project, const QString& path) { return !nodes_of(project, path).empty(); }

}  // namespace surgeline::ui
