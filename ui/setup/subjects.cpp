#include "ui/setup/subjects.h"

#include "text/words.h"
#include "tools/option/shared_options.h"

namespace surgeline::ui {

std::vector<OptionGroup> set_up_subjects() {
  Options left = study_options() + Options{output_options(QT_TRANSLATE_NOOP("Surgeline", "Save as"), {"gpkg"}).front()};
  const auto take = [&left](std::string_view names) {
    const auto rest = std::stable_partition(left.begin(), left.end(),
                                            [&](const Option& option) { return !lists_word(names, option.name); });
    Options taken(rest, left.end());
    left.erase(rest, left.end());
    return taken;
  };
  take("network sites settings cable-layers site-layers encoding");
  std::vector<OptionGroup> groups{
      {{}, take("profile flash-density flash-unit resistivity resistivity-unit")},
      {QObject::tr("Limit and equipment"),
       take("tolerable-risk direct subscriber-withstand-kv exchange-withstand-kv sectioning")},
      {QObject::tr("Lightning data"),
       take("flash-scale flash-fallback flash-zero-is-real flash-field flash-variable flash-band flash-uncertainty"),
       true},
      {QObject::tr("Soil data"),
       take("resistivity-fallback resistivity-field resistivity-variable resistivity-band resistivity-uncertainty"),
       true},
      {QObject::tr("Surroundings"), take("environment environment-field environment-variable environment-band"), true},
      {QObject::tr("How the map is joined"),
       take("exchanges exchange-at include-planned crs length-field snap-m site-snap-m drop-m"), true},
      {QObject::tr("Result file"), take("output threads"), true}};
  groups.insert(groups.end() - 1, {QObject::tr("Method"), left, true});
  return groups;
}

}  // namespace surgeline::ui
