#include "ui/results/input_actions.h"

#include <qgsexpression.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerjoininfo.h>

#include "ui/map/layer_source.h"
#include "ui/map/output_layers.h"
#include "ui/map/text.h"
#include "ui/map/versions.h"

namespace surgeline::ui {

int select_exceeding(const LivePlant& live, const Run& run) {
  std::vector<QgsFeatureIds> selections(live.links.cables.size());
  const ResultFile result(run.path.toStdString());
  // The layer may have its features in another order than it had for the run, so they are known by id and place.
  std::set<std::pair<std::string, Point>> exceeding;
  for (Statement row = result.database().prepare("SELECT id, geom FROM cables WHERE status = 'exceeds'"); row.next();)
    exceeding.emplace(row.text(0), decode_geometry(row.bytes(1)).parts.at(0).front());
  const Plant& plant = live.model().plant;
  int count = 0;
  for (Index cable = 0; cable < live.study->cables.size(); ++cable) {
    const auto [strand, end] = plant.routes.strands_of(cable);
    const std::size_t origin = origin_of(plant.cable_origins, cable);
    if (strand == end || origin >= selections.size() ||
        !exceeding.contains({plant.cables[cable].id, plant.routes.drawing(strand).front()}))
      continue;
    selections[origin].insert(live.study->cables.fid(cable));
    ++count;
  }
  for (std::size_t i = 0; i < selections.size(); ++i) live.links.cables[i].layer->selectByIds(selections[i]);
  return count;
}

void join_risk_fields(const LivePlant& live, const Run& run) {
  const ResultFile result(run.path.toStdString());
  if (auto repeated = result.database().prepare("SELECT id FROM cables GROUP BY id HAVING count(*) > 1");
      repeated.next()) {
    throw InputError(
        "{}",
        QObject::tr(
            "Several cables have the id %1, so a join would give some the verdict of others. Give each its own id.")
            .arg(qt(repeated.text(0)))
            .toStdString());
  }
  auto* joined = qobject_cast<QgsVectorLayer*>(find_output_layer(*QgsProject::instance(), run.path, "cables"));
  if (joined == nullptr)
    throw InputError("{}",
                     QObject::tr("The result's layer cables is no longer in the project. Assess again.").toStdString());

  for (const PlantLayer& input : live.links.cables) {
    QgsVectorLayer& layer = *input.layer;
    for (const QgsVectorLayerJoinInfo& old : layer.vectorJoins()) {
      if (old.prefix() == joined_prefix) layer.removeJoin(old.joinLayerId());
    }
    const auto id = input.fields.find(Attribute::id);
    const QString key = id != input.fields.end() ? id->second : QString(joined_prefix) + "id";
    if (layer.fields().indexOf(key) < 0) {
      const QString prefix = live.links.cables.size() > 1 ? layer.name() + ':' : QString();
      layer.addExpressionField(QString("concat(%1, $id)").arg(QgsExpression::quotedString(prefix)),
                               new_field(key, QMetaType::QString));
    }
    QgsVectorLayerJoinInfo join;
    join.setJoinLayer(joined);
    join.setJoinFieldName("id");
    join.setTargetFieldName(key);
    join.setPrefix(joined_prefix);
    join.setUsingMemoryCache(true);
    join.setJoinFieldNamesSubset(new QStringList{"status", "risk_ratio", "lines", "lines_exceeding"});
    layer.addJoin(join);
  }
}

}  // namespace surgeline::ui
