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

TEST(Isolation, AHelperProgramCanBeCancelledAndOneThatCannotStartIsNamed) {
    const Folder folder;
    const Input model(folder.write("a.step", "words"));
    const std::filesystem::path helper = folder.write("helper", "#!/bin/sh\nexec sleep 3600\n");
    Progress progress;
    EXPECT_THAT(fileErrorOf([&] { readInHelperProgram(helper, model, progress); }),
                HasSubstr("could not be started"));
    std::filesystem::permissions(helper, std::filesystem::perms::owner_all);
    const std::jthread impatient([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        progress.cancel();
    });
    EXPECT_THROW(readInHelperProgram(helper, model, progress), Cancelled);
}

TEST(Isolation, AHelperOfAnotherVersionIsRefused) {
    const Folder folder;
    const std::filesystem::path helper =
        folder.write("epura-read-old", "#!/bin/sh\nprintf '%64s' 'Epura 0.0' >&3\n");
    std::filesystem::permissions(helper, std::filesystem::perms::owner_all);
    EXPECT_EQ(findHelperProgram("epura-read-old"), std::nullopt);
    addFolderOfHelpers(folder.path());
    EXPECT_EQ(findHelperProgram("epura-read-old"), helper);
    Progress progress;
    EXPECT_THAT(fileErrorOf([&] { readInHelperProgram(helper, Input(helper), progress); }),
                HasSubstr("is not of this version of Epura"));
}

} // namespace
} // namespace epura::test
