#include "ui/map/layer_values.h"

#include <qgsvaluemapfieldformatter.h>
#include <qgsvectorlayer.h>

#include <QJsonDocument>

#include "gis/source/stored_values.h"

namespace surgeline::ui {

FieldType type_of(const QgsField& field) {
  switch (field.type()) {
    case QVariant::Bool: return FieldType::boolean;
    case QVariant::Int:
    case QVariant::UInt:
    case QVariant::LongLong: return FieldType::integer;
    case QVariant::Double: return FieldType::real;
    case QVariant::Date: return FieldType::date;
    case QVariant::DateTime: return FieldType::date_time;
    case QVariant::ByteArray: return FieldType::blob;
    default: return FieldType::text;
  }
}

Value value_of(const QVariant& value) {
  if (value.isNull()) return {};
  switch (value.type()) {
    case QVariant::Bool:
    case QVariant::Int:
    case QVariant::UInt:
    case QVariant::LongLong: return std::int64_t{value.toLongLong()};
    case QVariant::Double: return value.toDouble();
    case QVariant::ByteArray: return value.toByteArray().toStdString();
    case QVariant::List:
    case QVariant::StringList:
    case QVariant::Map: return QJsonDocument::fromVariant(value).toJson(QJsonDocument::Compact).toStdString();
    case QVariant::DateTime: return geopackage_time(value.toDateTime().toString(Qt::ISODateWithMs).toStdString());
    default: return value.toString().toStdString();
  }
}

std::map<std::string, std::string> labels_of(const QgsVectorLayer& layer, int field) {
  QgsEditorWidgetSetup setup = layer.editorWidgetSetup(field);
  if (setup.type().isEmpty()) setup = layer.fields().at(field).editorWidgetSetup();
  std::map<std::string, std::string> labels;
  if (setup.type() != "ValueMap") return labels;
  const QVariant stored = setup.config().value("map");
  for (const QVariant& entries : stored.type() == QVariant::List ? stored.toList() : QVariantList{stored}) {
    const QVariantMap codes = entries.toMap();
    for (auto entry = codes.begin(); entry != codes.end(); ++entry) {
      if (!entry.key().isEmpty() && entry.value().toString() != QgsValueMapFieldFormatter::NULL_VALUE)
        labels.emplace(entry.value().toString().toStdString(), entry.key().toStdString());
    }
  }
  return labels;
}

}  // namespace surgeline::ui
