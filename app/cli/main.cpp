#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/help.h"
#include "core/base/parallel.h"
#include "core/base/platform.h"

#include <algorithm>
#include <atomic>
#include <csignal>

namespace weft::cli {
namespace {

std::stop_source interruption;
std::atomic<int> interruptingSignal = 0;

/// Only asks the work to stop, so that no file is left half written. No callback is ever attached to the source, which
/// makes request_stop() a plain atomic operation.
void interrupt(int signal)
{
    if (interruptingSignal.exchange(signal) == 0) {
        interruption.request_stop();
    }
}

const Command& findCommand(const std::string& name)
{
    const auto command = std::ranges::find(allCommands(), name, &Command::name);
    if (command == allCommands().end()) {
        throw Error(Failure::Usage, Text::verbatim("there is no command '" + name + "'"));
    }
    return *command;
}

/// `helpCommand` becomes the command whose help would put a usage error right.
int dispatch(const std::vector<std::string>& words, std::string& helpCommand)
{
    if (words.empty()) {
        throw Error(Failure::Usage, Text::verbatim("a command is missing"));
    }
    if (words[0] == "--version") {
        printLine("weft " WEFT_VERSION);
        return 0;
    }
    if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
        words.size() > 1 ? printHelp(findCommand(words[1])) : printOverview();
        return 0;
    }
    const Command& command = findCommand(words[0]);
    helpCommand += " " + command.name;
    const Arguments arguments(command, {words.begin() + 1, words.end()});
    if (arguments.has("help")) {
        printHelp(command);
        return 0;
    }
    int status = 0;
    withThreads(arguments.integer("threads", 0, 1024).value_or(0),
                [&] { status = command.run(arguments, Job(interruption.get_token(), showProgress)); });
    return status;
}

int run(const std::vector<std::string>& words)
{
    std::signal(SIGINT, interrupt);
    std::signal(SIGTERM, interrupt);
    platform::surviveFileSizeLimit();
    std::string helpCommand = "weft";
    try {
        const int status = dispatch(words, helpCommand);
        finishOutput();
        return status;
    } catch (const Error& error) {
        printMessage(error.what() + (error.failure() == Failure::Usage ? " (see '" + helpCommand + " --help')" : ""));
        return static_cast<int>(error.failure());
    } catch (const Cancelled&) {
        printMessage("interrupted");
        // Ending by the signal lets a calling script stop too.
        std::signal(interruptingSignal, SIG_DFL);
        std::raise(interruptingSignal);
    } catch (const std::bad_alloc&) {
        printMessage("there is not enough memory");
    } catch (const std::exception& error) {
        printMessage(error.what());
    }
    return static_cast<int>(Failure::File);
}

} // namespace
} // namespace weft::cli

int main(int argc, char** argv)
{
    return weft::cli::run({argv + 1, argv + argc});
}
