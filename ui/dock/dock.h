#pragma once

#include <qgsdockwidget.h>

#include "ui/workbench/workbench.h"

class QgisInterface;
class QTabWidget;

namespace surgeline::ui {

class ProtectPage;

/// The workbench's pages, and the bar that runs jobs and says how the result stands.
class Dock : public QgsDockWidget {
  Q_OBJECT
  /// For scripts: whether a job is running, or the inputs are about to be checked.
  Q_PROPERTY(bool working READ is_working)

 public:
  explicit Dock(QgisInterface& qgis);
  ~Dock() override;

  [[nodiscard]] bool is_working() { return bench_.jobs().busy() || bench_.is_checking(); }

 protected:
  /// The wheel scrolls the page, and changes no input that passes under it.
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  [[nodiscard]] QLayout* make_run_bar();
  [[nodiscard]] QWidget* make_notice();
  [[nodiscard]] QWidget* make_legend();
  [[nodiscard]] QString standing_text() const;
  void open_file();
  void save_result();

  Workbench bench_;
  QTabWidget* pages_;
  ProtectPage* protect_;
};

}  // namespace surgeline::ui
