#include "ui/setup/mapping_editor.h"

#include <qgsvectorlayer.h>

#include <QApplication>
#include <QComboBox>
#include <QScrollBar>

#include "core/network/service.h"
#include "ui/map/layer_source.h"
#include "ui/map/words.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

constexpr std::size_t features_read = 5000;

/// Where these are missing, the run's own value or the drawing holds, and nothing is assumed.
bool is_assumed(Attribute attribute) {
  using enum Attribute;
  constexpr std::array neutral{id,   type,           length_m,    flash_density, resistivity, shield_ohm_km,
                               loss, tolerable_risk, direct_risk, to_node,       node};
  return std::find(neutral.begin(), neutral.end(), attribute) == neutral.end();
}

/// For example "aerial (12), buried (3), missing (1)".
QString values_text(const AttributeFinding& finding) {
  QStringList parts;
  for (const auto& [word, count] : finding.meanings)
    parts << QString("%1 (%2)").arg(choice_label(word), count_text(count));
  if (finding.missing > 0) parts << MappingEditor::tr("missing (%1)").arg(count_text(finding.missing));
  return parts.join(", ");
}

/// For example "12 fibre, 3 other".
QString left_out_by(const AttributeFinding& finding) {
  QStringList counts;
  for (const auto& [word, count] : finding.meanings) {
    const bool is_service = finding.attribute == Attribute::medium || finding.attribute == Attribute::state;
    if (is_service && from_name<LeftOut>(word)) counts << QString("%L1 %2").arg(count).arg(choice_label(word));
  }
  return counts.join(", ");
}

}  // namespace

MappingEditor::MappingEditor(SetUp& set_up) : set_up_(set_up) {
  setHeaderLabels({tr("What"), tr("Field"), tr("Values")});
  setAccessibleName(tr("Fields and values"));
  setSelectionMode(NoSelection);
  setIndentation(10);
  setMinimumHeight(fontMetrics().height() * 16);
}

QString MappingEditor::refresh() {
  const int scrolled_to = verticalScrollBar()->value();
  const auto key = [](const QTreeWidgetItem* item) {
    return (item->parent() != nullptr ? item->parent()->text(0) : QString()) + '\n' + item->text(0);
  };
  QSet<QString> folded;
  for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::HasChildren); *item != nullptr; ++item) {
    if (!(*item)->isExpanded()) folded << key(*item);
  }
  const QString focused =
      isAncestorOf(QApplication::focusWidget()) ? QApplication::focusWidget()->objectName() : QString();
  clear();
  mapping_ = set_up_.mapping();
  QStringList notes;
  for (const Role role : roles) {
    for (std::size_t position = 0; position < set_up_.layers_of(role).size(); ++position)
      add_layer(role, position, notes);
  }
  for (QTreeWidgetItemIterator item(this); *item != nullptr; ++item) {
    (*item)->setExpanded(!folded.contains(key(*item)));
    if (QWidget* picker = itemWidget(*item, 1);
        picker != nullptr && picker->objectName() == focused && !isAncestorOf(QApplication::focusWidget()))
      picker->setFocus();
  }
  for (const int column : {0, 1}) setColumnWidth(column, fontMetrics().averageCharWidth() * 17);
  doItemsLayout();
  verticalScrollBar()->setValue(scrolled_to);
  if (set_up_.layers_of(Role::cables).empty()) return tr("Choose a layer of cables, or open the sample.");
  if (set_up_.layers_of(Role::sites).empty())
    notes << tr(
        "With no sites, lines start where their cables are drawn from. Press Place an exchange to say otherwise.");
  return notes.join('\n');
}

