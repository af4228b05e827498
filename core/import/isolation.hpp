#pragma once

#include "core/base/files.hpp"
#include "core/base/progress.hpp"
#include "core/model/mesh.hpp"

#include <functional>

namespace epura {

/// Runs a reader in a child process, so that a damaged file can neither crash the caller nor outlast a
/// Cancel. The reader must start no threads. Whatever goes wrong becomes a FileError about `path`.
Mesh readInChildProcess(const std::filesystem::path& path, const std::function<Mesh()>& read,
                        Progress& progress);

/// A helper program lies in libexec/epura, beside this program or beside its folder, or where it was
/// to be installed.
std::optional<std::filesystem::path> findHelperProgram(std::string_view name);

/// The same for a reader that is a program of its own, so that Epura starts without its libraries.
Mesh readInHelperProgram(const std::filesystem::path& program, const Input& input, Progress& progress);

/// All that such a program does: it hands the mesh, or what went wrong, to the process that started it.
[[noreturn]] void answerAsHelper(const std::filesystem::path& path, const std::function<Mesh()>& read);

/// Within that child: allocations fail once it has grown by this much more. The system's limit holds too.
void allowGrowthBy(std::size_t bytes);

} // namespace epura
