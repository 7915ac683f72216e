#include "tools/run/request.h"

#include "gis/io/gdal.h"
#include "gis/source/ogr_source.h"
#include "text/words.h"

namespace surgeline {

SourcePtr Request::layer(OptionName option, Shape shape) const {
  const bool held = layers.contains(option.str());
  if (!held && arguments.text(option).empty())
    throw InputError("{} is missing. Give it; {} says what it is.", option, OptionName("help"));
  opened.push_back(held ? layers.at(option.str())
                   : may_be_plain(option.str())
                       ? open_only_table(arguments.text(option), arguments.text("encoding"))
                       : open_only_layer(arguments.text(option), shape, {.encoding = arguments.text("encoding")}));
  opened.back()->prepare();
  return opened.back();
}

std::vector<std::string> Request::input_files() const {
  std::vector<std::string> inputs;
  const auto add = [&](const std::vector<std::string>& files) {
    inputs.insert(inputs.end(), files.begin(), files.end());
  };
  for (const Option& option : arguments.options()) {
    if (!option.is_source() || option.type == OptionType::output) continue;
    for (const std::string& source : split(arguments.text(option.name), '\n'))
      inputs.push_back(split_layer(source).first);
  }
  for (const auto& named : layers) add(named.second->about().files);
  for (const auto* role : {&plant.cables, &plant.sites}) {
    for (const InputLayer& input : *role) add(input.source->about().files);
  }
  return inputs;
}

std::unique_ptr<OutputFile> Request::output(OptionName name) const {
  const std::string target = arguments.text(name);
  auto file = std::make_unique<OutputFile>(target, arguments.flag("overwrite"), input_files());

  const std::vector<std::string>& extensions = arguments.find(name)->choices;
  if (std::none_of(extensions.begin(), extensions.end(),
                   [&](auto& known) { return extension_of(target) == "." + known; })) {
    throw InputError("{}: the output's name must end in .{}. Rename it.", target,
                     replace_all(list_of(extensions), " or ", " or ."));
  }
  return file;
}

}  // namespace surgeline
