#include "ui/setup/option_form.h"

#include <qgscollapsiblegroupbox.h>
#include <qgsfieldcombobox.h>
#include <qgsfilewidget.h>
#include <qgsmaplayercombobox.h>
#include <qgsproject.h>
#include <qgsprojectionselectionwidget.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>

#include "ui/map/layer_source.h"
#include "ui/map/versions.h"
#include "ui/map/words.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

constexpr std::string_view layer_prefix = "layer:";

std::vector<OptionGroup> by_level(const Options& options) {
  std::vector<OptionGroup> groups{{}, {QObject::tr("Further options"), {}, true}};
  for (const Option& option : options) groups[option.advanced ? 1 : 0].options.push_back(option);
  return groups;
}

/// It shows at once how it has read what was typed.
void take_numbers(QLineEdit& edit) {
  QObject::connect(&edit, &QLineEdit::editingFinished, &edit, [&edit] {
    const QSignalBlocker quiet(edit);
    edit.setText(local_number(plain_number(edit.text())));
  });
}

}  // namespace

OptionForm::OptionForm(const Options& options) : OptionForm(by_level(options)) {}

OptionForm::OptionForm(const std::vector<OptionGroup>& groups) {
  QVBoxLayout* layout = page_layout(this, 0);
  for (const auto& [title, options, collapsed] : groups) {
    if (options.empty()) continue;
    auto* rows = new QGridLayout;
    rows->setColumnStretch(1, 1);
    rows->setSpacing(4);
    for (const Option& option : options) {
      Editor editor = make_editor(option);
      const QString help = translated(option.help);
      QLabel* label = plain_label("", help.section(':', 0, 0).trimmed());
      editor.choices = option.choices;
      editor.widget->setObjectName(qt(option.name));
      editor.widget->setAccessibleName(label->text());
      for (QWidget* widget : std::initializer_list<QWidget*>{editor.widget, label})
        widget->setToolTip("<p>" + help.toHtmlEscaped() + "</p>");
      label->setBuddy(editor.widget);
      label->setFixedWidth(fontMetrics().horizontalAdvance(QString(20, '0')));
      label->setMinimumHeight(label->heightForWidth(label->maximumWidth()));
      const int row = rows->count() / 2;
      rows->addWidget(label, row, 0);
      rows->addWidget(editor.widget, row, 1);
      editors_[option.name] = std::move(editor);
    }
    if (title.isEmpty()) {
      layout->addLayout(rows);
      continue;
    }
    auto* box = new QgsCollapsibleGroupBoxBasic(title);
    box->setLayout(rows);
    layout->addWidget(box);
    box->setCollapsed(collapsed);
  }
}

OptionForm::Editor OptionForm::make_editor(const Option& option) {
  switch (option.type) {
    case OptionType::flag: {
      auto* box = new QCheckBox;
      connect(box, &QCheckBox::toggled, this, &OptionForm::changed);
      return {box, [box] { return box->isChecked() ? "true" : ""; },
              [box](const QString& text) { box->setChecked(text == "true"); }};
    }
    case OptionType::choice: {
      auto* box = new QComboBox;
      // What holds if nothing is chosen has no value of its own, so that a profile may set it.
      box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
      if (option.fallback.empty() && !option.required) box->addItem(tr("(none)"), QString());
      if (option.source_may_state) box->addItem(tr("as stated, else %1").arg(choice_label(option.fallback)), QString());
      for (const std::string& choice : option.choices)
        box->addItem(choice_label(choice),
                     choice == option.fallback && !option.source_may_state ? QString() : qt(choice));
      const auto set = [box](const QString& text) {
        box->setCurrentIndex(std::max(0, box->findData(text) < 0 ? box->findData(QString()) : box->findData(text)));
      };
      set({});
      connect(box, &QComboBox::currentTextChanged, this, &OptionForm::changed);
      return {box, [box] { return box->currentData().toString(); }, set};
    }
    case OptionType::crs: {
      auto* box = new QgsProjectionSelectionWidget;
      box->setOptionVisible(QgsProjectionSelectionWidget::CrsNotSet, true);
      box->setCrs({});
      box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
      connect(box, &QgsProjectionSelectionWidget::crsChanged, this, &OptionForm::changed);
      return {box, [box] { return box->crs().isValid() ? qt(definition_of(box->crs())) : QString(); },
              [box](const QString& text) {
                box->setCrs(text.isEmpty() ? QgsCoordinateReferenceSystem() : to_qgis(Crs::parse(text.toStdString())));
              }};
    }
    case OptionType::layer:
    case OptionType::hazard:
    case OptionType::map: return make_layer_editor(option);
    case OptionType::file:
    case OptionType::output: return make_file_editor(option);
    default: return make_text_editor(option);
  }
}

OptionForm::Editor OptionForm::make_text_editor(const Option& option) {
  if (option.name.ends_with("-field")) {
    auto* box = new QgsFieldComboBox;
    box->setAllowEmptyFieldName(true);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(box, &QgsFieldComboBox::fieldChanged, this, &OptionForm::changed);
    return {
        box, [box] { return box->currentField(); },
        [box](const QString& text) { box->setField(box->fields().names().value(box->fields().lookupField(text))); }};
  }
  auto* edit = new QLineEdit;
  edit->setPlaceholderText(option.fallback.empty() ? translated(option.help).section(':', 1).trimmed()
                                                   : local_number(qt(option.fallback)));
  connect(edit, &QLineEdit::textChanged, this, &OptionForm::changed);
  if (option.type == OptionType::number || option.type == OptionType::integer) {
    take_numbers(*edit);
    return {edit, [edit] { return plain_number(edit->text()); },
            [edit](const QString& text) { edit->setText(local_number(text)); }};
  }
  return {edit, [edit] { return edit->text().trimmed(); }, [edit](const QString& text) { edit->setText(text); }};
}