void MappingEditor::add_layer(Role role, std::size_t position, QStringList& notes) {
  const auto& [layer, settings] = set_up_.layers_of(role)[position];
  if (!layer) return;
  notes << layer->name();
  auto* top = new QTreeWidgetItem(this, {layer->name()});
  top->setFirstColumnSpanned(true);
  LayerFinding found;
  try {
    found = inspect_layer({layer_source(*layer), settings}, role, mapping_, features_read);
  } catch (const InputError& error) {
    notes << qt(with_labels(error.what()));
    // The pickers are how it is put right.
    for (const Attribute attribute : attributes_of(role)) {
      if (!vocabulary_of(attribute).only_if_mapped) found.attributes.push_back({.attribute = attribute});
    }
  }
  if (found.features == features_read)
    notes << tr("Only the first %1 features have been looked at.").arg(count_text(features_read));
  for (const AttributeFinding& finding : found.attributes) {
    const QString name = attribute_label(finding.attribute);
    const QString assumed = translated(std::string(vocabulary_of(finding.attribute).if_missing));
    auto* item = new QTreeWidgetItem(top, {name, {}, values_text(finding)});
    item->setToolTip(0, name);
    item->setToolTip(2, item->text(2).toHtmlEscaped());
    setItemWidget(item, 1, field_picker(role, position, finding));
    if (finding.missing > 0 && is_assumed(finding.attribute) && !finding.hinted) {
      notes << "• " + (finding.field.empty()
                           ? tr("%1: no field. Assumed: %2.").arg(name, assumed)
                           : tr("%1: missing on %2. Assumed: %3.").arg(name, count_text(finding.missing), assumed));
    }
    if (const QString left_out = left_out_by(finding); !left_out.isEmpty())
      notes << "• " + tr("Left out: %1.").arg(left_out);
    if (!finding.unreadable.empty())
      notes
          << "• " +
                 tr("%1: some values are not understood, and their lines will not be assessed. See Fields and values.")
                     .arg(name);
    std::map<std::string, QString> words;
    for (const auto& word : set_up_.settings.mapping.words_of(finding.attribute)) words[word.first];
    for (const auto& [word, count] : finding.unreadable) words[word] = tr("not understood (%1)").arg(count);
    for (const auto& [word, note] : words) {
      auto* child = new QTreeWidgetItem(item, {'"' + qt(word) + '"', {}, note});
      if (!vocabulary_of(finding.attribute).choices.empty())
        setItemWidget(child, 1, meaning_picker(finding.attribute, word));
    }
  }
  QStringList unused;
  for (const std::string& field : found.unused_fields) unused << qt(field);
  unused.removeAll("fid");
  if (!unused.isEmpty()) notes << "• " + tr("Fields that are not used: %1.").arg(unused.join(", "));
}

QWidget* MappingEditor::field_picker(Role role, std::size_t position, const AttributeFinding& finding) {
  const std::string name(name_of(finding.attribute));
  auto* box = named<QComboBox>(("field:" + name).c_str());
  box->setAccessibleName(attribute_label(finding.attribute));
  box->addItem(tr("(none)"), QString());
  const QgsFields fields = set_up_.layers_of(role)[position].layer->fields();
  for (int i = 0; i < fields.count(); ++i)
    box->addItem(fields.iconForField(i), fields.at(i).name(), fields.at(i).name());
  const int first_fixed = box->count();
  std::vector<std::string> constants = vocabulary_of(finding.attribute).choice_names();
  if (finding.fixed) constants.insert(constants.begin(), *finding.fixed);
  for (const std::string& word : constants) box->addItem(tr("always %1").arg(choice_label(word)), qt(word));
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
  for (const std::string& choice : vocabulary_of(attribute).choice_names())
    box->addItem(choice_label(choice), qt(choice));
  const auto meaning = read_value(attribute, word, mapping_.words_of(attribute)).value();
  box->setCurrentIndex(static_cast<int>(meaning.value_or(-1)) + 1);
  connect(box, qOverload<int>(&QComboBox::currentIndexChanged), this, [=, this](int index) {
    TextMap& words = set_up_.settings.mapping.values[name];
    words.erase(word);
    if (index > 0) words[word] = box->currentData().toString().toStdString();
    emit edited();
  });
  return box;
}

}  // namespace surgeline::ui
