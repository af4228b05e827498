#pragma once

#include "core/base/files.hpp"
#include "core/base/progress.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// Reads a model in any known format. It has at least one triangle or line, and its warnings say what
/// was left out. Throws FileError.
Mesh readMesh(const Input& input, Progress& progress);
Mesh readMesh(const std::filesystem::path& path, Progress& progress);

/// For a model whose file states no unit, and which would be implausibly small in the assumed one.
std::optional<Warning> doubtAboutUnits(const Mesh& mesh, const Box3& bounds);

} // namespace epura
