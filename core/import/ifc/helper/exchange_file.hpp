#pragma once

#include <cstdint>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

namespace epura::ifc {

class ExchangeFile;

/// Something that the file describes cannot be made sense of. The rest of the file still can.
struct Unbuildable : std::runtime_error {
    Unbuildable(const std::string& reason, const char* place) : std::runtime_error(reason), where(place) {}

    const char* where; ///< In the file's text.
};

using EntityId = std::uint64_t;

/// An entity, or one of its attributes. It is only a place in the text, which is read when it is asked for.
/// Whatever is asked of a value of the wrong sort throws Unbuildable, unless it says otherwise.
class Value {
public:
    Value() = default;

    /// Whether the file gives it.
    explicit operator bool() const { return at_ != nullptr && *at_ != '$' && *at_ != '*'; }

    /// In capitals, of an entity or of a value such as IFCLABEL('a'). Empty for anything else.
    std::string_view type() const { return type_; }
    bool is(std::string_view name) const { return type_ == name; }

    /// Zero unless it is an entity.
    EntityId id() const { return id_; }

    /// Whether it refers to an entity that the file lacks.
    bool isDangling() const { return at_ != nullptr && *at_ == '#'; }
    bool isList() const { return at_ != nullptr && *at_ == '(' && type_.empty(); }
    bool isText() const { return at_ != nullptr && *at_ == '\''; }

    /// An entity's attribute or a list's item, counted from 0. One that lies past the end is not given.
    Value operator[](std::size_t place) const;

    /// None for a value that is not given.
    std::vector<Value> items() const;

    double number() const;
    double numberOr(double otherwise) const { return *this ? number() : otherwise; }

    /// Decoded to UTF-8. Empty for what is no text.
    std::string text() const;

    /// An enumeration's word without its dots. Empty for anything else.
    std::string_view word() const;
    bool isFalse() const { return word() == "F"; }

    const ExchangeFile& file() const { return *file_; }
    const char* place() const { return at_; }
    [[noreturn]] void fail(const std::string& reason) const;

    /// Fails by saying that its type is not read, or that it is missing.
    [[noreturn]] void failAsUnread() const;

private:
    friend class ExchangeFile;

    Value(const ExchangeFile& file, const char* at);

    const ExchangeFile* file_ = nullptr;
    const char* at_ = nullptr; ///< For an entity, the bracket before its attributes.
    std::string_view type_;
    EntityId id_ = 0;
};

/// A file in the notation of ISO 10303-21, checked and indexed. It knows no schema.
class ExchangeFile {
public:
    /// Throws FileError, with the line, if the notation is damaged.
    ExchangeFile(std::filesystem::path path, std::string text);
    ExchangeFile(const ExchangeFile&) = delete;
    ExchangeFile& operator=(const ExchangeFile&) = delete;

    const std::filesystem::path& path() const { return path_; }

    /// As "IFC2X3".
    const std::string& schema() const { return schema_; }

    /// In the order of their numbers.
    const std::vector<Value>& entities() const { return entities_; }
    std::vector<Value> all(std::string_view type) const;

    /// Not given if the file lacks it.
    Value find(EntityId id) const;

    /// Counted from 1.
    std::size_t lineOf(const char* place) const;

private:
    class Checker;

    std::filesystem::path path_;
    std::string text_;
    std::string schema_;
    std::vector<Value> entities_;
};

} // namespace epura::ifc
