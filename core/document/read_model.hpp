#pragma once

#include "core/import/read_mesh.hpp"

namespace epura {

/// The model as readMesh gives it, with its bodies for parts if the file names none. Throws FileError.
Mesh readModel(const std::filesystem::path& path, Progress& progress);

} // namespace epura
