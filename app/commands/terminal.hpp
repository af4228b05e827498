#pragma once

#include "core/base/progress.hpp"

#include <condition_variable>
#include <string_view>
#include <thread>
#include <vector>

namespace epura {

/// Writes "epura: MESSAGE" to stderr, over any progress line.
void complain(std::string_view message);

void warnOf(const std::vector<std::string>& warnings);

/// Writes to stdout. Throws FileError if that fails.
void answer(std::string_view text);

/// Shows work that takes a while on stderr, if that is a terminal, and leaves no trace of it.
class TerminalProgress : public Progress {
public:
    TerminalProgress();

private:
    void watch(const std::stop_token& stop) const;

    std::jthread watcher_;
};

} // namespace epura
