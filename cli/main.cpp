#include "cli/command_line.h"
#include "cli/hosted.h"
#include "cli/progress_bar.h"
#include "gis/io/gdal.h"
#include "platform/system.h"
#include "text/secrets.h"
#include "tools/option/wording.h"

namespace surgeline::cli {
namespace {

enum ExitStatus { done = 0, not_ok = 1, bad_input = 2, internal_error = 3, by_signal = 128 };

std::size_t text_width() {
  const std::size_t columns = terminal_columns().value_or(0);
  return columns >= 60 ? std::min<std::size_t>(columns - 1, 140) : 120;
}

void print(const std::string& text) {
  if (std::fputs(text.c_str(), stdout) < 0 || std::fflush(stdout) != 0) {
    throw InputError("Standard output cannot be written. Check that its disk has room.");
  }
}

int run(const Command& command) {
  limit_gdal_cache();
  if (!command.request_file.empty()) return run_hosted(command) ? done : bad_input;
  Outcome outcome;
  {
    ProgressBar bar;
    outcome = run_tool(
        *command.tool,
        {.arguments = command.arguments,
         .feedback = {.on_progress = [&](std::string_view stage, double fraction) { bar.show(stage, fraction); },
                      .is_cancelled = [] { return stop_signal() != 0; }},
         .wants_json = command.json});
  }
  outcome.reword(with_flags);
  for (const std::string& warning : outcome.warnings) fmt::print(stderr, "Warning: {}\n", warning);
  if (command.arguments.given("output")) outcome.document.paragraph("Wrote " + command.arguments.text("output"));
  print(command.json ? json_text(outcome.json, 2) + '\n' : outcome.document.text(text_width()));
  return outcome.failed_gate ? not_ok : done;
}

int complain(int status, const std::string& message) {
  std::fputs(("surgeline: " + with_flags(redact(message)) + '\n').c_str(), stderr);
  return status;
}

}  // namespace
}  // namespace surgeline::cli

int main(int argc, char** argv) {
  using namespace surgeline;
  using namespace surgeline::cli;
  try {
    note_stop_signals();
    const auto parsed = parse_command_line(start_console(argc, argv));
    if (const auto* command = std::get_if<Command>(&parsed)) return run(*command);
    print(std::get<std::string>(parsed));
    return done;
  } catch (const InputError& error) {
    return complain(bad_input, error.what());
  } catch (const Cancelled& stopped) {
    return complain(by_signal + stop_signal(), stopped.what());
  } catch (const std::bad_alloc&) {
    return complain(bad_input,
                    "There is not enough memory. Give fewer threads, or assess the network one region at a time.");
  } catch (const std::exception& error) {
    return complain(internal_error, std::string("Internal error, which is worth reporting: ") + error.what());
  }
}
