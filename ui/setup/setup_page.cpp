#include "ui/setup/setup_page.h"

#include <qgscollapsiblegroupbox.h>
#include <qgsmapcanvas.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include <QCheckBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QMenu>
#include <QScopedValueRollback>

#include "gis/plant/recognition.h"
#include "text/words.h"
#include "tools/option/planning_options.h"
#include "tools/option/shared_options.h"
#include "ui/map/layer_source.h"
#include "ui/map/marks.h"
#include "ui/map/versions.h"
#include "ui/setup/exchange_picker.h"
#include "ui/setup/layer_list.h"
#include "ui/setup/mapping_editor.h"
#include "ui/setup/option_form.h"
#include "ui/setup/starter_layers.h"
#include "ui/setup/subjects.h"
#include "ui/workbench/questions.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

Options page_options() {
  Options options;
  for (const OptionGroup& group : set_up_subjects()) options = std::move(options) + group.options;
  return options;
}

PlantLayer link_to(QgsVectorLayer& layer, const InputLayer& input, Role role, const Mapping& mapping) {
  PlantLayer link{.layer = &layer};
  const Bindings bindings = recognise(input, role, mapping);
  for (const Attribute attribute : attributes_of(role)) {
    const Binding& binding = bindings[attribute];
    if (binding.field) link.fields[attribute] = qt(input.source->about().fields[*binding.field].name);
    if (binding.fixed) link.fixed[attribute] = *binding.fixed;
  }
  return link;
}

QString with_extension(const QString& path, const QString& extension) {
  return path.isEmpty() || path.endsWith(extension, Qt::CaseInsensitive) ? path : path + extension;
}

}  // namespace

SetupPage::SetupPage(Workbench& bench)
    : bench_(bench),
      lists_{named<LayerList>("cableLayers", true), named<LayerList>("siteLayers", false)},
      selected_only_(named<QCheckBox>("selectedOnly", tr("Selected cables only"))),
      options_(named<OptionForm>("options", set_up_subjects())),
      mapping_(named<MappingEditor>("mapping", set_up_)),
      note_(plain_label("assumptions")) {
  auto* layers = new QFormLayout;
  layers->setSpacing(4);
  layers->addRow(tr("&Cables"), lists_[0]);
  layers->addRow(QString(), selected_only_);
  layers->addRow(tr("S&ites"), lists_[1]);
  layers->addRow(QString(), make_exchange_picker());
  auto* fields = named<QgsCollapsibleGroupBoxBasic>("fields", tr("Fields and values"));
  (new QVBoxLayout(fields))->addWidget(mapping_);
  fields->setCollapsed(true);
  auto* assumed = new QgsCollapsibleGroupBoxBasic(tr("What will be assumed"));
  (new QVBoxLayout(assumed))->addWidget(note_);
  note_->setMinimumWidth(1);
  for (QWidget* box : {fields, assumed}) qobject_cast<QVBoxLayout*>(options_->layout())->insertWidget(1, box);
  QVBoxLayout* layout = page_layout(this);
  layout->addLayout(make_buttons());
  layout->addLayout(layers);
  layout->addWidget(options_);
  layout->addStretch();

  refresh_timer_.setSingleShot(true);
  connect(&refresh_timer_, &QTimer::timeout, this, &SetupPage::refresh_mapping);
  for (LayerList* list : lists_) {
    connect(list, &LayerList::changed, this, [this] {
      note_edit();
      refresh_timer_.start(0);
    });
  }
  for (const Role role : roles) {
    connect(lists_.at(static_cast<std::size_t>(role)), &LayerList::lost, this,
            [this, role] { lost_.note(std::string(name_of(role)), set_up_); });
  }
  connect(options_, &OptionForm::lost, this,
          [this](const QString& option) { lost_.note(option.toStdString(), set_up_); });
  connect(mapping_, &MappingEditor::edited, this, [this] {
    note_edit();
    refresh_timer_.start(0);
  });
  connect(options_, &OptionForm::changed, this, &SetupPage::note_edit);
  connect(selected_only_, &QCheckBox::toggled, this, [this](bool ticked) {
    if (loading_) return;
    bench_.remember("set-up", {{"selected_only", ticked}});
    bench_.note_change();
  });
  connect(&bench_, &Workbench::standing_changed, this, [this] {
    if (!refresh_timer_.isActive()) refresh_timer_.start(500);
  });
  connect(&bench_, &Workbench::restored, this, &SetupPage::restore);
  QgsProject* project = QgsProject::instance();
  connect(project, &QgsProject::writeProject, this, [this, project] {
    if (!unreadable_) store_set_up(with_prices(), *project);
  });
  connect(project, &QgsProject::layersAdded, this, [this] { refresh_timer_.start(0); });
}

