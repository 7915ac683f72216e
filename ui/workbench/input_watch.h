#pragma once

#include <QDateTime>
#include <QTimer>
#include <map>
#include <memory>

class QgsMapLayer;

namespace surgeline::ui {

/// Tells when layers are changed in QGIS, or files on disk.
class InputWatch : public QObject {
  Q_OBJECT

 public:
  InputWatch();

  /// Replaces what is watched. The layers' own files are watched too. A selection counts on the `selected` layers.
  void watch(const QList<QgsMapLayer*>& layers, const QList<QgsMapLayer*>& selected, const QStringList& files);
  /// Looks at the files now. It does so by itself every two seconds.
  void poll();

 signals:
  void edited();
  /// The content may be the same: to open a GeoPackage is enough to touch it.
  void touched();

 private:
  std::unique_ptr<QObject> receiver_;
  std::map<QString, std::pair<qint64, QDateTime>> files_;
  QTimer timer_;
};

}  // namespace surgeline::ui
