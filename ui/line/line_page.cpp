#include "ui/line/line_page.h"

#include <qgsmapcanvas.h>
#include <qgsproject.h>

#include <QTabWidget>

#include "core/network/readings.h"
#include "report/summary/worksheet.h"
#include "text/words.h"
#include "ui/line/profile_view.h"
#include "ui/line/what_if_panel.h"
#include "ui/map/versions.h"
#include "ui/map/words.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

LinePage::LinePage(Workbench& bench)
    : bench_(bench),
      verdict_(plain_label("verdict")),
      profile_(named<ProfileView>("diagram")),
      what_if_(new WhatIfPanel(bench)),
      worksheet_(named<QTextBrowser>("worksheet")),
      route_mark_(bench.highlights(), Meaning::chosen_line, nullptr),
      stretch_mark_(bench.highlights(), Meaning::short_stretch, this),
      place_mark_(bench.highlights(), Meaning::chosen_place, this),
      hover_mark_(bench.highlights(), Meaning::pointer, this) {
  auto* details = named<QTabWidget>("lineDetails");
  details->addTab(what_if_, tr("What if"));
  details->addTab(worksheet_, tr("Worksheet"));
  details->setDocumentMode(true);
  worksheet_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
  QVBoxLayout* layout = page_layout(this);
  layout->addWidget(verdict_);
  layout->addWidget(profile_, 1);
  layout->addWidget(details, 1);

  connect(&bench_, &Workbench::line_chosen, this, [this] { bench_.jobs().attempt([this] { show_line(true); }); });
  connect(&bench_.what_if(), &Trial::changed, this, [this] { bench_.jobs().attempt([this] { show_line(false); }); });
  connect(what_if_, &WhatIfPanel::pointed, this, [this](double chainage_m) {
    if (route_) place_mark_.show(route_->point_at(chainage_m), bench_.run()->crs);
  });
  connect(profile_, &ProfileView::hovered, this, &LinePage::follow_plot);
  connect(profile_, &ProfileView::picked, what_if_, &WhatIfPanel::point_at);
  connect(&bench_.canvas(), &QgsMapCanvas::xyCoordinates, this, &LinePage::follow_map);
  clear();
}

void LinePage::clear() {
  route_.reset();
  for (Mark* mark : {&route_mark_, &stretch_mark_, &place_mark_, &hover_mark_}) mark->hide();
  verdict_->setText(tr("Choose a line under Results, or pick one on the map."));
  profile_->set_line({}, {}, {});
  what_if_->set_line(nullptr);
  worksheet_->clear();
}

StoredLine LinePage::as_tried(StoredLine stored) const {
  const auto [area, ending] = bench_.plant()->find(stored.row.line_id);
  if (area == nullptr) return stored;
  LineReader reader(bench_.plant()->model(), *area, bench_.what_if().changes());
  const Readings readings = reader.read(*ending);
  stored.line = readings.chosen(stored.criteria.sectioning).line;
  stored.row.standard_risk_ratio = readings.standard.verdict.risk_ratio;
  stored.row.cautious_risk_ratio = readings.higher().verdict.risk_ratio;
  stored.row.difference = reader.difference(*ending, readings);
  return stored;
}

void LinePage::show_line(bool newly) {
  clear();
  if (!bench_.chosen_line()) return;
  const Run& run = *bench_.run();
  const StoredLine stored = run.file().line_by_fid(run.lines[*bench_.chosen_line()].fid);
  const bool trying = bench_.plant() != nullptr && !bench_.what_if().changes().empty();
  const StoredLine shown = bench_.plant() != nullptr ? as_tried(stored) : stored;
  const auto& [row, line, criteria, routes] = shown;
  const Verdict verdict = assess_line(line, criteria);

  const QString id = qt(row.line_id);
  const QString ratio = ratio_figure(verdict.risk_ratio);
  QString text =
      verdict.status == Status::exceeds ? tr("Line %1 exceeds: its risk is %2 times the tolerable risk.").arg(id, ratio)
      : verdict.status == Status::ok    ? tr("Line %1 is within the tolerable risk, at %2 times it.").arg(id, ratio)
                                        : tr("Line %1 could not be assessed.").arg(id);
  text +=
      ' ' +
      (verdict.risks.empty() ? tr("Cause: %1.") : tr("Worst point: %1.")).arg(reason_text(reason_for(line, verdict)));
  if (line.direct_risk > 0 && !verdict.risks.empty()) {
    const auto percent = [total = shown.line.total_risk](double risk) {
      return local_number(qt(figure(100 * risk / total)));
    };
    text += ' ' + tr("Of the whole limit, direct strikes take %1 % and induced surges %2 %.")
                      .arg(percent(line.direct_risk), percent(verdict.risks[verdict.worst_node].risk));
  }
  if (criteria.calibration != 1) text += ' ' + tr("This is calibrated, and departs from the standard.");
  if (row.difference) {
    text += ' ' + tr("The standard's reading gives %1, and the cautious one %2: it counts %3.")
                      .arg(ratio_figure(row.standard_risk_ratio), ratio_figure(row.cautious_risk_ratio),
                           reason_text(row.difference->text));
  }
  verdict_->setText(trying ? tr("With the changes being tried: %1").arg(text) : text);
  profile_->set_line(line, trying ? std::optional(stored.line) : std::nullopt, criteria, row.difference);
  show_html(*worksheet_, html_of(worksheet(shown)));

  route_.emplace(stored);
  const QgsGeometry route = route_->slice(0, stored.line.length_m());
  route_mark_.show(route, run.crs);
  if (row.difference) stretch_mark_.show(route_->slice(row.difference->from_m, row.difference->to_m), run.crs);
  what_if_->set_line(&shown);
  if (!newly) return;
  what_if_->point_at(line.nodes[verdict.worst_node].chainage_m);
  bring_into_view(bench_.canvas(), route, run.crs, false);
}

void LinePage::follow_plot(double chainage_m) {
  route_&& chainage_m >= 0 ? hover_mark_.show(route_->point_at(chainage_m), bench_.run()->crs) : hover_mark_.hide();
}

void LinePage::follow_map(const QgsPointXY& point) {
  if (!route_ || !isVisible()) return;
  const auto reach = reach_around(bench_.canvas(), point, bench_.run()->crs);
  const double chainage_m = reach ? route_->chainage_near(reach->first, reach->second).value_or(-1) : -1;
  profile_->set_cursor(chainage_m);
  follow_plot(chainage_m);
}

}  // namespace surgeline::ui
