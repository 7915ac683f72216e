#include "ui/line/what_if_panel.h"

#include <qgsdoublespinbox.h>

#include <QCheckBox>
#include <QComboBox>

#include "ui/line/effects_view.h"
#include "ui/map/words.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

constexpr double no_earth = -1;

}  // namespace

WhatIfPanel::WhatIfPanel(Workbench& bench)
    : bench_(bench),
      points_(named<QComboBox>("point")),
      spd_(named<QCheckBox>("spd", tr("SPD"))),
      earth_(named<QgsDoubleSpinBox>("earth")),
      stretches_(named<QComboBox>("stretch")) {
  earth_->setRange(no_earth, 1e6);
  earth_->setDecimals(1);
  earth_->setSuffix(tr(" Ω earth"));
  earth_->setClearValue(no_earth, tr("no earth"));
  earth_->setKeyboardTracking(false);
  earth_->setMaximumWidth(fontMetrics().averageCharWidth() * 21);
  spd_->setToolTip(tr("A surge protective device"));
  points_->setToolTip(tr("Click the plot to choose any other pole or joint."));
  for (const auto& [widget, name] :
       {std::pair<QWidget*, QString>(points_, tr("Point")), {earth_, tr("Earth")}, {stretches_, tr("Section")}}) {
    widget->setAccessibleName(name);
  }
  for (QComboBox* box : {points_, stretches_})
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  auto* bury = button("bury", tr("Bury"), this,
                      [this] { change_section([](CableKind kind, std::uint32_t) { return buried(kind); }); });
  auto* shield = button("shield", tr("Shield"), this, [this] { change_section(shielded); });
  QVBoxLayout* layout = page_layout(this, 0);
  layout->addLayout(row_of({points_, spd_, earth_}, 0));
  layout->addLayout(row_of({stretches_, bury, shield}, 0));
  layout->addWidget(new EffectsView(bench, bench.what_if(), true), 1);

  connect(points_, qOverload<int>(&QComboBox::currentIndexChanged), this, [this] {
    stop_ = points_->currentData().toUInt();
    point_m_ = stops_[stop_].chainage_m;
    show_point();
  });
  connect(stretches_, qOverload<int>(&QComboBox::currentIndexChanged), this,
          [this] { section_m_ = stretches_->currentData().toDouble(); });
  connect(spd_, &QCheckBox::toggled, this, &WhatIfPanel::change_point);
  connect(earth_, qOverload<double>(&QDoubleSpinBox::valueChanged), this, &WhatIfPanel::change_point);
}

void WhatIfPanel::set_line(const StoredLine* line) {
  const LivePlant* live = bench_.plant();
  std::tie(area_, ending_) =
      line != nullptr && live != nullptr ? live->find(line->row.line_id) : std::pair<const Area*, const Ending*>();
  nodes_ = area_ != nullptr ? line->line.nodes : std::vector<LineNode>();
  sections_ = area_ != nullptr ? line->line.sections : std::vector<LineSection>();
  stops_ = area_ != nullptr ? stops_on(live->model(), *area_, *ending_) : std::vector<Stop>();
  // Of several sites at one distance, the chosen one stays so.
  if (stop_ >= stops_.size() || stops_[stop_].chainage_m != point_m_) choose_stop();
  offer();
}

void WhatIfPanel::choose_stop() {
  const auto nearer = [&](const Stop& a, const Stop& b) {
    return std::abs(a.chainage_m - point_m_) < std::abs(b.chainage_m - point_m_);
  };
  if (stops_.empty()) return;
  stop_ = static_cast<std::size_t>(std::min_element(stops_.begin(), stops_.end(), nearer) - stops_.begin());
  point_m_ = stops_[stop_].chainage_m;
}

void WhatIfPanel::point_at(double chainage_m) {
  point_m_ = section_m_ = chainage_m;
  choose_stop();
  offer();
}

