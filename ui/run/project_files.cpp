#include "ui/run/project_files.h"

#include <qgsmaplayer.h>
#include <qgsproject.h>

#include <QDir>

#include "core/error.h"
#include "gis/source/sqlite/database.h"
#include "ui/map/text.h"

namespace surgeline::ui {
namespace {

constexpr const char* file_mark = "surgeline-";

template <class Change>
void change_values(Json& value, Change change) {
  if (change(value) || !value.is_structured()) return;
  for (Json& inner : value) change_values(inner, change);
}

}  // namespace

QString new_project_file(QgsProject& project, const QString& name) {
  QString path = project.createAttachedFile(file_mark + name);
  if (!QFileInfo::exists(path))
    throw InputError(
        "{}",
        QObject::tr("A file cannot be made in the temporary folder. Check that its disk has room.").toStdString());
  return path;
}

bool is_project_file(const QgsProject& project, const QString& path) { return project.attachedFiles().contains(path); }

void tidy_project_files(QgsProject& project, const QStringList& wanted) {
  const auto layers = project.mapLayers();
  for (const QString& path : project.attachedFiles()) {
    const auto shows = [&](const QgsMapLayer* layer) { return layer->source().startsWith(path); };
    if (QFileInfo(path).fileName().contains(file_mark) && !wanted.contains(path) &&
        std::none_of(layers.begin(), layers.end(), shows))
      project.removeAttachedFile(path);
  }
}

void flush_project_files(const QgsProject& project) {
  for (const QString& path : project.attachedFiles()) {
    if (QFileInfo(path).fileName().contains(file_mark) && QFileInfo(path + "-wal").size() > 0)
      Database(path.toStdString(), Database::Access::write, path.toStdString()).execute("PRAGMA wal_checkpoint(FULL)");
  }
}

void store_state(const Json& state, QgsProject& project) {
  Json stored = state;
  change_values(stored, [&](Json& value) {
    const QString text = value.is_string() ? qt(value.get<std::string>()) : QString();
    if (!QDir::isAbsolutePath(text)) return false;
    value = {{"stored_path", project.writePath(text).toStdString()}};
    return true;
  });
  if (!state.empty() || !project.readEntry("Surgeline", "state").isEmpty())
    project.writeEntry("Surgeline", "state", qt(json_text(stored, -1)));
}

Json stored_state(const QgsProject& project) {
  Json state = Json::parse(project.readEntry("Surgeline", "state").toStdString(), nullptr, false);
  change_values(state, [&](Json& value) {
    if (!value.contains("stored_path") || !value["stored_path"].is_string()) return false;
    value = project.readPath(qt(value["stored_path"].get<std::string>())).toStdString();
    return true;
  });
  return state.is_object() ? state : Json::object();
}

}  // namespace surgeline::ui
