#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

TEST(Isolation, ACrashBecomesAMessage) {
    Progress progress;
    const auto crash = [] {
        std::raise(SIGKILL);
        return Mesh();
    };
    EXPECT_THAT(fileErrorOf([&] { readInChildProcess("a.fbx", crash, progress); }),
                HasSubstr("a.fbx: it is damaged"));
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
