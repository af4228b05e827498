#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace epura {

/// Closes a file descriptor.
class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor();

    int number() const { return number_; }

private:
    int number_;
};

/// The bytes of a regular file, or bytes in memory that stand for one. Every failure is a FileError.
class Input {
public:
    explicit Input(std::filesystem::path path);
    Input(std::filesystem::path path, std::string bytes);

    const std::filesystem::path& path() const { return path_; }
    std::size_t size() const { return size_; }

    /// The range must lie within the file.
    void read(std::size_t offset, std::span<char> into) const;

    /// The first `count` bytes, or all of a shorter file.
    std::string head(std::size_t count) const;
    std::string all() const { return head(size_); }

private:
    std::filesystem::path path_;
    Descriptor file_;
    std::string bytes_;
    std::size_t size_ = 0;
};

/// Differs once a file has been written to or replaced. All zero if there is none.
struct FileStamp {
    std::uint64_t node = 0;
    std::int64_t size = 0, nanoseconds = 0;

    bool operator==(const FileStamp&) const = default;
};

FileStamp stampOf(const std::filesystem::path& path);

/// An advisory lock on a file or a folder, which other copies of Epura wait for. It holds nothing where the
/// path does not exist, or the file system has no locks.
class FileLock {
public:
    /// Calls `onWait` first if it has to wait.
    explicit FileLock(const std::filesystem::path& path, const std::function<void()>& onWait = {});

private:
    std::optional<Descriptor> file_;
};

/// For a program to call once. From then on Ctrl-C, a hang-up or a request to end still end it, but only
/// once writeAtomically has removed its temporary file.
void finishWritesBeforeInterrupts();

/// Writes beside the target and renames, so that a failure leaves the old file whole. Throws FileError.
void writeAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace epura
