#pragma once

#include "core/base/progress.hpp"
#include "core/import/text_chunks.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// Reads an OBJ file and the MTL files that it names. The result does not depend on `chunkSize`, and may
/// hold no geometry. Polygons are fans. Throws FileError.
Mesh readObj(const Input& input, Progress& progress, std::size_t chunkSize = TextChunks::usualSize);

} // namespace epura
