#include "cli/generated_text.h"

#include <set>

#include "gis/text/words.h"
#include "gis/tools/tool.h"

namespace surgeline::cli {
namespace {

std::string roff(const std::string& text) {
  return "\\&" + gis::replace_all(gis::replace_all(text, "\\", "\\e"), "-", "\\-") + '\n';
}

}  // namespace

std::string manual_page() {
  std::string page =
      ".\\\" -*- coding: UTF-8 -*-\n.TH SURGELINE 1 \"\" \"Surgeline " SURGELINE_VERSION
      "\"\n"
      ".SH NAME\nsurgeline \\- lightning risk on copper telecom networks, under ITU-T K.46\n"
      ".SH SYNOPSIS\n.B surgeline\n.I subcommand\n[options] [\\-\\-json]\n"
      ".SH EXIT STATUS\n0 done; 1 not all ok under \\-\\-fail\\-on\\-exceed; 2 bad input or usage.\n.SH SUBCOMMANDS\n";
  for (const gis::Tool& tool : gis::all_tools()) {
    page += ".SS " + tool.name + '\n' + roff(tool.help) + ".PP\n.EX\n" + roff("surgeline " + tool.example) + ".EE\n";
    for (const gis::Option& option : tool.options) {
      page += ".TP\n.B " + roff((option.positional ? "" : "--") + option.name) +
              roff(option.help + (option.fallback.empty() ? "" : " [" + option.fallback + "]"));
    }
  }
  return page;
}

std::string translatable_text() {
  std::set<std::string> texts;
  for (const gis::Tool& tool : gis::all_tools()) {
    texts.insert({tool.title, tool.group, tool.help});
    for (const gis::Option& option : tool.options) texts.insert(option.help);
  }
  for (std::size_t i = 0; i < gis::attribute_count; ++i)
    texts.emplace(gis::vocabulary_of(static_cast<gis::Attribute>(i)).if_missing);
  std::string source;
  for (const std::string& text : texts) source += "QT_TRANSLATE_NOOP(\"Surgeline\", " + gis::toml_string(text) + ");\n";
  return source;
}

}  // namespace surgeline::cli
