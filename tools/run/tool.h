#pragma once

#include "text/document.h"
#include "text/json.h"
#include "tools/run/request.h"

namespace surgeline {

/// A layer of a tool's output that is worth putting on a map.
struct OutputLayer {
  std::string name;  ///< In the GeoPackage; empty for a raster.
  bool visible = true;
};

struct Outcome {
  Json json;
  Document document;
  std::vector<std::string> warnings;
  std::vector<OutputLayer> layers;  ///< The tool's own, unless the run gives others.
  std::string figure;               ///< A sketch or a plot, as SVG.
  bool failed_gate = false;         ///< The gate was asked for, and the network did not pass.

  /// Puts every message in a front end's words.
  void reword(const Wording& wording);
  /// The JSON keeps the command's words, so that a program can take either.
  void reword_for_processing();
  void warn(const std::vector<std::string>& more) { warnings.insert(warnings.end(), more.begin(), more.end()); }
};

/// One job of Surgeline. The command makes a subcommand of it, and the plugin a Processing algorithm.
struct Tool {
  std::string name;
  std::string title;
  std::string group;
  std::string help;
  std::string example;  ///< What follows "surgeline".
  Options options;
  std::vector<OutputLayer> layers;   ///< Of its output, from the top of the map down.
  std::vector<std::string> figures;  ///< The numbers of its JSON that a Processing model can use.
  Outcome (*run)(const Request&) = nullptr;
};

/// The options that a settings file may hold.
[[nodiscard]] Options settings_options();

/// Fills in the request from its settings file and profile. What was given outright comes first.
void complete(Request& request);

/// Completes the request, and runs the tool on the threads that it allows. Throws InputError or Cancelled.
/// The messages of both it and its outcome are for the front end to word.
[[nodiscard]] Outcome run_tool(const Tool& tool, Request request);

}  // namespace surgeline
