#pragma once

#include "core/base/errors.hpp"
#include "core/document/document.hpp"

#include <filesystem>

namespace epura {

/// Versions 2 and 3 only add keys. What each starts as is what the earlier ones meant, so they need no
/// migration.
inline constexpr int documentVersion = 3;

/// A document, and the model that it is about.
struct SavedDocument {
    Document document;
    std::filesystem::path model; ///< As it can be opened from the working folder.
    /// The file that it was read from, if any. Keys in it that Epura does not know are saved again.
    std::string original{};
};

bool isDocumentPath(const std::filesystem::path& path);

/// Throws FileError, naming the place, for a damaged file, and the version for a newer one.
SavedDocument readDocument(const std::filesystem::path& path);

/// The same, from the bytes of that file.
SavedDocument readDocument(const std::filesystem::path& path, std::string bytes);

/// The bytes of a file, or none if there is no such file. Throws FileError.
std::string bytesOfDocument(const std::filesystem::path& path);

/// Another program has saved the document since it was read.
class SaveConflict : public FileError {
public:
    using FileError::FileError;
};

/// Atomically, and returns the bytes written. A file that is there is left alone if readDocument refuses it,
/// which is a FileError, or if it holds other bytes than `expected`, which is a SaveConflict.
std::string writeDocument(const SavedDocument& saved, const std::filesystem::path& path,
                          const std::optional<std::string>& expected = {});

} // namespace epura
