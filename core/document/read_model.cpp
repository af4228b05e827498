#include "core/document/read_model.hpp"

#include "core/topology/bodies.hpp"

namespace epura {

Mesh readModel(const std::filesystem::path& path, Progress& progress) {
    Mesh mesh = readMesh(path, progress);
    progress.throwIfCancelled();
    if (mesh.parts.empty())
        splitIntoBodies(mesh);
    return mesh;
}

} // namespace epura
