#include "ui/workbench/input_watch.h"

#include <qgsproviderregistry.h>
#include <qgsvectorlayer.h>

#include <QFileInfo>

namespace surgeline::ui {
namespace {

/// An empty file counts as none, since SQLite makes and removes an empty log as it pleases.
std::pair<qint64, QDateTime> look_at(const QString& path) {
  const QFileInfo file(path);
  return {file.size(), file.size() > 0 ? file.lastModified() : QDateTime()};
}

}  // namespace

InputWatch::InputWatch() {
  connect(&timer_, &QTimer::timeout, this, &InputWatch::poll);
  timer_.start(2000);
}

void InputWatch::watch(const QList<QgsMapLayer*>& layers, const QList<QgsMapLayer*>& selected,
                       const QStringList& files) {
  receiver_ = std::make_unique<QObject>();
  const auto tell = [this] { emit edited(); };
  QStringList paths = files;
  for (QgsMapLayer* layer : layers) {
    for (const auto signal : {&QgsMapLayer::layerModified, &QgsMapLayer::willBeDeleted, &QgsMapLayer::crsChanged,
                              &QgsMapLayer::dataSourceChanged})
      connect(layer, signal, receiver_.get(), tell);
    // A reload, a value map or a no-data value.
    for (const auto signal : {&QgsMapLayer::dataChanged, &QgsMapLayer::styleChanged, &QgsMapLayer::configChanged})
      connect(layer, signal, receiver_.get(), [this] { emit touched(); });
    const QString path =
        QgsProviderRegistry::instance()->decodeUri(layer->providerType(), layer->source()).value("path").toString();
    const QString stem = path.left(path.lastIndexOf('.'));
    if (!path.isEmpty()) paths << path << path + "-wal" << stem + ".dbf" << stem + ".dat";
    auto* vector = qobject_cast<QgsVectorLayer*>(layer);
    if (vector == nullptr) continue;
    // Saving edits renumbers new features, which breaks the link from a run to the layer.
    for (const auto signal :
         {&QgsVectorLayer::afterRollBack, &QgsVectorLayer::afterCommitChanges, &QgsVectorLayer::subsetStringChanged})
      connect(vector, signal, receiver_.get(), tell);
    connect(vector, &QgsVectorLayer::updatedFields, receiver_.get(), [this] { emit touched(); });
    if (selected.contains(layer)) connect(vector, &QgsVectorLayer::selectionChanged, receiver_.get(), tell);
  }
  files_.clear();
  for (const QString& path : paths) files_[path] = look_at(path);
}

void InputWatch::poll() {
  bool changed = false;
  for (auto& [path, seen] : files_) {
    const auto now = look_at(path);
    changed = std::exchange(seen, now) != now || changed;
  }
  if (changed) emit touched();
}

}  // namespace surgeline::ui
