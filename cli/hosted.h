#pragma once

#include "cli/command_line.h"

/// The command as a QGIS runs it where no native library fits. The other end is in plugin/loader.
namespace surgeline::cli {

/// Every algorithm with its parameters and outputs, and the formats that this build reads, as JSON.
[[nodiscard]] std::string description();

/// Runs a tool with the layers and further values of `command.request_file`. It prints its progress and then its
/// outcome or its fault, each as a line of JSON, and stops when its standard input ends. Returns whether the tool ran
/// through.
bool run_hosted(const Command& command);

}  // namespace surgeline::cli
