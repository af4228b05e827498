#pragma once

#include <filesystem>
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

/// Writes beside the target and renames, so that a failure leaves the old file whole. Throws FileError.
void writeAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace epura
