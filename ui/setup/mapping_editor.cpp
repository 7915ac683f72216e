#include "ui/setup/mapping_editor.h"

#include <qgsvectorlayer.h>

#include <QComboBox>

#include "core/network/service.h"
#include "ui/map/layer_source.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

constexpr std::size_t features_read = 5000;

/// Missing values of the others are the normal case, and assume nothing.
bool is_assumed(Attribute attribute) {
  return !vocabulary_of(attribute).choices.empty() && attribute != Attribute::spd && attribute != Attribute::medium &&
         attribute != Attribute::state;
}

/// For example "12 fibre, 3 other".
QString left_out_by(const AttributeFinding& finding) {
  QStringList counts;
  for (const auto& [word, count] : finding.meanings) {
    const bool is_service = finding.attribute == Attribute::medium || finding.attribute == Attribute::state;
    if (is_service && from_name<LeftOut>(word)) counts << QString("%L1 %2").arg(count).arg(qt(word));
  }
  return counts.join(", ");
}

}  // namespace

MappingEditor::MappingEditor(SetUp& set_up) : set_up_(set_up) {
  setHeaderLabels({tr("Attribute"), tr("Field"), tr("Values")});
  setAccessibleName(tr("Fields and values"));
  setSelectionMode(NoSelection);
  setIndentation(10);
  setMinimumHeight(fontMetrics().height() * 16);
}

QString MappingEditor::refresh() {
  clear();
  QStringList notes;
  for (const Role role : roles) {
    for (std::size_t position = 0; position < set_up_.layers_of(role).size(); ++position)
      add_layer(role, position, notes);
  }
  expandAll();
  resizeColumnToContents(0);
  setColumnWidth(1, fontMetrics().averageCharWidth() * 19);
  if (set_up_.layers_of(Role::cables).empty()) return tr("Choose a layer of cables, or open the sample.");
  if (set_up_.layers_of(Role::sites).empty())
    notes << tr(
        "With no sites, lines start where their cables are drawn from. Press Place an exchange to say otherwise.");
  return notes.isEmpty() ? tr("Every value that is read is understood.") : notes.join('\n');
}

void MappingEditor::add_layer(Role role, std::size_t position, QStringList& notes) {
  const auto& [layer, settings] = set_up_.layers_of(role)[position];
  if (!layer) return;
  auto* top = new QTreeWidgetItem(this, {layer->name()});
  top->setFirstColumnSpanned(true);
  LayerFinding found;
  try {
    found = inspect_layer({layer_source(*layer), settings}, role, set_up_.settings.mapping, features_read);
  } catch (const InputError& error) {
    notes << qt(with_labels(error.what()));
    // The pickers are how it is put right.
    for (const Attribute attribute : attributes_of(role)) {
      if (!vocabulary_of(attribute).only_if_mapped) found.attributes.push_back({.attribute = attribute});
    }
  }
  if (found.features == features_read)
    notes << tr("%1: only the first %2 features have been looked at.").arg(layer->name()).arg(features_read);
  for (const AttributeFinding& finding : found.attributes) {
    const QString name = qt(name_of(finding.attribute));
    const QString assumed = translated(std::string(vocabulary_of(finding.attribute).if_missing));
    auto* item = new QTreeWidgetItem(top, {name, {}, qt(describe(finding))});
    item->setToolTip(2, item->text(2).toHtmlEscaped());
    setItemWidget(item, 1, field_picker(role, position, finding));
    if (finding.missing > 0 && is_assumed(finding.attribute)) {
      notes
          << tr("%1: %2 without %3. Assumed: %4.").arg(layer->name(), QString::number(finding.missing), name, assumed);
    }
    if (const QString left_out = left_out_by(finding); !left_out.isEmpty())
      notes << tr("%1: left out by %2: %3.").arg(layer->name(), name, left_out);
    if (!finding.unreadable.empty()) {
      notes << tr("%1: some values of %2 are not understood, and their lines will not be assessed. See Fields and "
                  "values.")
                   .arg(layer->name(), name);
    }
    std::map<std::string, QString> words;
    for (const auto& word : set_up_.settings.mapping.words_of(finding.attribute)) words[word.first];
    for (const auto& [word, count] : finding.unreadable) words[word] = tr("not understood (%1)").arg(count);
    for (const auto& [word, note] : words) {
      auto* child = new QTreeWidgetItem(item, {'"' + qt(word) + '"', {}, note});
      if (!vocabulary_of(finding.attribute).choices.empty())
        setItemWidget(child, 1, meaning_picker(finding.attribute, word));
    }
  }
}

QWidget* MappingEditor::field_picker(Role role, std::size_t position, const AttributeFinding& finding) {
  const std::string name(name_of(finding.attribute));
  auto* box = named<QComboBox>(("field:" + name).c_str());
  box->setAccessibleName(qt(name));
  box->addItem(tr("(none)"), QString());
  const QgsFields fields = set_up_.layers_of(role)[position].layer->fields();
  for (int i = 0; i < fields.count(); ++i)
    box->addItem(fields.iconForField(i), fields.at(i).name(), fields.at(i).name());
  const int first_fixed = box->count();
  std::vector<std::string> constants = vocabulary_of(finding.attribute).choice_names();
  if (finding.fixed) constants.insert(constants.begin(), *finding.fixed);
  for (const std::string& word : constants) box->addItem(tr("always %1").arg(qt(word)), qt(word));
  box->setCurrentIndex(finding.fixed ? first_fixed : box->findData(qt(finding.field)));
  connect(box, qOverload<int>(&QComboBox::currentIndexChanged), this, [=, this](int index) {
    LayerSettings& settings = set_up_.layers_of(role).at(position).settings;
    settings.fixed.erase(name);
    (index >= first_fixed ? settings.fixed : settings.fields)[name] = box->currentData().toString().toStdString();
    emit edited();
  });
  return box;
}

QWidget* MappingEditor::meaning_picker(Attribute attribute, const std::string& word) {
  const std::string name(name_of(attribute));
  auto* box = named<QComboBox>(("value:" + word).c_str());
  box->setAccessibleName(qt(word));
  box->addItem(tr("means…"));
  for (const std::string& choice : vocabulary_of(attribute).choice_names()) box->addItem(qt(choice));
  const auto meaning = read_value(attribute, word, set_up_.settings.mapping.words_of(attribute)).value();
  box->setCurrentIndex(static_cast<int>(meaning.value_or(-1)) + 1);
  connect(box, qOverload<int>(&QComboBox::currentIndexChanged), this, [=, this](int index) {
    TextMap& words = set_up_.settings.mapping.values[name];
    words.erase(word);
    if (index > 0) words[word] = box->currentText().toStdString();
    emit edited();
  });
  return box;
}

}  // namespace surgeline::ui
