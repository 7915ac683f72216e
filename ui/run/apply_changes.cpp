#include "ui/run/apply_changes.h"

#include <qgsproject.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerutils.h>

#include "text/vocabulary/reading.h"
#include "ui/map/layer_values.h"
#include "ui/map/marks.h"
#include "ui/map/numbers.h"
#include "ui/map/text.h"
#include "ui/map/words.h"

namespace surgeline::ui {
namespace {

/// One command on one layer. It is undone unless it is kept. Given a `listing`, it only writes down what it would do.
class LayerEdit {
  Q_DECLARE_TR_FUNCTIONS(LayerEdit)

 public:
  LayerEdit(const PlantLayer& input, const Mapping& mapping, QStringList* listing)
      : input_(input), mapping_(mapping), fields_(input.fields), listing_(listing) {
    if (!input.layer)
      throw InputError("{}", tr("A layer of the last run has been removed. Assess again.").toStdString());
    if (listing_ != nullptr) return;
    started_ = !layer().isEditable();
    if (started_ && !layer().startEditing())
      refuse(tr("it cannot be edited. Save a copy as GeoPackage, and work on that"));
    layer().beginEditCommand(tr("Surgeline protection"));
  }
  LayerEdit(const LayerEdit&) = delete;
  LayerEdit& operator=(const LayerEdit&) = delete;
  ~LayerEdit() {
    if (listing_ != nullptr) return;
    kept_ ? layer().endEditCommand() : layer().destroyEditCommand();
    if (!kept_ && started_) layer().rollBack();
    layer().triggerRepaint();
  }

  /// The calls that follow are about this feature.
  void start(const QString& feature) {
    if (listing_ != nullptr) *listing_ << layer().name() + ", " + feature + ':';
  }

  void keep() { kept_ = true; }

  /// `value` is one of our words, a number, or null.
  void set(QgsFeatureId fid, Attribute attribute, const QVariant& value) {
    if (const auto fixed = input_.fixed.find(attribute); fixed != input_.fixed.end()) {
      if (read_value(attribute, fixed->second).value() == meaning_of(attribute, value)) return;
      refuse(tr("“%1” is set to be the same on every feature. Choose a field for it").arg(attribute_label(attribute)));
    }
    const int field = field_for(attribute);
    const QVariant stored = field < 0 ? value : stored_form(attribute, field, value);
    if (listing_ != nullptr) return note(attribute, stored.isNull() ? tr("empty") : local_number(stored.toString()));
    if (!layer().changeAttributeValue(fid, field, stored))
      refuse(tr("its field %1 cannot be edited").arg(fields_[attribute]));
  }

  void set_name(QgsFeatureId fid, Attribute attribute, const QString& name) {
    const int field = field_for(attribute);
    if (listing_ != nullptr) return note(attribute, name);
    if (QVariant text = name;
        !layer().fields().at(field).convertCompatible(text) || !layer().changeAttributeValue(fid, field, text))
      refuse_value(fields_[attribute], name);
  }

  QgsFeatureId add_point(Point place, const QgsCoordinateReferenceSystem& crs) {
    if (listing_ != nullptr) return FID_NULL;
    QgsGeometry geometry = to_geometry(place);
    geometry.transform(QgsCoordinateTransform(crs, layer().crs(), QgsProject::instance()));
    QgsFeature feature =
        QgsVectorLayerUtils::createFeature(&layer(), geometry.coerceToType(layer().wkbType()).value(0));
    if (!layer().addFeature(feature)) refuse(tr("features cannot be added to it"));
    return feature.id();
  }

  /// An id is a courtesy: a field that cannot hold ours is left empty.
  void name(QgsFeatureId fid, const std::string& id) {
    const int field = fields_.contains(Attribute::id) ? layer().fields().indexOf(fields_[Attribute::id]) : -1;
    if (QVariant text = qt(id); listing_ == nullptr && field >= 0 && layer().fields().at(field).convertCompatible(text))
      layer().changeAttributeValue(fid, field, text);
  }

  [[nodiscard]] bool has(Attribute attribute) const {
    return fields_.contains(attribute) || input_.fixed.contains(attribute);
  }

 private:
  [[nodiscard]] QgsVectorLayer& layer() const { return *input_.layer; }

  [[noreturn]] void refuse(const QString& cause) const {
    throw InputError("{}", tr("Layer %1: %2. Nothing was changed.").arg(layer().name(), cause).toStdString());
  }

  [[noreturn]] void refuse_value(const QString& field, const QString& value) const {
    refuse(tr("its field %1 cannot hold %2. Change the field's type or width").arg(field, value));
  }

  void note(Attribute attribute, const QString& value) {
    listing_->back() += (listing_->back().endsWith(':') ? " " : "; ") + fields_[attribute] + " = " + value;
  }

  [[nodiscard]] std::optional<double> meaning_of(Attribute attribute, const QVariant& value) const {
    return read_value(attribute, value.toString().toStdString(), mapping_.words_of(attribute)).value();
  }

  int field_for(Attribute attribute) {
    if (!fields_.contains(attribute)) {
      const bool is_shapefile = layer().storageType() == "ESRI Shapefile";
      const QString name = qt(name_of(attribute)).left(is_shapefile ? 10 : -1);
      const bool number = vocabulary_of(attribute).is_number();
      if (listing_ != nullptr) {
        listing_->prepend(tr("%1: the field %2 is added").arg(layer().name(), name));
      } else if (!layer().addAttribute(new_field(name, number ? QMetaType::Double : QMetaType::QString))) {
        refuse(tr("the field %1 cannot be added. Add it, or choose it under Set-up").arg(name));
      }
      fields_[attribute] = name;
    }
    return layer().fields().indexOf(fields_[attribute]);
  }

