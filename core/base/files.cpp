#include "core/base/files.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

#include <fmt/core.h>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <random>
#include <system_error>

namespace epura {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(std::string_view action, const fs::path& path, std::string_view reason) {
    throw FileError(fmt::format("cannot {} {}: {}", action, printable(path.string()), reason));
}

[[noreturn]] void fail(std::string_view action, const fs::path& path, int error) {
    fail(action, path, std::generic_category().message(error));
}

std::atomic<int> pendingInterrupt = 0; ///< The signal that is to end the program.
std::atomic<int> openTemporaryFiles = 0;

void endByInterrupt() {
    std::signal(pendingInterrupt, SIG_DFL);
    std::raise(pendingInterrupt);
}

void noteInterrupt(int signal) {
    pendingInterrupt = signal;
    if (openTemporaryFiles == 0)
        endByInterrupt();
}

/// Puts off an interrupt for as long as it lives. Either the handler sees this count, or its owner sees the
/// handler's signal, whichever thread that runs on.
struct InterruptGuard {
    InterruptGuard() { ++openTemporaryFiles; }
    InterruptGuard(const InterruptGuard&) = delete;
    InterruptGuard& operator=(const InterruptGuard&) = delete;

    ~InterruptGuard() {
        if (--openTemporaryFiles == 0 && pendingInterrupt != 0)
            endByInterrupt();
    }
};

bool writeAll(const Descriptor& file, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(file.number(), bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            return false;
        bytes.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return true;
}

/// Where a chain of symbolic links ends, whether or not a file is there yet.
fs::path followLinks(fs::path path) {
    std::error_code error;
    for (int hops = 0; hops < 40 && fs::is_symlink(path, error); ++hops)
        path = path.parent_path() / fs::read_symlink(path, error);
    return path;
}

} // namespace

Descriptor::~Descriptor() {
    if (number_ >= 0)
        ::close(number_);
}

Input::Input(fs::path path)
    // Without O_NONBLOCK, opening a pipe would wait for its writer.
    : path_(std::move(path)), file_(::open(path_.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
    struct stat status {};
    if (file_.number() < 0 || ::fstat(file_.number(), &status) != 0)
        fail("read", path_, errno);
    if (!S_ISREG(status.st_mode))
        fail("read", path_, S_ISDIR(status.st_mode) ? "it is a folder" : "it is not a regular file");
    size_ = static_cast<std::size_t>(status.st_size);
}

Input::Input(fs::path path, std::string bytes)
    : path_(std::move(path)), file_(-1), bytes_(std::move(bytes)), size_(bytes_.size()) {}

void Input::read(std::size_t offset, std::span<char> into) const {
    if (file_.number() < 0) {
        bytes_.copy(into.data(), into.size(), offset);
        return;
    }
    // Copied, not mapped: an exporter that truncates a mapped file would kill the process.
    for (std::size_t done = 0; done < into.size();) {
        const ssize_t got =
            ::pread(file_.number(), &into[done], into.size() - done, static_cast<off_t>(offset + done));
        if (got == 0)
            fail("read", path_, "it became shorter while it was read");
        if (got < 0 && errno != EINTR)
            fail("read", path_, errno);
        done += got < 0 ? 0 : static_cast<std::size_t>(got);
    }
}

std::string Input::head(std::size_t count) const {
    std::string bytes(std::min(count, size_), '\0');
    read(0, bytes);
    return bytes;
}

FileStamp stampOf(const fs::path& path) {
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0)
        return {};
    return {status.st_ino, status.st_size, status.st_ctim.tv_sec * 1'000'000'000 + status.st_ctim.tv_nsec};
}

FileLock::FileLock(const fs::path& path, const std::function<void()>& onWait) {
    // Whoever held the lock may have renamed a new file over the one that was waited for.
    for (bool replaced = true; replaced;) {
        const int file = file_.emplace(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)).number();
        if (file < 0)
            return;
        if (::flock(file, LOCK_EX | LOCK_NB) != 0) {
            if (errno != EWOULDBLOCK)
                return;
            if (onWait)
                onWait();
            while (::flock(file, LOCK_EX) != 0 && errno == EINTR) {
            }
        }
        struct stat locked {};
        replaced = ::fstat(file, &locked) == 0 && locked.st_ino != stampOf(path).node;
    }
}

void finishWritesBeforeInterrupts() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT})
        if (std::signal(signal, noteInterrupt) == SIG_IGN)
            std::signal(signal, SIG_IGN); // As under nohup.
}

void writeAtomically(const fs::path& path, std::string_view bytes) {
    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) { // A device or a pipe is written to, never replaced.
        const Descriptor stream(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
        if (stream.number() < 0 || !writeAll(stream, bytes))
            fail("write", path, errno);
        return;
    }
    if (exists && ::access(path.c_str(), W_OK) != 0)
        fail("write", path, errno);

    const InterruptGuard guard;
    if (pendingInterrupt != 0)
        fail("write", path, EINTR);
    const fs::path target = followLinks(path);
    const fs::path temporary =
        target.parent_path() / fmt::format(".epura-{:08x}.tmp", std::random_device()());
    const Descriptor file(::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (file.number() < 0)
        fail("write", path, errno);
    if (exists)
        ::fchmod(file.number(), old.st_mode & 0777U); // Some file systems have no modes to keep.
    if (!writeAll(file, bytes) || ::fsync(file.number()) != 0 || pendingInterrupt != 0 ||
        ::rename(temporary.c_str(), target.c_str()) != 0) {
        const int error = pendingInterrupt != 0 ? EINTR : errno;
        ::unlink(temporary.c_str());
        fail("write", path, error);
    }
}

} // namespace epura
