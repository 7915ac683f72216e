#include "ui/map/text.h"

#include "tools/catalogue.h"
#include "tools/option/wording.h"

namespace surgeline::ui {
namespace {

/// The set-up page has its own controls for these.
QString label_of(const std::string& name) {
  if (name == "help") return QObject::tr("its tool tip");
  if (name == "cable-layers") return QObject::tr("“Cables”");
  if (name == "site-layers") return QObject::tr("“Sites”");
  if (name == "exchange-at") return QObject::tr("“Place an exchange on the map”");
  if (name == "overwrite") return QObject::tr("your consent");
  if (name == "output") return QObject::tr("“Save as”");
  for (const Tool& tool : all_tools()) {
    for (const Option& option : tool.options) {
      if (option.name == name) return QObject::tr("“%1”").arg(translated(option.help).section(':', 0, 0).trimmed());
    }
  }
  return qt(name);
}

}  // namespace

std::string with_labels(std::string_view message) {
  return worded(without_flags(message), [](const std::string& name) { return label_of(name).toStdString(); });
}

}  // namespace surgeline::ui