  /// A word as the layer spells it already, or as the settings map it, or else as we do.
  [[nodiscard]] QVariant stored_form(Attribute attribute, int field, const QVariant& value) const {
    const QgsField definition = layer().fields().at(field);
    if (value.isNull()) return null_for(definition);
    const auto wanted = read_value(attribute, value.toString().toStdString()).value();
    // A coded field stores the code whose label means the value.
    const auto labels = labels_of(layer(), field);
    for (const auto& [code, label] : labels) {
      QVariant form = qt(code);
      const auto meant =
          mapping_.words_of(attribute).contains(code) ? meaning_of(attribute, form) : meaning_of(attribute, qt(label));
      if (meant == wanted && definition.convertCompatible(form)) return form;
    }
    QVariantList forms;
    if (!vocabulary_of(attribute).is_number()) {
      forms = layer().uniqueValues(field, 100).values();
      std::sort(forms.begin(), forms.end(), qgsVariantLessThan);
      for (const auto& word : mapping_.words_of(attribute)) forms << qt(word.first);
    }
    const auto scale = mapping_.scales.find(std::string(name_of(attribute)));
    if (QVariant scaled = value.toDouble() / (scale != mapping_.scales.end() ? scale->second : 1);
        scale != mapping_.scales.end() && definition.convertCompatible(scaled))
      return scaled;
    forms << value;
    if (attribute == Attribute::spd && meta_type_of(definition) != QMetaType::QString)
      forms.prepend(static_cast<int>(*wanted));
    for (QVariant& form : forms) {
      if (!definition.convertCompatible(form) || meaning_of(attribute, form) != wanted) continue;
      const auto label = labels.find(form.toString().toStdString());
      if (label == labels.end() || !meaning_of(attribute, qt(label->second))) return form;
    }
    refuse_value(definition.name(), value.toString());
  }

  const PlantLayer& input_;
  const Mapping& mapping_;
  std::map<Attribute, QString> fields_;
  QStringList* listing_;
  bool started_ = false;
  bool kept_ = false;
};

void set_fittings(LayerEdit& edit, QgsFeatureId fid, const Site& before, const Site& after) {
  if (after.spd != before.spd) edit.set(fid, Attribute::spd, after.spd ? "yes" : "no");
  if (after.earth_ohm != before.earth_ohm)
    edit.set(fid, Attribute::earth_ohm, after.earth_ohm ? QVariant(*after.earth_ohm) : QVariant());
}

void make_edits(const LivePlant& live, const Changes& changes, QStringList* listing) {
  const Plant& plant = live.model().plant;
  const PlantLinks& links = live.links;
  std::map<const PlantLayer*, LayerEdit> edits;
  const auto edit_of = [&](const PlantLayer& input) -> LayerEdit& {
    return edits.try_emplace(&input, input, links.mapping, listing).first->second;
  };

  for (const auto& [index, kind] : changes.cables) {
    const CableKind& before = plant.cables[index].kind;
    LayerEdit& edit = edit_of(links.cables[origin_of(plant.cable_origins, index)]);
    const QgsFeatureId fid = live.study->cables.fid(index);
    edit.start(qt(plant.cables[index].id));
    if (kind.installation != before.installation)
      edit.set(fid, Attribute::installation, qt(name_of(kind.installation)));
    if (kind.shield_ohm_km == before.shield_ohm_km) continue;
    edit.set(fid, Attribute::shield, "aluminium");
    edit.set(fid, Attribute::shield_ohm_km, *kind.shield_ohm_km);
  }
  std::map<Index, Site> joints = changes.joints;
  for (const auto& [index, site] : changes.sites) {
    if (const std::size_t origin = origin_of(plant.site_origins, index); origin < links.sites.size()) {
      edit_of(links.sites[origin]).start(qt(site.id));
      set_fittings(edit_of(links.sites[origin]), live.study->sites.fid(index), plant.sites[index], site);
    } else {
      // An exchange that the set-up places is in no layer, so its fittings go on a joint beside it.
      joints[live.model().network.site_vertex[index]] = {
          .id = "J-" + site.id, .place = site.place, .spd = site.spd, .earth_ohm = site.earth_ohm};
    }
  }
  for (const auto& [vertex, joint] : joints) {
    const auto takes_joints = [](const PlantLayer& input) {
      return !input.fixed.contains(Attribute::kind) ||
             read_value(Attribute::kind, input.fixed.at(Attribute::kind)).choice<SiteKind>() == SiteKind::joint;
    };
    const auto input = std::find_if(links.sites.begin(), links.sites.end(), takes_joints);
    if (input == links.sites.end())
      throw InputError(
          "{}", LayerEdit::tr("No layer of sites can take a new joint. Choose one under Set-up. Nothing was changed.")
                    .toStdString());
    LayerEdit& edit = edit_of(*input);
    edit.start(LayerEdit::tr("new joint %1").arg(qt(joint.id)));
    const QgsFeatureId fid = edit.add_point(joint.place, live.crs);
    edit.name(fid, joint.id);
    if (const auto node = live.model().network.node_name(vertex); !node.empty())
      edit.set_name(fid, Attribute::node, qt(node));
    if (edit.has(Attribute::kind)) edit.set(fid, Attribute::kind, "joint");
    set_fittings(edit, fid, {}, joint);
  }
  for (auto& entry : edits) entry.second.keep();
}

}  // namespace

QStringList list_edits(const LivePlant& plant, const Changes& changes) {
  QStringList listing;
  make_edits(plant, changes, &listing);
  return listing;
}

void edit_layers(const LivePlant& plant, const Changes& changes) { make_edits(plant, changes, nullptr); }

}  // namespace surgeline::ui