InputSource SetupPage::input_source() {
  const auto watch = [this](InputWatch& watcher, const QStringList& files) {
    QList<QgsMapLayer*> layers;
    for (QgsVectorLayer* layer : lists_[0]->layers()) layers << layer;
    const QList<QgsMapLayer*> selected = selected_only_->isChecked() ? layers : QList<QgsMapLayer*>();
    for (QgsVectorLayer* layer : lists_[1]->layers()) layers << layer;
    for (const auto& option : options_->values()) {
      if (QgsMapLayer* layer = OptionForm::layer_in(option.second)) layers << layer;
    }
    watcher.watch(layers, selected, files);
  };
  return {[this](const Tool& tool) { return inputs_for(tool); }, watch,
          [this] { return lost_.confirm(*this, set_up_); }};
}

QLayout* SetupPage::make_buttons() {
  const auto guarded = [this](void (SetupPage::*action)()) {
    return [this, action] { bench_.jobs().attempt([&] { (this->*action)(); }); };
  };
  auto* more = new QPushButton(tr("Layers and settings"));
  more->setMenu(new QMenu(more));
  const auto add = [&](const char* name, const QString& text, void (SetupPage::*action)()) {
    QAction* entry = more->menu()->addAction(text);
    entry->setObjectName(name);
    connect(entry, &QAction::triggered, this, guarded(action));
  };
  add("newPlant", tr("New plant layers…"), &SetupPage::make_plant_layers);
  add("importSettings", tr("Import settings…"), &SetupPage::import_file);
  add("exportSettings", tr("Export settings…"), &SetupPage::export_file);
  return row_of({button("openSample", tr("Open sample"), this, guarded(&SetupPage::open_sample)), more});
}

QWidget* SetupPage::make_exchange_picker() {
  auto* place = named<QPushButton>("placeExchange", tr("Place an exchange on the map"));
  place->setToolTip(tr("For a map that has none. Your layers are not changed."));
  pick_exchanges(
      bench_, *place, [this] { return lists_[0]->layers(); },
      [this](const std::string& point) {
        const std::string before = options_->values()["exchange-at"];
        options_->set_value("exchange-at", before.empty() ? point : before + " | " + point);
        emit bench_.jobs().informed(
            tr("An exchange is placed at %1. To remove it, see How the map is joined.").arg(qt(point)));
      });
  return place;
}

void SetupPage::restore() {
  unreadable_ = true;
  bench_.jobs().attempt([this] {
    {
      const QScopedValueRollback loading(loading_, true);
      selected_only_->setChecked(bench_.recall("set-up").value("selected_only", false));
    }
    const SetUp stored = stored_set_up(*QgsProject::instance());
    lost_.note_missing(stored);
    show_set_up(stored);
    unreadable_ = false;
  });
}

SetUp SetupPage::with_prices() const {
  SetUp whole = set_up_;
  whole.settings.options.insert(bench_.prices().begin(), bench_.prices().end());
  return whole;
}

