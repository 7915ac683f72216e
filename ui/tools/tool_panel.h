#pragma once

#include <QWidget>

#include "ui/workbench/workbench.h"

class QHBoxLayout;
class QTextBrowser;

namespace surgeline::ui {

class FigureView;
class OptionForm;

/// One way of running a tool from the dock.
struct ToolView {
  QString title;
  std::string tool;
  std::string options;       ///< Those in its form, separated by spaces.
  TextMap values;            ///< What the form starts with. One that is not in the form is fixed.
  std::string scratch_name;  ///< The output's name where the user gives none; empty for no output.
  bool uses_set_up = false;  ///< It takes the layers and options of the set-up page.
};

/// A tool's form, its button, and its outcome. Any result that the tool needs is the last run's.
class ToolPanel : public QWidget {
  Q_OBJECT

 public:
  ToolPanel(Workbench& bench, ToolView view);

  [[nodiscard]] OptionForm& form() const { return *form_; }
  /// Puts a widget beside the button.
  void add_action(QWidget* action);
  void run();
  /// The last run's; empty before it.
  [[nodiscard]] const QString& output() const { return last_output_; }

 signals:
  /// It may throw InputError, which stops the run.
  void starting();
  void finished(const Outcome& outcome);

 private:
  [[nodiscard]] Request make_request() const;
  void show_outcome(const Outcome& outcome, const QString& output);

  Workbench& bench_;
  ToolView view_;
  const Tool& tool_;
  OptionForm* form_;
  QHBoxLayout* actions_;
  QWidget* open_;
  FigureView* figure_;
  QTextBrowser* document_;
  QString last_output_;
};

/// A list of views, and the panel of the chosen one. A panel is made when it is first shown, and is passed to `adorn`.
[[nodiscard]] QWidget* tool_chooser(Workbench& bench, const char* name, const std::vector<ToolView>& views,
                                    const std::function<void(const ToolView&, ToolPanel&)>& adorn = {});

}  // namespace surgeline::ui
