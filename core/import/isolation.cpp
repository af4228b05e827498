#include "core/import/isolation.hpp"

#include "core/base/files.hpp"
#include "core/import/limits.hpp"
#include "core/import/reader_answer.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>

namespace epura {
namespace {

/// A helper program writes its answer here, since libraries print to the standard output.
constexpr int helpersPipe = 3;

/// The exit status of a program that could not be run, as the loader and the shell have it.
constexpr int notStarted = 127;

/// Whether this process is a reader's, which may be limited without harm to its caller.
bool isChild = false;

/// Ends the child, finished or not.
struct Child {
    pid_t id;

    explicit Child(pid_t started) : id(started) {}
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    ~Child() {
        if (id > 0 && ::kill(id, SIGKILL) == 0)
            ::waitpid(id, nullptr, 0);
    }

    /// Why one that has closed its pipe early came to an end.
    std::string causeOfEnd() {
        int status = 0;
        while (::waitpid(id, &status, 0) < 0 && errno == EINTR) {
        }
        id = -1;
        if (WIFEXITED(status) && WEXITSTATUS(status) == notStarted)
            return "its reader could not be started; a library that it needs may be missing";
        if (!WIFSIGNALED(status))
            return "its reader could not finish";
        const int signal = WTERMSIG(status);
        if (signal == SIGKILL)
            return "its reader was killed, as the system does when there is not enough memory";
        const bool crashed = signal == SIGSEGV || signal == SIGBUS || signal == SIGABRT || signal == SIGFPE;
        return crashed ? "its reader crashed, so it is probably damaged"
                       : "its reader was stopped by signal " + std::to_string(signal);
    }
};

[[noreturn]] void runChild(const std::filesystem::path& path, const std::function<Mesh()>& read, int pipe) {
    ::prctl(PR_SET_DUMPABLE, 0);
    isChild = true;
    ReaderAnswer answer;
    try {
        try {
            answer.mesh = read();
        } catch (const FileError& failure) {
            answer.error = failure.what();
        } catch (const std::bad_alloc&) {
            answer.error = placeIn(path) + ": " + outOfMemory;
        } catch (const std::exception& failure) {
            answer.error = placeIn(path) + ": its reader failed: " + printable(failure.what());
        }
        sendAnswer(std::move(answer), pipe);
    } catch (...) { // Nothing may unwind into the parent's code.
        ::_exit(EXIT_FAILURE);
    }
    ::_exit(EXIT_SUCCESS);
}

/// `answer` runs in the child, is given the pipe to write to, and does not return.
Mesh readFromChild(const std::filesystem::path& path, const std::function<void(int)>& answer,
                   Progress& progress) {
    progress.begin(Phase::Reading, 1);
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0)
        refuse(path, "cannot start its reader: " + std::generic_category().message(errno));
    const Descriptor pipe(ends[0]);
    Child child(::fork());
    const int forkError = errno;
    if (child.id == 0) {
        ::prctl(PR_SET_PDEATHSIG, SIGKILL);
        answer(ends[1]);
    }
    ::close(ends[1]);
    if (child.id < 0)
        refuse(path,
               forkError == ENOMEM ? outOfMemory : "cannot start its reader: too many processes are running");

    std::optional<ReaderAnswer> received = receiveAnswer(pipe.number(), path, progress);
    if (!received)
        refuse(path, child.causeOfEnd());
    if (!received->error.empty())
        throw FileError(received->error);
    return std::move(received->mesh);
}

/// The parent reports any failure, and a library's own words would only confuse.
void silenceOutput() {
    const int nowhere = ::open("/dev/null", O_WRONLY | O_CLOEXEC);
    ::dup2(nowhere, STDOUT_FILENO);
    ::dup2(nowhere, STDERR_FILENO);
}

} // namespace

Mesh readInChildProcess(const std::filesystem::path& path, const std::function<Mesh()>& read,
                        Progress& progress) {
    const auto answer = [&](int pipe) {
        silenceOutput();
        runChild(path, read, pipe);
    };
    return readFromChild(path, answer, progress);
}

Mesh readInHelperProgram(const std::filesystem::path& program, const Input& input, Progress& progress) {
    const auto answer = [&](int pipe) {
        // A copy of a descriptor stays open in the new program, but one that has the number already does not.
        const bool isPassed =
            pipe == helpersPipe ? ::fcntl(pipe, F_SETFD, 0) == 0 : ::dup2(pipe, helpersPipe) >= 0;
        silenceOutput();
        if (isPassed)
            ::execl(program.c_str(), program.c_str(), input.path().c_str(), nullptr);
        ::_exit(notStarted);
    };
    return readFromChild(input.path(), answer, progress);
}

void answerAsHelper(const std::filesystem::path& path, const std::function<Mesh()>& read) {
    runChild(path, read, helpersPipe);
}

void allowGrowthBy(std::size_t bytes) {
    if (!isChild)
        return;
    static const rlimit system = [] {
        rlimit limit{};
        ::getrlimit(RLIMIT_AS, &limit);
        return limit;
    }();
    std::size_t pages = 0;
    if (std::ifstream("/proc/self/statm") >> pages) {
        const rlimit limit{
            std::min<rlim_t>(system.rlim_cur, pages * static_cast<std::size_t>(::getpagesize()) + bytes),
            system.rlim_max};
        ::setrlimit(RLIMIT_AS, &limit);
    }
}

} // namespace epura