bool SetupPage::may_replace() {
  SetUp typed = with_prices();
  bool has_choices = !typed.output.isEmpty() || !to_toml(typed.settings).empty();
  for (const Role role : roles) {
    for (const auto& [layer, own] : typed.layers_of(role))
      has_choices = has_choices || !own.fields.empty() || !own.fixed.empty();
  }
  return !has_choices ||
         ask(this, tr("This replaces the options, prices, fields and values that you have set in this project."),
             tr("Replace"));
}

void SetupPage::put_aside(const ChosenLayer& chosen) {
  if (!chosen.layer || (chosen.settings.fields.empty() && chosen.settings.fixed.empty())) return;
  bench_.remember(OptionForm::value_of(*chosen.layer),
                  {{"fields", chosen.settings.fields}, {"fixed", chosen.settings.fixed}, {"crs", chosen.settings.crs}});
}

ChosenLayer SetupPage::take_up(QgsVectorLayer& layer) const {
  const Json aside = bench_.recall(OptionForm::value_of(layer));
  ChosenLayer chosen{&layer};
  chosen.settings.fields = aside.value("fields", TextMap());
  chosen.settings.fixed = aside.value("fixed", TextMap());
  chosen.settings.crs = aside.value("crs", "");
  return chosen;
}

void SetupPage::show_set_up(const SetUp& set_up) {
  {
    const QScopedValueRollback loading(loading_, true);
    set_up_ = set_up;
    note_->clear();
    mapping_->clear();
    for (const Role role : roles) {
      std::erase_if(set_up_.layers_of(role), [](const ChosenLayer& chosen) { return chosen.layer.isNull(); });
      QList<QgsVectorLayer*> layers;
      for (const ChosenLayer& chosen : set_up_.layers_of(role)) layers << chosen.layer;
      lists_.at(static_cast<std::size_t>(role))->set_layers(layers);
    }
    options_->set_field_layer(lists_[0]->layers().value(0));
    TextMap values = set_up.settings.options;
    values["output"] = set_up.output.toStdString();
    options_->set_values(values);
    TextMap prices;
    for (const Option& option : planning_options()) prices.insert(set_up_.settings.options.extract(option.name));
    bench_.set_prices(prices);
  }
  bench_.note_change();
  refresh_timer_.start(0);
}

void SetupPage::note_edit() {
  if (loading_) return;
  const QScopedValueRollback loading(loading_, true);
  for (const Role role : roles) {
    std::vector<ChosenLayer> chosen;
    for (QgsVectorLayer* layer : lists_.at(static_cast<std::size_t>(role))->layers()) {
      const auto& before = set_up_.layers_of(role);
      const auto kept =
          std::find_if(before.begin(), before.end(), [&](const ChosenLayer& each) { return each.layer == layer; });
      chosen.push_back(kept != before.end() ? *kept : take_up(*layer));
    }
    for (const ChosenLayer& each : set_up_.layers_of(role)) put_aside(each);
    set_up_.layers_of(role) = chosen;
  }
  options_->set_field_layer(lists_[0]->layers().value(0));
  TextMap values = options_->values();
  set_up_.output = qt(values["output"]);
  values.erase("output");
  for (const Option& option : page_options()) set_up_.settings.options.erase(option.name);
  set_up_.settings.options.merge(values);
  if (isVisible()) QgsProject::instance()->setDirty();
  bench_.note_change();
}

void SetupPage::refresh_mapping() {
  if (!isVisible()) return;
  if (set_up_.layers_of(Role::cables).empty()) guess_layers();
  note_->setText(mapping_->refresh());
}

void SetupPage::showEvent(QShowEvent* /*event*/) { refresh_timer_.start(0); }

