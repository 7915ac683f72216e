#include <cpl_conv.h>
#include <gdal.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

#include "cli/command_line.h"
#include "cli/progress_bar.h"
#include "gis/text/secrets.h"

namespace surgeline::cli {
namespace {

enum ExitStatus { done = 0, not_ok = 1, bad_input = 2, internal_error = 3, by_signal = 128 };

std::atomic<int> stop_signal = 0;

/// The first signal lets the run tidy up; a second one ends it at once.
void stop_on_signals() {
  struct sigaction action {};
  action.sa_handler = [](int signal) { stop_signal = signal; };
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
  std::signal(SIGXFSZ, SIG_IGN);  // a quota then shows as a failed write
}

std::size_t text_width() {
  winsize window{};
  return ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col >= 60
             ? std::min<std::size_t>(window.ws_col - 1, 140)
             : 120;
}

void print(const std::string& text) {
  if (std::fputs(text.c_str(), stdout) < 0 || std::fflush(stdout) != 0) {
    throw InputError("Standard output cannot be written. Check that its disk has room.");
  }
}

int run(const Command& command) {
  // GDAL's default is 5 % of memory, which a large grid would fill.
  if (CPLGetConfigOption("GDAL_CACHEMAX", nullptr) == nullptr) GDALSetCacheMax64(GIntBig{48} << 20);
  gis::Outcome outcome;
  {
    ProgressBar bar;
    outcome = gis::run_tool(
        *command.tool,
        {.arguments = command.arguments,
         .feedback = {.on_progress = [&](std::string_view stage, double fraction) { bar.show(stage, fraction); },
                      .is_cancelled = [] { return stop_signal != 0; }}});
  }
  for (const std::string& warning : outcome.warnings) fmt::print(stderr, "Warning: {}\n", warning);
  if (command.arguments.given("output")) outcome.document.paragraph("Wrote " + command.arguments.text("output"));
  print(command.json ? gis::json_text(outcome.json, 2) + '\n' : outcome.document.text(text_width()));
  return outcome.failed_gate ? not_ok : done;
}

int complain(int status, const std::string& message) {
  std::fputs(("surgeline: " + gis::redact(message) + '\n').c_str(), stderr);
  return status;
}

}  // namespace
}  // namespace surgeline::cli

int main(int argc, char** argv) {
  using namespace surgeline;
  using namespace surgeline::cli;
  try {
    stop_on_signals();
    const auto parsed = parse_command_line(argc, argv);
    if (const auto* command = std::get_if<Command>(&parsed)) return run(*command);
    print(std::get<std::string>(parsed));
    return done;
  } catch (const InputError& error) {
    return complain(bad_input, error.what());
  } catch (const Cancelled& stopped) {
    return complain(by_signal + stop_signal, stopped.what());
  } catch (const std::bad_alloc&) {
    return complain(bad_input, "There is not enough memory. Assess the network one region at a time.");
  } catch (const std::exception& error) {
    return complain(internal_error, std::string("Internal error, which is worth reporting: ") + error.what());
  }
}
