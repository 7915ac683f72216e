#include "ui/line/line_page.h"

#include <qgsmapcanvas.h>
#include <qgsproject.h>

#include <QTabWidget>

#include "core/network/readings.h"
#include "gis/style/palette.h"
#include "report/summary/worksheet.h"
#include "ui/line/profile_view.h"
#include "ui/line/what_if_panel.h"
#include "ui/map/versions.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

LinePage::LinePage(Workbench& bench)
    : bench_(bench),
      verdict_(plain_label("verdict")),
      profile_(named<ProfileView>("profile")),
      what_if_(new WhatIfPanel(bench)),
      worksheet_(named<QTextBrowser>("worksheet")),
      route_mark_(bench.canvas(), line_geometry, QColor(255, 225, 0, 130), 11),
      stretch_mark_(bench.canvas(), line_geometry, QColor(qt(one_reading_colour)), 6),
      worst_mark_(bench.canvas(), point_geometry, QColor("#d00000"), 22),
      hover_mark_(bench.canvas(), point_geometry, QColor("#b5179e"), 12) {
  auto* details = named<QTabWidget>("lineDetails");
  details->addTab(what_if_, tr("What if"));
  details->addTab(worksheet_, tr("Worksheet"));
  auto* layout = new QVBoxLayout(this);
  layout->addWidget(verdict_);
  layout->addWidget(profile_, 1);
  layout->addWidget(details, 1);

  connect(&bench_, &Workbench::line_chosen, this, [this] { show_line(true); });
  connect(&bench_, &Workbench::changes_tried, this, [this] { show_line(false); });
  connect(profile_, &ProfileView::hovered, this, &LinePage::follow_plot);
  connect(profile_, &ProfileView::picked, what_if_, &WhatIfPanel::point_at);
  connect(&bench_.canvas(), &QgsMapCanvas::xyCoordinates, this, &LinePage::follow_map);
  clear();
}

void LinePage::clear() {
  route_.reset();
  for (Mark* mark : {&route_mark_, &stretch_mark_, &worst_mark_, &hover_mark_}) mark->hide();
  verdict_->setText(tr("Choose a line under Results, or pick one on the map."));
  profile_->set_line({}, {}, {});
  what_if_->set_line(nullptr);
  worksheet_->clear();
}

void LinePage::show_line(bool newly) {
  if (!bench_.chosen_line()) return clear();
  const Assessment& assessment = *bench_.assessment();
  const Model& model = assessment.model();
  const Area& area = assessment.area_of(*bench_.chosen_line());
  const Ending& ending = assessment.ending_of(*bench_.chosen_line());
  const Changes none;
  const bool trying = !bench_.changes().empty();
  const SectionedLine before = LineReader(model, area, none).read(ending).chosen(model.criteria.sectioning).line;
  LineReader reader(model, area, bench_.changes());
  const Readings readings = reader.read(ending);
  const auto& [line, verdict] = readings.chosen(model.criteria.sectioning);
  LineRow row = assessment.lines[*bench_.chosen_line()];
  row.standard_risk_ratio = readings.standard.verdict.risk_ratio;
  row.cautious_risk_ratio = readings.higher().verdict.risk_ratio;
  row.difference = reader.difference(ending, readings);

  const QString id = qt(ending.line_id);
  const QString ratio = qt(ratio_text(verdict.risk_ratio));
  QString text =
      verdict.status == Status::exceeds ? tr("Line %1 exceeds: its risk is %2 times the tolerable risk.").arg(id, ratio)
      : verdict.status == Status::ok    ? tr("Line %1 is within the tolerable risk, at %2 times it.").arg(id, ratio)
                                        : tr("Line %1 could not be assessed.").arg(id);
  text += ' ' + (verdict.risks.empty() ? tr("Cause: %1.") : tr("Worst point: %1.")).arg(qt(reason_for(line, verdict)));
  if (row.difference) {
    text += ' ' + tr("The standard's reading gives %1, and the cautious one %2: it counts %3.")
                      .arg(qt(ratio_text(row.standard_risk_ratio)), qt(ratio_text(row.cautious_risk_ratio)),
                           qt(row.difference->text));
  }
  verdict_->setText(trying ? tr("With the changes being tried: %1").arg(text) : text);
  profile_->set_line(line, trying ? std::optional(before) : std::nullopt, model.criteria, row.difference);
  show_document(*worksheet_, worksheet({row, line, model.criteria}));
  what_if_->set_line(&line);

  route_.emplace(model, area).move_to(ending.step);
  const QgsGeometry route = to_geometry({route_->slice(0, line.length_m())});
  const double worst_m = line.nodes[verdict.worst_node].chainage_m;
  route_mark_.show(route, assessment.crs);
  stretch_mark_.show(
      row.difference ? to_geometry({route_->slice(row.difference->from_m, row.difference->to_m)}) : QgsGeometry(),
      assessment.crs);
  worst_mark_.show(verdict.risks.empty() ? QgsGeometry() : to_geometry(route_->point_at(worst_m)), assessment.crs);
  if (!newly) return;
  what_if_->point_at(worst_m);
  bring_into_view(bench_.canvas(), route, assessment.crs, false);
}

void LinePage::follow_plot(double chainage_m) {
  route_&& chainage_m >= 0 ? hover_mark_.show(to_geometry(route_->point_at(chainage_m)), bench_.assessment()->crs)
                           : hover_mark_.hide();
}

void LinePage::follow_map(const QgsPointXY& point) {
  if (!route_ || !isVisible()) return;
  const auto reach = reach_around(bench_.canvas(), point, bench_.assessment()->crs);
  const double chainage_m = reach ? route_->chainage_near(reach->first, reach->second).value_or(-1) : -1;
  profile_->set_cursor(chainage_m);
  follow_plot(chainage_m);
}

}  // namespace surgeline::ui
