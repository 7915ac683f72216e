#pragma once

#include <QPointer>
#include <QWidget>

#include "tools/run/request.h"

class QgsMapLayer;
class QgsVectorLayer;

namespace surgeline::ui {

struct OptionGroup {
  QString title;  ///< Empty for options that stand in no box.
  Options options;
  bool collapsed = false;
};

/// An editor for each of some options. A layer is held as "layer:" and its id. Numbers are shown and typed as the
/// locale has them, and held with a point.
class OptionForm : public QWidget {
  Q_OBJECT

 public:
  explicit OptionForm(const std::vector<OptionGroup>& groups);
  /// The advanced ones are folded away.
  explicit OptionForm(const Options& options);

  /// The options that are set.
  [[nodiscard]] TextMap values() const;
  /// Any option that is not among them is cleared.
  void set_values(const TextMap& values);
  void set_value(const std::string& name, const std::string& value);

  /// The layer whose fields are offered where an option's own layer has none.
  void set_field_layer(QgsVectorLayer* layer);

  /// Gives the request each value that its tool has a like option for. Throws InputError for a bad one.
  void fill(Request& request) const;

  [[nodiscard]] static std::string value_of(const QgsMapLayer& layer);
  [[nodiscard]] static QgsMapLayer* layer_in(const std::string& value);
  /// Whether a value names a layer that the project does not have.
  [[nodiscard]] static bool is_missing(const std::string& value);

 signals:
  void changed();
  /// An option's layer has left the project.
  void lost(const QString& option);

 private:
  struct Editor {
    QWidget* widget = nullptr;
    std::function<QString()> get;
    std::function<void(const QString&)> set;
    std::vector<std::string> choices;
  };

  Editor make_editor(const Option& option);
  Editor make_text_editor(const Option& option);
  Editor make_layer_editor(const Option& option);
  Editor make_file_editor(const Option& option);
  void offer_fields();

  std::map<std::string, Editor> editors_;
  QPointer<QgsVectorLayer> field_layer_;
};

}  // namespace surgeline::ui
