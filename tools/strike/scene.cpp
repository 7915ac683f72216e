#include "tools/strike/scene.h"

#include "core/network/step.h"
#include "text/numbers.h"
#include "text/words.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

using namespace transient;

Terms terms_of(const Arguments& arguments) {
  const auto chosen = [&](OptionName option, const std::vector<std::string>& words) {
    std::vector<bool> on(words.size(), !arguments.given(option));
    for (const std::string& word : split(arguments.text(option), ',')) {
      const std::string known =
          check_value({.type = OptionType::choice, .choices = words}, word, fmt::format("{}", option));
      on[static_cast<std::size_t>(std::find(words.begin(), words.end(), known) - words.begin())] = true;
    }
    return on;
  };
  const std::vector<bool> terms = chosen("terms", {"static", "induction", "radiation"});
  const std::vector<bool> fields = chosen("fields", {"vertical", "horizontal"});
  return {terms[0], terms[1], terms[2], fields[0], fields[1]};
}

/// From "I,τ1,τ2;I,τ1,τ2".
Current two_term_current(const Arguments& arguments) {
  const std::vector<std::string> numbers = split(replace_all(arguments.text("heidler"), ";", ","), ',');
  std::array<double, 6> values{};
  if (numbers.size() != values.size())
    throw InputError("{} {}: it is not two terms. Give I,τ1,τ2;I,τ1,τ2, with decimal points.", OptionName("heidler"),
                     arguments.text("heidler"));
  for (std::size_t i = 0; i < values.size(); ++i)
    values.at(i) = checked_number(numbers[i], {}, fmt::format("{}", OptionName("heidler")));
  return Current({HeidlerTerm{values[0], values[1], values[2]}, {values[3], values[4], values[5]}});
}

Current current_of(const Arguments& arguments) {
  const Waveform waveform = *from_name<Waveform>(arguments.text("waveform"));
  // Processing gives every default outright.
  const auto changed = [&](OptionName name) {
    return arguments.given(name) && arguments.text(name) != arguments.find(name)->fallback;
  };
  if (waveform == Waveform::two_heidler) {
    if (changed("front-us") || changed("end-us") || changed("half-us"))
      throw InputError("A two-heidler current's times are given by {}. Give that instead.", OptionName("heidler"));
    return two_term_current(arguments);
  }
  if (changed("heidler"))
    throw InputError("{} is for {} two-heidler. Give that too.", OptionName("heidler"), OptionName("waveform"));
  const bool triangular = waveform == Waveform::triangular;
  const OptionName tail = triangular ? OptionName("end-us") : OptionName("half-us");
  if (changed(triangular ? OptionName("half-us") : OptionName("end-us")))
    throw InputError("A {} current's tail is given by {}. Give that instead.", name_of(waveform), tail);
  return {waveform, arguments.number("front-us"), arguments.number(tail)};
}

std::optional<Neighbour> neighbour_of(const Arguments& arguments) {
  const auto spacing_m = arguments.maybe_number("neighbour-m");
  if (!spacing_m) return std::nullopt;
  if (*spacing_m * 1000 < 2 * arguments.number("diameter-mm"))
    throw InputError("{} is under twice {}. Check both.", OptionName("neighbour-m"), OptionName("diameter-mm"));
  return Neighbour{*spacing_m, arguments.number("neighbour-earth-ohm"), arguments.number("neighbour-span-m")};
}

Scene scene_of(const Model& model, const Area& area, Index only, const LocalPlane& any_plane) {
  std::vector<Index> steps(only == no_index ? area.steps.size() : 0);
  std::iota(steps.begin(), steps.end(), 0);
  if (only != no_index) steps = steps_to(area, area.endings[only].step);
  Scene scene{&area, only, any_plane.around(model.network.vertices[area.steps[steps.front()].vertex]), {{}, {}}};
  for (const Index index : steps) {
    const Step& step = area.steps[index];
    if (step.edge == no_index) continue;
    const double length_m = model.network.edges[step.edge].length_m();
    scene.length_m += length_m;
    const int count = 1 + static_cast<int>(length_m / 200);
    for (int i = 1; i <= count; ++i)
      scene.metres.include(scene.plane.to_metres(point_on(model, step, length_m * i / count)));
  }
  return scene;
}

}  // namespace