void WhatIfPanel::offer() {
  const QSignalBlocker quiet_points(points_);
  const QSignalBlocker quiet_stretches(stretches_);
  points_->clear();
  stretches_->clear();
  for (uint i = 0; i < stops_.size(); ++i) {
    const Site site = site_at(bench_.plant()->model(), bench_.what_if().changes(), stops_[i].place);
    const bool is_node =
        std::any_of(nodes_.begin(), nodes_.end(), [&](const LineNode& node) { return node.step == stops_[i].step; });
    if (site.id.empty() && !is_node && i != stop_) continue;
    const QString name = site.id.empty() ? tr("a new joint") : choice_label(name_of(site.kind)) + ' ' + qt(site.id);
    points_->addItem(tr("%L1 m: %2").arg(stops_[i].chainage_m, 0, 'f', 0).arg(name), i);
  }
  points_->setCurrentIndex(points_->findData(static_cast<uint>(stop_)));
  for (std::size_t j = 0; j < sections_.size(); ++j) {
    const double from_m = nodes_[j].chainage_m;
    stretches_->addItem(tr("%L1 to %L2 m: %3")
                            .arg(from_m, 0, 'f', 0)
                            .arg(nodes_[j + 1].chainage_m, 0, 'f', 0)
                            .arg(cable_label(sections_[j].cable)),
                        from_m + sections_[j].length_m / 2);
    if (from_m <= section_m_) stretches_->setCurrentIndex(static_cast<int>(j));
  }
  show_point();
}

void WhatIfPanel::show_point() {
  const QSignalBlocker quiet_spd(spd_);
  const QSignalBlocker quiet_earth(earth_);
  const Site site =
      stops_.empty() ? Site() : site_at(bench_.plant()->model(), bench_.what_if().changes(), stops_[stop_].place);
  spd_->setChecked(site.spd || site.kind == SiteKind::remote);
  spd_->setEnabled(!stops_.empty() && site.kind != SiteKind::remote);
  earth_->setValue(site.earth_ohm.value_or(site.kind == SiteKind::exchange ? 0 : no_earth));
  earth_->setEnabled(!stops_.empty());
  if (!stops_.empty()) emit pointed(point_m_);
}

void WhatIfPanel::change_point() {
  const Model& model = bench_.plant()->model();
  const Place place = stops_[stop_].place;
  Changes changes = bench_.what_if().changes();
  Site site = site_at(model, changes, place);
  if (site.id.empty()) site.id = joint_name(model, *area_, stops_[stop_].step);
  site.spd = spd_->isChecked();
  site.earth_ohm = earth_->value() < 0 ? std::nullopt : std::optional(earth_->value());
  put_site(changes, place, site);
  bench_.what_if().change(items_of(changes, model));
}

void WhatIfPanel::change_section(const std::function<CableKind(CableKind, std::uint32_t)>& change) {
  if (sections_.empty()) return;
  const Model& model = bench_.plant()->model();
  const Plant& plant = model.plant;
  const auto j = static_cast<std::size_t>(stretches_->currentIndex());
  Changes changes = bench_.what_if().changes();
  for (const Index cable : cables_between(model, *area_, *ending_, nodes_[j].chainage_m, nodes_[j + 1].chainage_m)) {
    if (plant.cables[cable].flags.has(Flag::assumed_drop)) {
      emit bench_.jobs().informed(
          tr("The drop to this subscriber is assumed, and stays bare and aerial. Draw it to change it."));
      if (changes.cables == bench_.what_if().changes().cables) return;
      continue;
    }
    const CableKind after = change(changes.cable(plant, cable), plant.cables[cable].pairs);
    if (after != changes.cable(plant, cable)) changes.cables[cable] = after;
  }
  if (changes.cables == bench_.what_if().changes().cables)
    return emit bench_.jobs().informed(tr("The section's cables are so already."));
  bench_.what_if().change(items_of(changes, model));
}

}  // namespace surgeline::ui
