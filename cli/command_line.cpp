#include "cli/command_line.h"

#include <CLI/CLI.hpp>

#include "cli/generated_text.h"
#include "cli/hosted.h"
#include "text/words.h"
#include "tools/catalogue.h"

namespace surgeline::cli {
namespace {

std::string placeholder(const Option& option) {
  constexpr std::array names{"",       "NUMBER", "N",           "",     "TEXT", "CRS",  "X,Y",
                             "SOURCE", "SOURCE", "NUMBER|GRID", "GRID", "FILE", "FILE", "FILE"};
  if (option.is_folder()) return "FOLDER";
  if (option.type != OptionType::choice) return names.at(static_cast<std::size_t>(option.type));
  std::string choices;
  for (const std::string& choice : option.choices) choices += (choices.empty() ? "" : "|") + choice;
  return choices;
}

std::string cli_name(const Option& option) {
  if (!option.positional) return (option.name == "output" ? "-o,--" : "--") + option.name;
  std::string name = option.key();
  std::transform(name.begin(), name.end(), name.begin(), [](unsigned char c) { return std::toupper(c); });
  return name;
}

void declare(CLI::App& app, const Tool& tool, Command& command) {
  CLI::App& sub = *app.add_subcommand(tool.name, tool.title)->group(tool.group);
  sub.footer(Document().paragraph(tool.help).text(100) + "\nExample:\n  surgeline " + tool.example + '\n');
  sub.preparse_callback([&](std::size_t) { command = {.tool = &tool, .arguments = Arguments(tool.options)}; });
  for (const Option& option : tool.options) {
    const std::string help = option.help + (option.fallback.empty() ? "" : " [" + option.fallback + "]");
    CLI::Option* added = nullptr;
    if (option.type == OptionType::flag) {
      added = sub.add_flag_callback(
          cli_name(option), [&] { command.arguments.set(option.name, "true"); }, help);
    } else {
      const auto take = [&](const CLI::results_t& values) {
        command.arguments.set(option.name, CLI::detail::join(values, "\n"));
        return true;
      };
      added = sub.add_option(cli_name(option), take, help)->type_name(placeholder(option));
      if (option.type == OptionType::files) added->expected(-1)->allow_extra_args()->take_all();
      if (option.repeats) added->take_all();
    }
    if (option.advanced) added->group("Further options");
  }
  sub.add_flag_callback(
      "--json", [&] { command.json = true; }, "Print the outcome as JSON");
  sub.add_option_function<std::string>("--request", [&](const std::string& file) { command.request_file = file; })
      ->group("");
}

/// Names the nearest option or subcommand to the first word that was not understood.
std::string suggestion(const CLI::App& app, const Command& command) {
  const std::vector<std::string> extras = app.remaining(true);
  if (extras.empty() || (command.tool != nullptr && !extras.front().starts_with("--"))) return "";
  std::vector<std::string> known;
  if (command.tool == nullptr) {
    for (const Tool& tool : all_tools()) known.push_back(tool.name);
  } else {
    for (const Option& option : command.tool->options) {
      if (!option.positional) known.push_back("--" + option.name);
    }
  }
  return " Did you mean " + nearest_word(extras.front(), known) + "?";
}

}  // namespace

std::variant<Command, std::string> parse_command_line(const std::vector<std::string>& arguments) {
  CLI::App app("Lightning risk on copper telecom networks, under ITU-T K.46.", "surgeline");
  app.set_version_flag("--version", "surgeline " SURGELINE_VERSION);
  const auto generate = [&app](const std::string& flag, std::string (*text)()) {
    app.add_flag_callback(flag, [text] { throw CLI::CallForVersion(text(), 0); })->group("");
  };
  generate("--describe", description);
  generate("--manual", manual_page);
  generate("--translatable", translatable_text);
  app.allow_windows_style_options(false);  // or a path that starts with a slash would be an option
  app.require_subcommand(0, 1);
  app.get_formatter()->column_width(40);
  Command command;
  for (const Tool& tool : all_tools()) declare(app, tool, command);
  app.footer(
      "Exit status: 0 done, 1 not all ok under --fail-on-exceed, 2 bad input or usage.\n\nExample:\n  surgeline " +
      all_tools().front().example + '\n');
  try {
    app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend() - 1));
  } catch (const CLI::CallForHelp&) {
    return app.help();
  } catch (const CLI::CallForVersion& version) {
    return std::string(version.what()) + '\n';
  } catch (const CLI::ExtrasError&) {
    // The words themselves are not repeated: they may be the pieces of an unquoted password.
    const std::vector<std::string> extras = app.remaining(true);
    const bool named = !extras.empty() && (extras.front().starts_with("--") || command.tool == nullptr);
    throw InputError(
        "{}.{} See surgeline {}--help.",
        named ? extras.front() + " is not known" : "There are too many arguments. Quote any that has a space",
        suggestion(app, command), command.tool == nullptr ? "" : command.tool->name + " ");
  } catch (const CLI::ParseError& error) {
    throw InputError("{}. See surgeline {}--help.", error.what(),
                     command.tool == nullptr ? "" : command.tool->name + " ");
  }
  if (command.tool == nullptr) throw InputError("A subcommand is needed.\n\n{}", app.help());
  return command;
}

}  // namespace surgeline::cli
