#pragma once

#include "tools/option/option.h"

/// The options that several tools have.
namespace surgeline {

/// Where the plant is, how to read it, and how to connect it.
[[nodiscard]] Options plant_options();
[[nodiscard]] Options flash_options();
[[nodiscard]] Options resistivity_options();
/// R_T, R_d and L_i.
[[nodiscard]] Options risk_options();
/// All that decides a K.46 verdict: the four above, the environment and the sectioning.
[[nodiscard]] Options study_options();

/// --output and --overwrite. The first extension is the usual one.
[[nodiscard]] Options output_options(std::string help, std::vector<std::string> extensions, bool required = true);

[[nodiscard]] Option overwrite_option();
[[nodiscard]] Option crs_option();
[[nodiscard]] Option settings_option();
[[nodiscard]] Option threads_option();
/// --figure, which saves the outcome's sketch or plot.
[[nodiscard]] Option figure_option();
/// A result of `assess`, as a positional argument.
[[nodiscard]] Option result_option(std::string name = "result", std::string help = "Result of assess");

/// A number within limits. An empty `fallback` leaves it optional.
[[nodiscard]] Option number_option(std::string name, std::string help, std::string fallback, double min, double max);
/// One of an enum's words. The first is the default.
template <class Enum>
[[nodiscard]] Option choice_option(std::string name, std::string help) {
  const auto words = names_of(Enum{});
  return {.name = std::move(name),
          .type = OptionType::choice,
          .help = std::move(help),
          .fallback = std::string(words.front()),
          .choices = std::vector<std::string>(words.begin(), words.end())};
}

[[nodiscard]] Option required(Option option);
[[nodiscard]] Option advanced(Option option);
/// An advanced hazard is one that may be left out.
[[nodiscard]] Options all_advanced(Options options);

}  // namespace surgeline
