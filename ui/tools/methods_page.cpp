#include "ui/map/marks.h"
#include "ui/setup/option_form.h"
#include "ui/tools/tool_pages.h"
#include "ui/tools/tool_panel.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

/// The calculators start with the publications' examples.
std::vector<ToolView> method_views() {
  const auto shielding = [](QString title, const char* kind, TextMap values, const std::string& options) {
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
      "clamp-v permittivity terms fields step-m duration-us radius-km";
  return {{QObject::tr("Stroke: drop one on the map"), "strike", "peak-ka at probe" + stroke, {}, "stroke.gpkg", true},
          {QObject::tr("Stroke: replay a storm"),
           "strike",
           "strokes strokes-field strokes-unit" + stroke,
           {},
           "storm.gpkg",
           true},
          {QObject::tr("Stroke: years of them, against K.46"),
           "strike",
           "years seed median-ka sigma" + stroke,
           {{"years", "10"}},
           "",
           true},
          shielding(QObject::tr("Shielding: guard wire"), "guard-wire",
                    {{"cable-radius-mm", "10"}, {"wire-radius-mm", "3"}, {"distance-mm", "300"}},
                    "cable-radius-mm wire-radius-mm distance-mm current-ka"),
          shielding(QObject::tr("Shielding: tubular tower"), "tubular-tower",
                    {{"tower-radius-mm", "150"}, {"cable-radius-mm", "50"}, {"distance-mm", "260"}},
                    "tower-radius-mm cable-radius-mm distance-mm position current-ka"),
          shielding(QObject::tr("Shielding: three-legged tower"), "three-leg-tower", legs, leg_options),
          shielding(QObject::tr("Shielding: four-legged tower"), "four-leg-tower", legs, leg_options),
          shielding(QObject::tr("Shielding: ladder tray"), "ladder-tray",
                    {{"bar-radius-mm", "16"}, {"cable-radius-mm", "4"}, {"offset-mm", "100"}},
                    "bar-radius-mm bar-height-mm bar-width-mm cable-radius-mm offset-mm current-ka"),
          shielding(QObject::tr("Shielding: refraction at an earth"), "refraction",
                    {{"from-ohm", "400"}, {"into-ohm", "100"}, {"earth-ohm", "30"}}, "from-ohm into-ohm earth-ohm"),
          shielding(QObject::tr("Shielding: cable shield"), "cable-shield",
                    {{"shield-ohm-km", "2"}, {"length-km", "1"}, {"impedance-ohm", "400"}},
                    "shield-ohm-km length-km impedance-ohm"),
          shielding(QObject::tr("Shielding: geometric mean radius"), "gmr",
                    {{"cable-radius-mm", "10"}, {"wire-radius-mm", "10"}, {"distance-mm", "100"}},
                    "cable-radius-mm wire-radius-mm distance-mm bar-height-mm bar-width-mm conductors"),
          shielding(QObject::tr("Shielding: any arrangement"), "solve", {}, "conductors current-ka"),
          {QObject::tr("Shielding: on the map"), "shielding", "current-ka", {{"kind", "map"}}, "shielding.gpkg", true},
          {QObject::tr("Short link: one strike"),
           "loop",
           "distance-m width-m angle-deg resistivity g-term" + link,
           {{"distance-m", "100"}, {"width-m", "30"}, {"resistivity", "300"}}},
          {QObject::tr("Short link: on the map"), "loop", "longest-m" + link, {}, "links.gpkg", true},
          {QObject::tr("Sheath: one case"), "sheath", "case step-km"},
          {QObject::tr("Sheath: on the map, beside a power line"),
           "induction",
           "source current-a source-field frequency-hz limit-v limit-a case leakage-s-km source-height-m height-m "
           "sheath-radius-mm",
           {},
           "induction.gpkg",
           true}};
}

/// While its button is down, a click on the map sets an option to that point, and runs the tool.
void add_point_picker(Workbench& bench, ToolPanel& panel, const char* name, const QString& text,
                      const std::string& option) {
  auto* pick = named<QPushButton>(name, text);
  const auto cables_crs = [&bench] { return bench.cables_crs(); };
  new MapPicker(bench.canvas(), *pick, cables_crs, [&panel, option](Point point, double) {
    panel.form().set_value(option, fmt::format("{:.10g},{:.10g}", point.x, point.y));
    panel.run();
  });
  panel.add_action(pick);
}

}  // namespace

QWidget* methods_page(Workbench& bench) {
  return tool_chooser(bench, "methods", method_views(), [&bench](const ToolView& view, ToolPanel& panel) {
    if (!lists_word(view.options, "probe")) return;
    add_point_picker(bench, panel, "dropStroke", QObject::tr("Drop a stroke"), "at");
    add_point_picker(bench, panel, "pickProbe", QObject::tr("Pick a waveform"), "probe");
  });
}

}  // namespace surgeline::ui
