#include "study/write/area_overview.h"

#include <cmath>

#include "core/network/causes.h"
#include "core/network/step.h"
#include "gis/topology/hull.h"
#include "gis/topology/outline.h"
#include "study/result/schema.h"

namespace surgeline {
namespace {

/// The CRS may be in degrees, so the margin is a share of the area's size.
std::vector<Polyline> area_outline(const Model& model, const Area& area, std::optional<double> full_turn) {
  HullPoints hull;
  std::optional<double> first_x;
  Box box;
  for (const Step& step : area.steps) {
    if (step.edge == no_index) continue;
    for (Point point : route_of(model, step)) {
      if (!first_x) first_x = point.x;
      if (full_turn) point.x = *first_x + std::remainder(point.x - *first_x, *full_turn);
      hull.add(point);
      box.include(point);
    }
  }
  return outline_of(hull.points(), 0.01 * std::max(box.high.x - box.low.x, box.high.y - box.low.y));
}

}  // namespace

void add_causes(Rows& rows, const Model& model, const Area& area, const AreaAssessment& assessed) {
  std::vector<std::pair<std::size_t, std::size_t>> beyond(area.steps.size());
  for (std::size_t i = 0; i < area.endings.size(); ++i) {
    ++beyond[area.endings[i].step].first;
    beyond[area.endings[i].step].second += assessed.lines[i].status == Status::exceeds ? 1 : 0;
  }
  for (std::size_t i = area.steps.size(); i-- > 0;) {
    if (area.steps[i].parent == no_index) continue;
    beyond[area.steps[i].parent].first += beyond[i].first;
    beyond[area.steps[i].parent].second += beyond[i].second;
  }
  for (const Cause& cause : main_causes(model, area, assessed, causes_per_area)) {
    Polyline route;
    for (const Index step : cause.steps) {
      const Polyline own = route_of(model, area.steps[step]);
      route.insert(route.end(), own.begin() + (!route.empty() && route.back() == own.front() ? 1 : 0), own.end());
    }
    const auto cable_of = [&](Index step) -> const Cable& {
      return model.plant.cables[cable_at(model, area.steps[step])];
    };
    const Cable& first = cable_of(cause.steps.front());
    const auto [lines, exceeding] = beyond[cause.steps.front()];
    rows.add_row(route, area.exchange_id, rows.size() + 1, first.id, cable_of(cause.steps.back()).id,
                 describe(first.kind), cause.length_m, lines, exceeding, cause.damages_per_year,
                 1000 * cause.damages_per_year / cause.length_m);
  }
}

void add_area(Rows& rows, const Model& model, const Area& area, const AreaAssessment& assessed,
              std::optional<double> full_turn) {
  std::size_t exceeding = 0;
  std::size_t one_reading = 0;
  std::size_t no_data = 0;
  std::size_t with_hazard = 0;
  double hazard = 0;
  double damages = 0;
  std::optional<double> worst;
  for (const LineResult& line : assessed.lines) {
    exceeding += line.status == Status::exceeds ? 1 : 0;
    one_reading += line.flags.has(Flag::one_reading_only) ? 1 : 0;
    no_data += line.status == Status::no_data ? 1 : 0;
    damages += line.risk ? line.risk->damages_per_year : 0;
    worst = std::max(worst, line.risk_ratio);
    if (!line.flash_density || !line.resistivity_ohm_m) continue;
    ++with_hazard;
    hazard += *line.flash_density * std::sqrt(*line.resistivity_ohm_m);
  }
  const auto mean = [](double sum, std::size_t count) {
    return count > 0 ? std::optional(sum / static_cast<double>(count)) : std::nullopt;
  };
  const std::size_t lines = assessed.lines.size();
  rows.add_polygon(area_outline(model, area, full_turn));
  rows.add_row(area.exchange_id, lines, exceeding, one_reading, no_data,
               mean(static_cast<double>(exceeding), lines - no_data), worst,
               lines > no_data ? std::optional(damages) : std::nullopt, mean(hazard, with_hazard));
}

}  // namespace surgeline
