#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

TEST(Isolation, TheMessageSaysHowAReaderEnded) {
    Progress progress;
    const auto refusalAfter = [&](int signal) {
        const auto end = [signal] {
            std::signal(signal, SIG_DFL);
            std::raise(signal);
            return Mesh();
        };
        return fileErrorOf([&] { readInChildProcess("a.fbx", end, progress); });
    };
    EXPECT_THAT(refusalAfter(SIGSEGV), HasSubstr("a.fbx: its reader crashed, so it is probably damaged"));
    EXPECT_THAT(refusalAfter(SIGKILL), HasSubstr("not enough memory"));
    EXPECT_THAT(refusalAfter(SIGTERM), HasSubstr("stopped by signal 15"));
}

TEST(Isolation, AReaderThatNeverEndsCanBeCancelled) {
    Progress progress;
    const std::jthread impatient([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        progress.cancel();
    });
    const auto hang = [] {
        std::this_thread::sleep_for(std::chrono::hours(1));
        return Mesh();
    };
    EXPECT_THROW(readInChildProcess("a.fbx", hang, progress), Cancelled);
}

} // namespace
} // namespace epura::test
