#pragma once

#include "core/base/files.hpp"
#include "core/base/progress.hpp"
#include "core/import/helper_programs.hpp"
#include "core/model/mesh.hpp"

#include <functional>

namespace epura {

/// Runs a reader in a child process, so that a damaged file can neither crash the caller nor outlast a
/// Cancel. The reader must start no threads. Whatever goes wrong becomes a FileError about `path`.
Mesh readInChildProcess(const std::filesystem::path& path, const std::function<Mesh()>& read,
                        Progress& progress);

/// The same for a reader that is a program of its own, so that Epura starts without its libraries.
Mesh readInHelperProgram(const std::filesystem::path& program, const Input& input, Progress& progress);

/// All that such a program does: it hands the mesh, or what went wrong, to the process that started it.
[[noreturn]] void answerAsHelper(const std::filesystem::path& path, const std::function<Mesh()>& read);

/// Within that child, allocations fail once it has grown by this much more; the system's limit holds too.
/// Elsewhere it does nothing.
void allowGrowthBy(std::size_t bytes);

} // namespace epura