/// The project's only layer of a shape, or its only one named for the role. Results are read-only, and are left out.
void SetupPage::guess_layers() {
  for (const Role role : roles) {
    QList<QgsVectorLayer*> shaped;
    QList<QgsVectorLayer*> by_name;
    for (QgsVectorLayer* layer : QgsProject::instance()->layers<QgsVectorLayer*>()) {
      if (layer->readOnly() || layer->geometryType() != (role == Role::cables ? line_geometry : point_geometry))
        continue;
      shaped << layer;
      if (fold_word(layer->name().toStdString()).ends_with(name_of(role))) by_name << layer;
    }
    const auto& found = by_name.isEmpty() ? shaped : by_name;
    if (found.size() == 1 && set_up_.layers_of(role).empty())
      lists_.at(static_cast<std::size_t>(role))->set_layers(found);
  }
}

Inputs SetupPage::inputs_for(const Tool& tool) const {
  Inputs inputs{.request = {.arguments = Arguments(tool.options), .settings = set_up_.settings},
                .links = {.mapping = set_up_.mapping()}};
  Request& request = inputs.request;
  for (const Option& option : page_options()) request.settings.options.erase(option.name);
  options_->fill(request);
  if (request.arguments.find("strategy") != nullptr)
    request.settings.options.insert(bench_.prices().begin(), bench_.prices().end());
  if (request.arguments.find("network") == nullptr) return inputs;
  if (set_up_.layers_of(Role::cables).empty())
    throw InputError("{}", tr("Choose a layer of cables under Set-up.").toStdString());
  for (const Role role : roles) {
    const bool cables = role == Role::cables;
    for (const auto& [layer, settings] : set_up_.layers_of(role)) {
      const InputLayer input{layer_source(*layer, {.selected_only = cables && selected_only_->isChecked()}), settings};
      (cables ? inputs.links.cables : inputs.links.sites).push_back(link_to(*layer, input, role, inputs.links.mapping));
      (cables ? request.plant.cables : request.plant.sites).push_back(input);
    }
  }
  return inputs;
}

void SetupPage::open_sample() {
  if (!may_replace()) return;
  lost_.clear();
  show_set_up(ui::open_sample(*QgsProject::instance()));
  const QgsVectorLayer& cables = *set_up_.layers_of(Role::cables).front().layer;
  // QGIS is about to zoom to all the layers of a project that was empty, so this waits its turn.
  QTimer::singleShot(0, this, [this, extent = QgsGeometry::fromRect(cables.extent().scaled(0.75)), crs = cables.crs()] {
    bring_into_view(bench_.canvas(), extent, crs, true);
  });
  bench_.assess();
}

void SetupPage::make_plant_layers() {
  const QString path =
      with_extension(QFileDialog::getSaveFileName(this, tr("New plant layers"), {}, tr("GeoPackage (*.gpkg)"), nullptr,
                                                  QFileDialog::DontConfirmOverwrite),
                     ".gpkg");
  if (path.isEmpty()) return;
  if (QFileInfo::exists(path)) throw InputError("{}", tr("%1 exists. Choose a new name.").arg(path).toStdString());
  const auto layers = new_plant_layers(path, *QgsProject::instance());
  for (std::size_t i = 0; i < layers.size(); ++i) lists_.at(i)->set_layers({layers.at(i)});
}

void SetupPage::import_file() {
  const QString path = QFileDialog::getOpenFileName(this, tr("Import settings"), {}, tr("Settings (*.toml)"));
  if (path.isEmpty() || !may_replace()) return;
  show_set_up(import_set_up(path, set_up_, *QgsProject::instance()));
  QgsProject::instance()->setDirty();
}

void SetupPage::export_file() {
  const std::string text = export_set_up(with_prices());
  const QString chosen = QFileDialog::getSaveFileName(this, tr("Export settings"), {}, tr("Settings (*.toml)"));
  if (chosen.isEmpty()) return;
  // The dialog has asked before replacing the name as it was typed, and no other.
  const QString path = with_extension(chosen, ".toml");
  OutputFile(path.toStdString(), path == chosen).commit(text);
  emit bench_.jobs().informed(
      tr("Run the same from a shell with: surgeline assess --settings %1 -o result.gpkg").arg(path));
}

}  // namespace surgeline::ui
