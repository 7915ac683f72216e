#pragma once

#include <QWidget>

#include "ui/workbench/workbench.h"

class QHBoxLayout;
class QLabel;
class QTextBrowser;

namespace surgeline::ui {

class FigureView;
class OptionForm;

/// One way of running a tool from the dock.
struct ToolView {
  std::string title;  ///< In English. The project keeps its form and its product under it.
  std::string tool;
  std::string options;       ///< Those in its form, separated by spaces.
  TextMap values;            ///< What the form starts with. One that is not in the form is fixed.
  std::string file_name;     ///< The output's name where the user gives none; empty for no output.
  bool uses_set_up = false;  ///< It takes the layers and options of the set-up page.
};

/// The options of a view's form.
[[nodiscard]] Options form_options(const ToolView& view);

/// Runs a tool as a job, and keeps its outcome as the product `key`. `options` are what its form holds. Nothing runs if
/// the planner will not have the named output replaced.
void make_product(Workbench& bench, const std::string& key, const ToolView& view, Request request,
                  const TextMap& options, const std::function<void(Product&)>& arrived = {});

/// A tool's form, its button, and its outcome. Any result that the tool needs is the run on show.
class ToolPanel : public QWidget {
  Q_OBJECT

 public:
  ToolPanel(Workbench& bench, ToolView view);

  [[nodiscard]] OptionForm& form() const { return *form_; }
  /// Puts a widget beside the button.
  void add_action(QWidget* action);
  void run();

 private:
  [[nodiscard]] Request make_request() const;
  void restore();
  void show_product();

  Workbench& bench_;
  ToolView view_;
  const Tool& tool_;
  OptionForm* form_;
  QHBoxLayout* actions_;
  QWidget* open_;
  QLabel* remark_;
  FigureView* figure_;
  QTextBrowser* document_;
  std::optional<QString> shown_;
  bool restoring_ = false;
};

}  // namespace surgeline::ui
