#include "app/commands/terminal.hpp"

#include <fmt/core.h>

#include <unistd.h>

#include <iostream>
#include <mutex>

namespace epura {
namespace {

/// Replaces the progress line by `text`, which stays if it ends in a line feed.
void show(std::string_view text) {
    static std::mutex mutex;
    static bool lineIsOpen = false;
    const std::lock_guard lock(mutex);
    std::cerr << fmt::format("{}{}", lineIsOpen ? "\r\033[K" : "", text) << std::flush;
    lineIsOpen = !text.empty() && !text.ends_with('\n');
}

} // namespace

void complain(std::string_view message) {
    show(fmt::format("epura: {}\n", message));
}

void warnOf(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings)
        complain("warning: " + warning);
}

void answer(std::string_view text) {
    if (!(std::cout << text << std::flush))
        throw FileError("cannot write to the standard output");
}

TerminalProgress::TerminalProgress() {
    if (isatty(STDERR_FILENO) != 0)
        watcher_ = std::jthread([this](const std::stop_token& stop) { watch(stop); });
}

void TerminalProgress::watch(const std::stop_token& stop) const {
    using namespace std::chrono_literals;
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any alarm;
    for (auto pause = 300ms; !alarm.wait_for(lock, stop, pause, [&] { return stop.stop_requested(); });
         pause = 100ms)
        show(fmt::format("{} {:3.0f}%", nameOf(phase()), 100 * fraction()));
    show("");
}

} // namespace epura
