#pragma once

#include "core/base/progress.hpp"
#include "core/model/mesh.hpp"

#include <functional>

namespace epura {

/// Runs a reader in a child process, so that a damaged file can neither crash the caller nor outlast a
/// Cancel. The reader must start no threads. Whatever goes wrong becomes a FileError about `path`.
Mesh readInChildProcess(const std::filesystem::path& path, const std::function<Mesh()>& read,
                        Progress& progress);

/// Within that child: allocations fail once it has grown by this much more. The system's limit holds too.
void allowGrowthBy(std::size_t bytes);

} // namespace epura
