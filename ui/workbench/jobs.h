#pragma once

#include <QPointer>
#include <functional>

#include "core/feedback.h"

class QgsTask;

namespace surgeline::ui {

/// Runs one job at a time as a QGIS background task.
class Jobs : public QObject {
  Q_OBJECT

 public:
  using QObject::QObject;
  ~Jobs() override { abandon(); }

  [[nodiscard]] bool busy() const { return !task_.isNull(); }

  /// `work` runs on another thread, and must own all that it uses. `done` runs on this one, if `work` did not throw.
  void start(const QString& title, std::function<void(const Feedback&)> work, std::function<void()> done);
  void cancel();
  /// Cancels the job, and ignores it from now on even if it completes.
  void abandon();

  /// Runs an action of the user's, and turns what it throws into `failed`.
  void attempt(const std::function<void()>& action);

 signals:
  void busy_changed(bool busy);
  void progressed(double percent);
  void failed(const QString& message);
  void informed(const QString& message);

 private:
  QPointer<QgsTask> task_;
};

}  // namespace surgeline::ui
