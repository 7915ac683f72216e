#include "ui/setup/lost_inputs.h"

#include <qgsvectorlayer.h>

#include "tools/run/tool.h"
#include "ui/map/text.h"
#include "ui/setup/option_form.h"
#include "ui/workbench/questions.h"

namespace surgeline::ui {
namespace {

/// For each input, how many layers or values it had left when it lost one.
constexpr const char* lost_key = "lost inputs";

std::size_t count_given(const std::string& input, const SetUp& set_up) {
  if (const auto role = from_name<Role>(input)) {
    return static_cast<std::size_t>(
        std::ranges::count_if(set_up.layers_of(*role), [](const ChosenLayer& each) { return !each.layer.isNull(); }));
  }
  const auto found = set_up.settings.options.find(input);
  return found != set_up.settings.options.end() && !OptionForm::is_missing(found->second) ? 1 : 0;
}

QString input_label(const std::string& input) {
  if (const auto role = from_name<Role>(input))
    return *role == Role::cables ? QObject::tr("Cables") : QObject::tr("Sites");
  const Arguments known(settings_options());
  const Option* option = known.find(input);
  return option != nullptr ? translated(option->help).section(':', 0, 0).trimmed() : qt(input);
}

}  // namespace

void LostInputs::note(const std::string& input, const SetUp& set_up) {
  Json lost = bench_.recall(lost_key);
  lost[input] = std::max(lost.value(input, std::size_t{0}), count_given(input, set_up));
  bench_.remember(lost_key, lost);
}

void LostInputs::note_missing(const SetUp& stored) {
  for (const Role role : roles) {
    const std::string input(name_of(role));
    if (count_given(input, stored) < stored.layers_of(role).size()) note(input, stored);
  }
  for (const auto& [name, value] : stored.settings.options) {
    if (OptionForm::is_missing(value)) note(name, stored);
  }
}

void LostInputs::clear() { bench_.remember(lost_key, Json::object()); }

bool LostInputs::confirm(QWidget& parent, const SetUp& set_up) {
  QStringList labels;
  const Json lost = bench_.recall(lost_key);
  for (const auto& entry : lost.items()) {
    if (count_given(entry.key(), set_up) <= entry.value().get<std::size_t>()) labels << input_label(entry.key());
  }
  if (!labels.isEmpty() &&
      !ask(&parent,
           QObject::tr(
               "A layer of these inputs is no longer in the project. Without it, lines may pass that should not."),
           QObject::tr("Go on without it"), labels))
    return false;
  clear();
  return true;
}

}  // namespace surgeline::ui
