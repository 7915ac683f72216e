#include "ui/map/layer_values.h"

#include <qgsproject.h>
#include <qgsrelationmanager.h>
#include <qgsvaluemapfieldformatter.h>
#include <qgsvaluerelationfieldformatter.h>
#include <qgsvectorlayer.h>

#include <QJsonDocument>

#include "gis/source/stored_values.h"
#include "ui/map/versions.h"

namespace surgeline::ui {
namespace {

/// The keys of a table with shapes name places, such as a cable's nodes, and so stand for nothing else.
std::map<std::string, std::string> looked_up(const QgsVectorLayer* table, const QString& key, const QString& shown) {
  std::map<std::string, std::string> labels;
  if (table == nullptr || table->isSpatial()) return labels;
  QgsExpression expression(shown);
  QgsExpressionContext context = table->createExpressionContext();
  QgsFeature row;
  for (auto rows = table->getFeatures(); rows.nextFeature(row);) {
    context.setFeature(row);
    const std::string label = text_of(value_of(expression.evaluate(&context)));
    if (!label.empty() && !row.attribute(key).isNull()) labels.emplace(text_of(value_of(row.attribute(key))), label);
  }
  return labels;
}

}  // namespace

FieldType type_of(const QgsField& field) {
  switch (meta_type_of(field)) {
    case QMetaType::Bool: return FieldType::boolean;
    case QMetaType::Int:
    case QMetaType::UInt:
    case QMetaType::LongLong: return FieldType::integer;
    case QMetaType::Double: return FieldType::real;
    case QMetaType::QDate: return FieldType::date;
    case QMetaType::QDateTime: return FieldType::date_time;
    case QMetaType::QByteArray: return FieldType::blob;
    default: return FieldType::text;
  }
}

Value value_of(const QVariant& value) {
  if (value.isNull()) return {};
  switch (value.userType()) {
    case QMetaType::Bool:
    case QMetaType::Int:
    case QMetaType::UInt:
    case QMetaType::LongLong: return std::int64_t{value.toLongLong()};
    case QMetaType::Double: return value.toDouble();
    case QMetaType::QByteArray: return value.toByteArray().toStdString();
    case QMetaType::QVariantList:
    case QMetaType::QStringList:
    case QMetaType::QVariantMap: return QJsonDocument::fromVariant(value).toJson(QJsonDocument::Compact).toStdString();
    case QMetaType::QDateTime: return geopackage_time(value.toDateTime().toString(Qt::ISODateWithMs).toStdString());
    default: return value.toString().toStdString();
  }
}

std::map<std::string, std::string> labels_of(const QgsVectorLayer& layer, int field) {
  QgsEditorWidgetSetup setup = layer.editorWidgetSetup(field);
  if (setup.type().isEmpty()) setup = layer.fields().at(field).editorWidgetSetup();
  const QgsProject* project = layer.project() != nullptr ? layer.project() : QgsProject::instance();
  if (setup.type() == "ValueRelation") {
    return looked_up(QgsValueRelationFieldFormatter::resolveLayer(setup.config(), project),
                     setup.config().value("Key").toString(),
                     QgsExpression::quotedColumnRef(setup.config().value("Value").toString()));
  }
  if (const QgsRelation relation = project->relationManager()->relation(setup.config().value("Relation").toString());
      setup.type() == "RelationReference" && relation.isValid()) {
    return looked_up(relation.referencedLayer(), relation.resolveReferencedField(layer.fields().at(field).name()),
                     relation.referencedLayer()->displayExpression());
  }
  std::map<std::string, std::string> labels;
  if (setup.type() != "ValueMap") return labels;
  const QVariant stored = setup.config().value("map");
  for (const QVariant& entries :
       stored.userType() == QMetaType::QVariantList ? stored.toList() : QVariantList{stored}) {
    const QVariantMap codes = entries.toMap();
    for (auto entry = codes.begin(); entry != codes.end(); ++entry) {
      if (!entry.key().isEmpty() && entry.value().toString() != QgsValueMapFieldFormatter::NULL_VALUE)
        labels.emplace(entry.value().toString().toStdString(), entry.key().toStdString());
    }
  }
  return labels;
}

}  // namespace surgeline::ui
