#include "ui/workbench/jobs.h"

#include <qgsapplication.h>
#include <qgstaskmanager.h>

#include "text/secrets.h"
#include "ui/map/text.h"

namespace surgeline::ui {
namespace {

class Job : public QgsTask {
 public:
  Job(const QString& title, std::function<void(const Feedback&)> work)
      : QgsTask(title, CanCancel | CancelWithoutPrompt), work_(std::move(work)) {}

  [[nodiscard]] const QString& error() const { return error_; }

 protected:
  bool run() override {
    try {
      work_({.on_progress = [this](std::string_view, double fraction) { setProgress(100 * fraction); },
             .is_cancelled = [this] { return isCanceled(); }});
      return true;
    } catch (const Cancelled&) {
      return false;
    } catch (const std::exception& error) {
      error_ = qt(redact(error.what()));
      return false;
    }
  }

 private:
  std::function<void(const Feedback&)> work_;
  QString error_;
};

}  // namespace

void Jobs::start(const QString& title, std::function<void(const Feedback&)> work, std::function<void()> done) {
  if (busy()) return emit informed(tr("Wait for the running job, or cancel it."));
  auto* job = new Job(title, std::move(work));
  task_ = job;
  connect(job, &QgsTask::progressChanged, this, &Jobs::progressed);
  connect(job, &QgsTask::taskCompleted, this, [this, done = std::move(done)] {
    task_.clear();
    attempt(done);
    emit busy_changed(busy());
  });
  connect(job, &QgsTask::taskTerminated, this, [this, job] {
    task_.clear();
    emit busy_changed(false);
    job->error().isEmpty() ? emit informed(tr("Cancelled. Nothing was written.")) : emit failed(job->error());
  });
  emit busy_changed(true);
  QgsApplication::taskManager()->addTask(job);
}

void Jobs::cancel() {
  if (task_) task_->cancel();
}

void Jobs::abandon() {
  if (!task_) return;
  task_->disconnect(this);
  std::exchange(task_, nullptr)->cancel();
  emit busy_changed(false);
}

void Jobs::attempt(const std::function<void()>& action) {
  try {
    action();
  } catch (const std::exception& error) {
    emit failed(qt(redact(error.what())));
  }
}

}  // namespace surgeline::ui