Experiment experiment_of(const Request& request) {
  const Arguments& arguments = request.arguments;
  const bool perfect = arguments.flag("perfect-ground");
  if (!perfect && !request.has("resistivity") && !arguments.given("resistivity-field")) {
    throw InputError("The ground is not known. Give {}, or {}.", OptionName("resistivity"),
                     OptionName("perfect-ground"));
  }
  if (perfect && arguments.flag("ground-loss"))
    throw InputError("Perfect ground has no loss. Give {} or {}, and not both.", OptionName("perfect-ground"),
                     OptionName("ground-loss"));
  const Current current = current_of(arguments);
  const double front_us = current.front_us();
  const Terms terms = terms_of(arguments);
  const transient::Wiring wiring{
      .height_m = arguments.number("height-m"),
      .diameter_mm = arguments.number("diameter-mm"),
      .step_m = arguments.maybe_number("step-m").value_or(std::min(10.0, front_us * light_m_us / 100)),
      .clamp_v = arguments.number("clamp-v"),
      .spd_earth_ohm = arguments.number("spd-earth-ohm"),
      .load_ohm = arguments.maybe_number("load-ohm"),
      .wire_ohm_km = arguments.number("wire-ohm-km"),
      .ground_loss = arguments.flag("ground-loss"),
      .neighbour = neighbour_of(arguments),
      .pair_voltage = arguments.flag("pair-voltage")};
  if (wiring.diameter_mm / 1000 >= wiring.height_m)
    throw InputError("{} is not small beside {}. Check both.", OptionName("diameter-mm"), OptionName("height-m"));
  return {{current, arguments.number("speed-m-us"), 1000 * arguments.number("channel-km"), terms,
           1000 * arguments.maybe_number("decay-km").value_or(INFINITY)},
          wiring,
          perfect ? std::nullopt : arguments.maybe_number("permittivity"),
          arguments.maybe_number("duration-us")};
}

Point point_of(const Arguments& arguments, OptionName option) {
  const Polyline points = arguments.points(option);
  if (points.size() != 1)
    throw InputError("{} {}: it is not one point. Give X,Y in the network's CRS.", option, arguments.text(option));
  return points.front();
}

double Scene::distance_m(Point point_m) const {
  if (!std::isfinite(point_m.x + point_m.y)) return INFINITY;
  return std::hypot(point_m.x - std::clamp(point_m.x, metres.low.x, metres.high.x),
                    point_m.y - std::clamp(point_m.y, metres.low.y, metres.high.y));
}

std::vector<Scene> scenes_of(const Study& study, const std::string& line_id) {
  const Model& model = study.model;
  std::vector<Scene> scenes;
  if (!model.feed.areas.empty()) {
    const LocalPlane plane(study.crs, model.network.vertices.front());
    for (const Area& area : model.feed.areas) {
      if (line_id.empty() && !area.endings.empty()) scenes.push_back(scene_of(model, area, no_index, plane));
      for (Index line = 0; !line_id.empty() && line < area.endings.size(); ++line) {
        if (area.endings[line].line_id == line_id) scenes.push_back(scene_of(model, area, line, plane));
      }
    }
  }
  if (scenes.empty() && !line_id.empty())
    throw InputError("{}: the network has no line \"{}\". Give a line_id from a result of assess.", OptionName("line"),
                     line_id);
  if (scenes.empty()) throw InputError("The network has no line. Run inspect to see why.");
  return scenes;
}

Mesh mesh_of(const Model& model, const Scene& scene, const Experiment& experiment) {
  const std::string& name = scene.area->exchange_id;
  if (const double cells = scene.length_m / experiment.wiring.step_m; cells > max_cells) {
    throw InputError("Exchange {}: it would have {:.3g} cells, and the limit is {:g}. Give a longer {}, or one {}.",
                     name, cells, max_cells, OptionName("step-m"), OptionName("line"));
  }
  Mesh mesh = build_mesh(
      model, *scene.area, experiment.wiring, [&](Point point) { return scene.plane.to_metres(point); }, scene.only);
  if (const double steps = experiment.steps_for(mesh); steps > max_steps) {
    throw InputError(
        "Exchange {}: it would take {:.3g} time steps, and the limit is {:g}. Give a longer {}, or a shorter "
        "{}.",
        name, steps, max_steps, OptionName("step-m"), OptionName("duration-us"));
  }
  if (mesh.bad_input)
    throw InputError("Exchange {}: a cable or site has a value that cannot be read. Run inspect to find it.", name);
  for (const MeshNode& node : mesh.nodes) {
    if (!experiment.permittivity || !node.aerial || node.resistivity_ohm_m) continue;
    throw InputError("{}: {} has no data there. Give {}.", model.plant.cite_cable(node.cable),
                     OptionName("resistivity"), OptionName("resistivity-fallback"));
  }
  return mesh;
}

void check_work(double work, double strokes) {
  if (work <= max_work) return;
  throw InputError(
      "The run would take {:.2g} cell steps for about {} strokes, and the limit is {:g}. Give fewer strokes, a smaller "
      "{}, a longer {}, or one {}.",
      work, figure(strokes), max_work, OptionName("radius-km"), OptionName("step-m"), OptionName("line"));
}

}  // namespace surgeline
