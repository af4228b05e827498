#include "app/commands/commands.hpp"
#include "app/commands/terminal.hpp"
#include "core/base/files.hpp"
#include "core/base/parallel.hpp"
#include "core/base/text.hpp"

#include <cmath>
#include <csignal>

namespace epura {
namespace {

ExitStatus run(const Options& options, char* programName) {
    constexpr double mostThreads = 256;
    if (const auto threads = options.number("threads", Bounds::whole(1, Bounds::endless)))
        limitThreads(static_cast<std::size_t>(std::min(*threads, mostThreads)));
    warnOf(options.warnings());
    switch (options.command) {
    case Command::Window:
        return runWindow(options, programName);
    case Command::Draw:
        runDraw(options);
        break;
    case Command::Sheet:
        runSheet(options);
        break;
    case Command::Render:
        runRender(options);
        break;
    case Command::Explain:
        runExplain(options);
        break;
    case Command::Match:
        runMatch(options);
        break;
    case Command::Info:
        runInfo(options);
        break;
    }
    return Done;
}

ExitStatus runAndReport(const Options& options, char* programName) {
    try {
        return run(options, programName);
    } catch (const ParameterError& error) {
        complain(std::string("--") + error.what());
        return BadRequest;
    } catch (const FileError& error) {
        complain(error.what());
    } catch (const std::bad_alloc&) {
        complain(printable(options.file) + ": there is not enough memory for this model");
    } catch (const std::exception& error) {
        const bool noThread = std::string_view(error.what()).starts_with("pthread_create");
        complain(printable(
            options.file + ": " +
            (noThread ? "there is not enough memory to start a thread; try --threads 1" : error.what())));
    }
    return BadFile;
}

} // namespace
} // namespace epura

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape): only a wrongly declared flag throws.
    std::signal(SIGXFSZ, SIG_IGN); // A file size limit then fails the write, which cleans up after itself.
    epura::finishWritesBeforeInterrupts();
    const auto parsed = epura::parseCommandLine(argc, argv);
    if (const auto* options = std::get_if<epura::Options>(&parsed))
        return epura::runAndReport(*options, argv[0]);
    return std::get<epura::ExitStatus>(parsed);
}
