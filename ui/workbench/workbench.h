#pragma once

#include "tools/run/rereading.h"
#include "tools/run/tool.h"
#include "ui/map/marks.h"
#include "ui/run/run.h"
#include "ui/run/themes.h"
#include "ui/workbench/input_watch.h"
#include "ui/workbench/jobs.h"
#include "ui/workbench/product.h"
#include "ui/workbench/trial.h"

class QgsMapCanvas;

namespace surgeline::ui {

/// The inputs of a run, as the set-up page has them now.
struct Inputs {
  Request request;
  PlantLinks links;
};

/// What the workbench asks of the set-up.
struct InputSource {
  std::function<Inputs(const Tool&)> inputs;  ///< Throws InputError if they are not complete.
  std::function<void(InputWatch&, const QStringList& files)> watch;
  std::function<bool()> confirm;  ///< Whether to run, if an input has left the project. It asks the planner.
};

/// How the run on show stands to the inputs.
enum class Standing : std::uint8_t {
  none,
  checking,  ///< It has just been opened, and the inputs are being read again.
  current,
  outdated,
  foreign,  ///< It was opened from a file, and the inputs do not give it.
};

/// All the dock's state but the set-up, which belongs to the open project and is saved with it.
///
/// There is one run on show. Whatever else is shown is a product, and names the run that it was made from. A change to
/// an input makes the run outdated at once; the inputs are then read again, and if they still give its fingerprint, as
/// after an undo, it is current again. Every mark on a page, in the layer tree or on a print layout follows from that.
class Workbench : public QObject {
  Q_OBJECT

 public:
  Workbench(QgsMapCanvas& canvas, QWidget& window);

  /// Takes up the open project. The pages must be there to hear of it.
  void start(InputSource source);

  [[nodiscard]] QgsMapCanvas& canvas() const { return canvas_; }
  [[nodiscard]] Highlights& highlights() { return highlights_; }
  [[nodiscard]] Jobs& jobs() { return jobs_; }
  [[nodiscard]] QWidget* window() const { return &window_; }

  [[nodiscard]] Inputs inputs_for(const Tool& tool) const { return source_.inputs(tool); }
  [[nodiscard]] bool confirm_inputs() const { return source_.confirm(); }
  /// The CRS that a run would work in. Where the set-up gives none, it is invalid and the planner is told why.
  [[nodiscard]] QgsCoordinateReferenceSystem cables_crs();
  /// Call it whenever the set-up or one of its layers changes.
  void note_change();

  void assess();
  /// Shows a result from anywhere as the run. Throws InputError if it is none.
  void open_result(const QString& path);

  /// Null before the first run.
  [[nodiscard]] const Run* run() const { return run_.get(); }
  [[nodiscard]] Standing standing() const { return standing_; }
  /// Whether the inputs are about to be read again, or are being.
  [[nodiscard]] bool is_checking() const { return check_timer_.isActive() || checks_.busy(); }
  /// Throws InputError unless there is a run that is current or foreign.
  [[nodiscard]] const Run& sound_run() const;
  /// Null unless the run is current.
  [[nodiscard]] const LivePlant* plant() const { return plant_.get(); }
  /// Throws InputError in place of null.
  [[nodiscard]] const LivePlant& current_plant() const;
  /// A copy of the result that the run replaced. Throws InputError if there is none.
  [[nodiscard]] QString previous_result() const;

  [[nodiscard]] std::optional<std::size_t> chosen_line() const { return chosen_; }
  void choose_line(std::optional<std::size_t> line);

  /// The changes of the page Line, and the accepted measures of the plan. Neither knows of the other.
  [[nodiscard]] Trial& what_if() { return what_if_; }
  [[nodiscard]] Trial& plan_trial() { return plan_trial_; }
  /// Lists a trial's changes and, if the planner agrees, puts them into the layers' edit buffers and assesses again.
  void apply(Trial& trial);

  /// What a product that is started now belongs to. `of_run`: it is made from the run's file, not from the inputs.
  [[nodiscard]] std::string basis(bool of_run) const;
  /// Null if the tool has made none in this project.
  [[nodiscard]] const Product* product(const std::string& key) const;
  /// Keeps a product in place of the tool's last, and puts its layers on the map in place of that one's.
  void keep_product(const std::string& key, Product product, const Theme& theme);
  void set_amended(const std::string& key, bool amended);
  /// Why a product is not to be trusted, in a few words; empty if it is.
  [[nodiscard]] QString remark_on(const Product& product) const;

  /// What a page has had the project keep.
  [[nodiscard]] Json recall(const std::string& key) const { return pages_.value(key, Json::object()); }
  void remember(const std::string& key, Json value);

  /// Where to write: the file that the planner has named or, if none, a new one in the project. Empty if the named one
  /// exists and the planner does not want it replaced. One that the dock has written in this project is not asked
  /// about.
  [[nodiscard]] QString output_path(const QString& named, const QString& name);
  /// Makes the pages of the print layout, which every later run renews, and then calls `done` with their path.
  void make_atlas(const std::function<void(const QString&)>& done);

  /// The prices, and the other options of a plan that a settings file holds.
  [[nodiscard]] const TextMap& prices() const { return prices_; }
  void set_prices(TextMap prices);

 signals:
  /// Another project is open, and each page is to show what that one remembers.
  void restored();
  void run_changed();
  /// The standing, the plant or a product has changed.
  void standing_changed();
  void line_chosen();
  void prices_changed();
  void applied(const Trial* trial);

 private:
  struct Arrival;

  void restore();
  void store();
  void take_earlier_release();
  [[nodiscard]] std::shared_ptr<Arrival> expect(const QString& path);
  void adopt(const Arrival& arrival, Standing standing);
  void check();
  void settle(Standing standing, std::shared_ptr<const LivePlant> plant);
  void mark_layers();
  void tidy();

  QgsMapCanvas& canvas_;
  QWidget& window_;
  Highlights highlights_;
  InputSource source_;
  InputWatch watch_;
  QTimer check_timer_;
  Jobs jobs_;
  Jobs checks_;

  std::shared_ptr<const Run> run_;
  QString result_path_;  ///< What the result's layers show. It stays if the file is lost, so that a run mends them.
  Standing standing_ = Standing::none;
  bool is_own_ = false;  ///< The inputs have given this run at some time.
  std::string token_;    ///< Changes with the inputs.
  std::shared_ptr<const LivePlant> plant_;
  std::shared_ptr<ReadInputs> read_ahead_;  ///< The changed inputs, as the last check read them. A run uses them up.
  std::shared_ptr<const RowMap> rows_;      ///< Of the run, if it was made since the project was opened.
  QString previous_result_;
  std::optional<std::size_t> chosen_;
  Trial what_if_;
  Trial plan_trial_;
  std::map<std::string, Product> products_;
  Json pages_ = Json::object();
  TextMap prices_;
  std::set<QString> replaceable_;
};

}  // namespace surgeline::ui
