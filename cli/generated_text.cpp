#include "cli/generated_text.h"

#include <set>

#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/parameters.h"
#include "tools/run/tool.h"

namespace surgeline::cli {
namespace {

std::string roff(const std::string& text) {
  return "\\&" + replace_all(replace_all(text, "\\", "\\e"), "-", "\\-") + '\n';
}

}  // namespace

std::string manual_page() {
  std::string page =
      ".\\\" -*- coding: UTF-8 -*-\n.TH SURGELINE 1 \"\" \"Surgeline " SURGELINE_VERSION
      "\"\n"
      ".SH NAME\nsurgeline \\- lightning risk on copper telecom networks, under ITU-T K.46\n"
      ".SH SYNOPSIS\n.B surgeline\n.I subcommand\n[options] [\\-\\-json]\n"
      ".SH EXIT STATUS\n0 done; 1 not all ok under \\-\\-fail\\-on\\-exceed; 2 bad input or usage.\n.SH SUBCOMMANDS\n";
  for (const Tool& tool : all_tools()) {
    page += ".SS " + tool.name + '\n' + roff(tool.help) + ".PP\n.EX\n" + roff("surgeline " + tool.example) + ".EE\n";
    for (const Option& option : tool.options) {
      page += ".TP\n.B " + roff((option.positional ? "" : "--") + option.name) +
              roff(option.help + (option.fallback.empty() ? "" : " [" + option.fallback + "]"));
    }
  }
  return page;
}

std::string translatable_text() {
  std::set<std::string> texts;
  for (const Tool& tool : all_tools()) {
    texts.insert({tool.title, tool.group, tool.help});
    for (const Option& option : tool.options) {
      texts.insert(option.help);
      for (const Parameter& parameter : parameters_of(option)) texts.insert(parameter.label);
    }
  }
  texts.insert(atlas_declaration().help);
  for (std::size_t i = 0; i < attribute_count; ++i) texts.emplace(vocabulary_of(static_cast<Attribute>(i)).if_missing);
  std::string source;
  for (const std::string& text : texts) source += "QT_TRANSLATE_NOOP(\"Surgeline\", " + toml_string(text) + ");\n";
  return source;
}

}  // namespace surgeline::cli
