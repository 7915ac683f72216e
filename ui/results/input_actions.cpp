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

int select_exceeding(const Assessment& assessment) {
  std::vector<QgsFeatureIds> selections(assessment.links.cables.size());
  const ResultFile result(assessment.path.toStdString());
  int count = 0;
  for (Statement row = result.database().prepare("SELECT fid FROM cables WHERE status = 'exceeds'"); row.next();
       ++count) {
    const auto cable = static_cast<Index>(row.integer(0) - 1);
    selections[origin_of(assessment.model().plant.cable_origins, cable)].insert(assessment.study->cables.fid(cable));
  }
  for (std::size_t i = 0; i < selections.size(); ++i) assessment.links.cables[i].layer->selectByIds(selections[i]);
  return count;
}

void join_risk_fields(const Assessment& assessment) {
  const ResultFile result(assessment.path.toStdString());
  if (auto repeated = result.database().prepare("SELECT id FROM cables GROUP BY id HAVING count(*) > 1");
      repeated.next()) {
    throw InputError(
        "Several cables have the id {}, so a join would give some the verdict of others. Give each its own id.",
        repeated.text(0));
  }
  auto* joined = qobject_cast<QgsVectorLayer*>(find_output_layer(*QgsProject::instance(), assessment.path, "cables"));
  if (joined == nullptr) throw InputError("The result's layer cables is no longer in the project. Assess again.");

  for (const PlantLayer& input : assessment.links.cables) {
    QgsVectorLayer& layer = *input.layer;
    for (const QgsVectorLayerJoinInfo& old : layer.vectorJoins()) {
      if (old.prefix() == joined_prefix) layer.removeJoin(old.joinLayerId());
    }
    const auto id = input.fields.find(Attribute::id);
    const QString key = id != input.fields.end() ? id->second : QString(joined_prefix) + "id";
    if (layer.fields().indexOf(key) < 0) {
      const QString prefix = assessment.links.cables.size() > 1 ? layer.name() + ':' : QString();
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
