#include "ui/tools/tool_pages.h"

namespace surgeline::ui {

std::vector<ToolView> map_views() {
  return {
      {QT_TRANSLATE_NOOP("Surgeline", "Heatmap"), "heatmap", "show cell-m smooth-m", {}, "heatmap.tif"},
      {QT_TRANSLATE_NOOP("Surgeline", "Risk by zone"), "zones", "by cell-m zones zone-field", {}, "zones.gpkg"},
      {QT_TRANSLATE_NOOP("Surgeline", "Hazard of the land"), "hazard", "", {}, "hazard.tif", true},
      {QT_TRANSLATE_NOOP("Surgeline", "Longest unprotected line"),
       "reach",
       "withstand-kv installation environment",
       {{"withstand-kv", "1.5"}},
       "reach.tif",
       true},
      {QT_TRANSLATE_NOOP("Surgeline", "Compare with the run before, or with a file"),
       "compare",
       "before",
       {},
       "changes.gpkg"},
      {QT_TRANSLATE_NOOP("Surgeline", "Check against fault records"),
       "calibrate",
       "faults years once-a-day each-line match-m fault-line-field fault-cable-field fault-time-field date-order "
       "strokes stroke-hours stroke-km utc-offset-h crs",
       {},
       "calibration.gpkg"},
      {QT_TRANSLATE_NOOP("Surgeline", "Report"), "report", "line worst", {}, "report.html"},
      {QT_TRANSLATE_NOOP("Surgeline", "Flagged lines as a spreadsheet"), "report", "", {}, "flagged.xlsx"},
      {QT_TRANSLATE_NOOP("Surgeline", "Causes as a spreadsheet"), "report", "", {{"causes", "true"}}, "causes.xlsx"},
      {QT_TRANSLATE_NOOP("Surgeline", "Problems as a spreadsheet"),
       "report",
       "",
       {{"problems", "true"}},
       "problems.xlsx"}};
}

/// The calculators start with the publications' examples.
std::vector<ToolView> method_views() {
  const auto shielding = [](std::string title, const char* kind, TextMap values, const std::string& options) {
    values["kind"] = kind;
    return ToolView{std::move(title), "shielding", options, std::move(values)};
  };
  const TextMap legs{{"leg-radius-mm", "50"}, {"distance-mm", "1000"}, {"cable-radius-mm", "20"}};
  const std::string leg_options = "leg-radius-mm distance-mm cable-radius-mm position offset-mm current-ka";
  const std::string link =
      " height-m steepness-ka-us peak-ka isolation-kv fuse-a2s current-is tail-per-s front-per-s inductance-uh "
      "wire-radius-mm resistance-ohm";
  const std::string stroke =
      " line perfect-ground waveform front-us end-us half-us speed-m-us channel-km height-m diameter-mm load-ohm "
      "clamp-v permittivity terms fields step-m duration-us radius-km heidler decay-km wire-ohm-km ground-loss "
      "neighbour-m neighbour-earth-ohm neighbour-span-m pair-voltage";
  return {
      {QT_TRANSLATE_NOOP("Surgeline", "Stroke: drop one on the map"),
       "strike",
       "peak-ka at probe" + stroke,
       {},
       "stroke.gpkg",
       true},
      {QT_TRANSLATE_NOOP("Surgeline", "Stroke: replay a storm"),
       "strike",
       "strokes strokes-field strokes-unit" + stroke,
       {},
       "storm.gpkg",
       true},
      {QT_TRANSLATE_NOOP("Surgeline", "Stroke: years of them, against K.46"),
       "strike",
       "years seed median-ka sigma" + stroke,
       {{"years", "10"}},
       "",
       true},
      shielding(QT_TRANSLATE_NOOP("Surgeline", "Shielding: guard wire"), "guard-wire",
                {{"cable-radius-mm", "10"}, {"wire-radius-mm", "3"}, {"distance-mm", "300"}},
                "cable-radius-mm wire-radius-mm distance-mm current-ka"),
      shielding(QT_TRANSLATE_NOOP("Surgeline", "Shielding: tubular tower"), "tubular-tower",
                {{"tower-radius-mm", "150"}, {"cable-radius-mm", "50"}, {"distance-mm", "260"}},
                "tower-radius-mm cable-radius-mm distance-mm position current-ka"),
      shielding(QT_TRANSLATE_NOOP("Surgeline", "Shielding: three-legged tower"), "three-leg-tower", legs, leg_options),
      shielding(QT_TRANSLATE_NOOP("Surgeline", "Shielding: four-legged tower"), "four-leg-tower", legs, leg_options),
      shielding(QT_TRANSLATE_NOOP("Surgeline", "Shielding: ladder tray"), "ladder-tray",
                {{"bar-radius-mm", "16"}, {"cable-radius-mm", "4"}, {"offset-mm", "100"}},
                "bar-radius-mm bar-height-mm bar-width-mm cable-radius-mm offset-mm current-ka"),
      shielding(QT_TRANSLATE_NOOP("Surgeline", "Shielding: refraction at an earth"), "refraction",
                {{"from-ohm", "400"}, {"into-ohm", "100"}, {"earth-ohm", "30"}}, "from-ohm into-ohm earth-ohm"),
      shielding(QT_TRANSLATE_NOOP("Surgeline", "Shielding: cable shield"), "cable-shield",
                {{"shield-ohm-km", "2"}, {"length-km", "1"}, {"impedance-ohm", "400"}},
                "shield-ohm-km length-km impedance-ohm"),
      shielding(QT_TRANSLATE_NOOP("Surgeline", "Shielding: geometric mean radius"), "gmr",
                {{"cable-radius-mm", "10"}, {"wire-radius-mm", "10"}, {"distance-mm", "100"}},
                "cable-radius-mm wire-radius-mm distance-mm bar-height-mm bar-width-mm conductors"),
      shielding(QT_TRANSLATE_NOOP("Surgeline", "Shielding: any arrangement"), "solve", {}, "conductors current-ka"),
      {QT_TRANSLATE_NOOP("Surgeline", "Shielding: on the map"),
       "shielding",
       "current-ka",
       {{"kind", "map"}},
       "shielding.gpkg",
       true},
      {QT_TRANSLATE_NOOP("Surgeline", "Short link: one strike"),
       "loop",
       "distance-m width-m angle-deg resistivity g-term" + link,
       {{"distance-m", "100"}, {"width-m", "30"}, {"resistivity", "300"}}},
      {QT_TRANSLATE_NOOP("Surgeline", "Short link: on the map"), "loop", "longest-m" + link, {}, "links.gpkg", true},
      {QT_TRANSLATE_NOOP("Surgeline", "Sheath: one case"), "sheath", "case step-km"},
      {QT_TRANSLATE_NOOP("Surgeline", "Sheath: on the map, beside a power line"),
       "induction",
       "source current-a source-field frequency-hz limit-v limit-a case leakage-s-km source-height-m height-m "
       "sheath-radius-mm",
       {},
       "induction.gpkg",
       true}};
}

}  // namespace surgeline::ui
