#pragma once

#include <variant>

#include "tools/run/tool.h"

namespace surgeline::cli {

struct Command {
  const Tool* tool = nullptr;
  Arguments arguments;
  bool json = false;
  std::string request_file;  ///< Given by a QGIS that runs the command.
};

/// The command to run, or the help or version text that was asked for instead. Throws InputError for bad usage.
[[nodiscard]] std::variant<Command, std::string> parse_command_line(const std::vector<std::string>& arguments);

}  // namespace surgeline::cli
