#pragma once

#include "core/base/progress.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// What a reader in a process of its own hands back.
struct ReaderAnswer {
    std::string error; ///< The message of a FileError. If it is empty, the mesh counts.
    Mesh mesh;
};

/// Throws if nobody listens any more.
void sendAnswer(ReaderAnswer answer, int descriptor);

/// None if it stops short. Throws FileError about `path` if it is garbled, or from another version of Epura.
std::optional<ReaderAnswer> receiveAnswer(int descriptor, const std::filesystem::path& path,
                                          Progress& progress);

} // namespace epura
