#include "core/base/files.hpp"
#include "tests/support/folder.hpp"

#include <gtest/gtest.h>

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace epura::test {
namespace {

TEST(Files, AnInterruptEndsTheProgramAndLeavesNoTemporaryFile) {
    const std::string bytes(std::size_t{8} << 20U, 'x');
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        const Folder folder;
        folder.write("out", "old");
        const pid_t writer = ::fork();
        if (writer == 0) {
            std::signal(signal, SIG_DFL);
            finishWritesBeforeInterrupts();
            for (;;)
                writeAtomically(folder / "out", bytes);
        }
        const auto fileCount = [&] {
            return std::distance(std::filesystem::directory_iterator(folder.path()), {});
        };
        while (fileCount() < 2) {
        }
        ::kill(writer, signal);
        int status = 0;
        ::waitpid(writer, &status, 0);
        EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == signal);
        EXPECT_EQ(fileCount(), 1);
        EXPECT_TRUE(folder.read("out") == "old" || folder.read("out") == bytes);
    }
}

} // namespace
} // namespace epura::test