OptionForm::Editor OptionForm::make_layer_editor(const Option& option) {
  auto* box = named<QgsMapLayerComboBox>("layer");
  box->setFilters(option.type == OptionType::layer ? vector_layers : raster_layers | polygon_layers);
  box->setAllowEmptyLayer(true, option.type == OptionType::hazard ? tr("a number:") : QString());
  box->setLayer(nullptr);
  box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  box->setMinimumContentsLength(6);
  auto* number = named<QLineEdit>("number");
  number->setAccessibleName(translated(option.help).section(':', 0, 0));
  take_numbers(*number);
  auto* both = new QWidget;
  both->setLayout(row_of({box, number}, 0));
  both->layout()->setContentsMargins(0, 0, 0, 0);
  both->setFocusProxy(box);
  const bool takes_number = option.type == OptionType::hazard;
  number->setVisible(takes_number);
  connect(box, &QgsMapLayerComboBox::layerChanged, this, [this, number, takes_number](const QgsMapLayer* layer) {
    number->setVisible(takes_number && layer == nullptr);
    offer_fields();
    emit changed();
  });
  connect(number, &QLineEdit::textChanged, this, &OptionForm::changed);
  clear_on_removal(*box, [this, number, name = qt(option.name)] {
    number->clear();
    emit lost(name);
  });
  return {both,
          [box, number] {
            return box->currentLayer() != nullptr ? qt(value_of(*box->currentLayer())) : plain_number(number->text());
          },
          [box, number](const QString& text) {
            box->setLayer(layer_in(text.toStdString()));
            number->setText(text.startsWith(qt(layer_prefix)) ? QString() : local_number(text));
          }};
}

OptionForm::Editor OptionForm::make_file_editor(const Option& option) {
  auto* file = new QgsFileWidget;
  QStringList filters;
  for (const std::string& extension : option.choices)
    filters << tr("%1 files (*.%2)").arg(qt(extension).toUpper(), qt(extension));
  file->setFilter(filters.join(";;"));
  if (option.type == OptionType::output) {
    file->setStorageMode(QgsFileWidget::SaveFile);
    file->lineEdit()->setPlaceholderText(tr("inside the project"));
  }
  connect(file, &QgsFileWidget::fileChanged, this, &OptionForm::changed);
  return {file, [file] { return file->filePath(); }, [file](const QString& text) { file->setFilePath(text); }};
}

void OptionForm::set_field_layer(QgsVectorLayer* layer) {
  field_layer_ = layer;
  offer_fields();
}

void OptionForm::offer_fields() {
  for (const auto& [name, editor] : editors_) {
    auto* box = qobject_cast<QgsFieldComboBox*>(editor.widget);
    if (box == nullptr) continue;
    // "flash-field" belongs to "flash-density", and "zone-field" to "zones".
    const std::string subject = name.substr(0, name.find('-'));
    QgsMapLayer* layer = field_layer_;
    for (const auto& [other, its] : editors_) {
      if (QgsMapLayer* own = other.starts_with(subject) ? layer_in(its.get().toStdString()) : nullptr) layer = own;
    }
    if (box->layer() == qobject_cast<QgsVectorLayer*>(layer)) continue;
    box->setLayer(layer);
    box->setField({});
  }
}

std::string OptionForm::value_of(const QgsMapLayer& layer) {
  return std::string(layer_prefix) + layer.id().toStdString();
}

QgsMapLayer* OptionForm::layer_in(const std::string& value) {
  return value.starts_with(layer_prefix) ? QgsProject::instance()->mapLayer(qt(value.substr(layer_prefix.size())))
                                         : nullptr;
}

bool OptionForm::is_missing(const std::string& value) {
  return value.starts_with(layer_prefix) && layer_in(value) == nullptr;
}

TextMap OptionForm::values() const {
  TextMap values;
  for (const auto& [name, editor] : editors_) {
    if (const QString text = editor.get(); !text.isEmpty()) values[name] = text.toStdString();
  }
  return values;
}

void OptionForm::set_values(const TextMap& values) {
  // A field can be chosen only once its layer is.
  for (const bool fields : {false, true}) {
    for (const auto& [name, editor] : editors_) {
      if (name.ends_with("-field") == fields) editor.set(values.contains(name) ? qt(values.at(name)) : QString());
    }
  }
}

void OptionForm::set_value(const std::string& name, const std::string& value) { editors_.at(name).set(qt(value)); }

void OptionForm::fill(Request& request) const {
  for (const auto& [name, value] : values()) {
    const Option* option = request.arguments.find(name);
    if (option == nullptr || option->choices != editors_.at(name).choices) continue;
    QgsMapLayer* layer = layer_in(value);
    if (auto* vector = qobject_cast<QgsVectorLayer*>(layer)) {
      offer_layer(request, name, *vector);
    } else {
      request.arguments.set(name, layer != nullptr ? grid_source(*qobject_cast<QgsRasterLayer*>(layer)) : value);
    }
  }
}

}  // namespace surgeline::ui
