#pragma once

#include "core/document/document.hpp"

#include <filesystem>

namespace epura {

inline constexpr int documentVersion = 1;

/// A document, and the model that it is about.
struct SavedDocument {
    Document document;
    std::filesystem::path model; ///< As it can be opened from the working folder.
};

bool isDocumentPath(const std::filesystem::path& path);

/// Throws FileError, naming the place, for a damaged file, and the version for a newer one.
SavedDocument readDocument(const std::filesystem::path& path);

/// Atomically. Throws FileError, and leaves it alone, if a file is there that readDocument refuses.
void writeDocument(const SavedDocument& saved, const std::filesystem::path& path);

} // namespace epura
